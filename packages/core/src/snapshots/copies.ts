// Tells which original a copy stands for.
import { Array, Object, Reflect } from '../base/built-ins.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import type { CopyOrigin, Memory, Parts } from '../state/copy-types.js'
import { runState } from '../state/run-state.js'

export function registerCopy(copy: object, original: object, memory?: Memory, mayBeIncomplete = false): void {
  runState.remembered.origins.set(copy, { original, memory, mayBeIncomplete })
}

/**
 * Whether the object may be a proxy that shows more to a read than to the recording. ts-mockito's mock of an interface
 * lists no key, a Prisma client lists its members without their values, and a lazy list may not list its items.
 */
export function mayBeIncomplete({ kind, keys, values }: Parts): boolean {
  if (kind === 'array') return keys.length === 0 && values.at(-1) !== 0
  if (kind !== 'plain' && kind !== 'instance') return false
  return keys.length === 0 ? kind === 'plain' : values.includes(undefined)
}

/** Reads the original of such a copy. A read may run a proxy's code, so it waits until somebody looks at the copy. */
function complete(copy: object, origin: CopyOrigin): void {
  const { original, memory } = origin
  const fields = memory?.fields ?? copy
  origin.mayBeIncomplete = false
  try {
    const keys = Array.isArray(fields) ? [] : Reflect.ownKeys(fields)
    if (keys.length === 0 && servesUnlistedValues(original)) {
      origin.memory = { original, fields: original, hasChanged: () => false }
      // The copy is empty, so from now on it forwards reads to the proxy.
      Object.setPrototypeOf(fields, original)
    }
    for (const key of keys) {
      if (lacksValue(fields, key) && lacksValue(original, key))
        Object.defineProperty(fields, key, { value: Reflect.get(original, key) })
    }
  } catch {
    // The proxy was revoked, or refuses the read.
  }
}

function servesUnlistedValues(value: object): boolean {
  return Array.isArray(value) ? !Object.hasOwn(value, 0) && value[0] !== undefined : isForeignMock(value)
}

function lacksValue(owner: object, key: PropertyKey): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key)
  return descriptor !== undefined && !descriptor.get && descriptor.value === undefined
}

/** The memory behind the copy of an instance, or `undefined` for any other value. */
export function memoryOf(value: unknown): Memory | undefined {
  const origin = runState.remembered.origins.get(value as object)
  if (origin?.mayBeIncomplete) complete(value as object, origin)
  return origin?.memory
}

/** The instance that a copy stands for. Any other value is its own original, and so is the copy of plain data. */
export function originalOf<T>(value: T): T {
  return (memoryOf(value)?.original as T | undefined) ?? value
}

/** The object that a copy was made of, whether that is an instance or plain data. */
export function copiedFrom(value: unknown): object | undefined {
  return runState.remembered.origins.get(value as object)?.original
}

/** Whether one value is the copy of the other, an instance. The two match however the instance has changed since. */
export function isSameInstance(a: unknown, b: unknown): boolean {
  return originalOf(a) === b || a === originalOf(b)
}
