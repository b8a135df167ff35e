// The copy of an instance: a proxy with its class, and with its fields as they were. A copy has no `#private` state,
// so a member that needs it runs on the instance itself.
import { apply } from '../base/built-ins.js'
import { contentsOfPlatformValue, platformTypeOf } from '../quirks/platform.js'
import { bytesOf, kindOf } from '../reflection/kinds.js'
import {
  enumerableKeys,
  findDescriptor,
  isObject,
  ownValue,
  type AnyFunction,
} from '../reflection/reflection.js'
import type { Copies, Memory } from '../state/call-types.js'
import { isFakeValue, kindOfReal } from '../state/fake-mark.js'
import { runState } from '../state/run-state.js'
import { memoryOf } from './copies.js'
import { asTheyWere } from './hand-out.js'
import type { FieldReader } from './hidden-state.js'

/** What the members of a changed instance run on: its copy, the built-in object behind that, or itself. */
export type RunsOn = 'copy' | 'contents' | 'original'

/** How engines, compilers and the platform refuse an object that only looks like an instance. */
const WRONG_RECEIVER =
  /private (?:member|field|method|element)|illegal invocation|incompatible receiver|receiver must be|of "this"|not a valid instance|is not a \w+ object|could not be cloned/i

export function isWrongReceiverError(error: unknown): boolean {
  return isObject(error) && WRONG_RECEIVER.test(String(ownValue(error, 'message')))
}

export function copiedKeysOf(value: object): (string | symbol)[] {
  if (isFakeValue(value)) return enumerableKeys(value)
  const kind = kindOf(value)
  if (kind === 'array' || kind === 'map' || kind === 'set') return enumerableKeys(value)
  // The platform keeps its own state under symbols.
  if (platformTypeOf(value)) return Object.keys(value)
  // Reading an error's stack would format it.
  return Reflect.ownKeys(value).filter((key) => kind !== 'error' || key !== 'stack')
}

/** Runs no getter. A proxy, such as Prisma's client, may list a field without its value, and serve that when asked. */
export function fieldOf(owner: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key)
  if (!descriptor || descriptor.get) return undefined
  return descriptor.value === undefined ? Reflect.get(owner, key) : descriptor.value
}

/** What a built-in keeps outside its fields. */
function contentsOf(value: object): ArrayLike<unknown> {
  switch (kindOfReal(value)) {
    case undefined:
      return []
    case 'map':
      return [...Map.prototype.entries.call(value)].flat()
    case 'set':
      return [...Set.prototype.values.call(value)]
    case 'array':
      return [(value as unknown[]).length]
    case 'date':
      return [Date.prototype.getTime.call(value)]
    case 'typed array':
    case 'bytes':
      return bytesOf(value)
    default:
      return contentsOfPlatformValue(value)
  }
}

function isData(value: unknown): value is object {
  const kind = kindOfReal(value)
  return kind === 'plain' || kind === 'array'
}

function stateOf(value: object): unknown[] {
  const keys = ArrayBuffer.isView(value) ? [] : copiedKeysOf(value)
  const fields = keys.flatMap((key) => [key, fieldOf(value, key)])
  return [...fields, ...Array.from(contentsOf(value))]
}

interface Reading {
  readonly reader: FieldReader
  readonly then: unknown
}

/** It is also the handler of the proxy. */
export class InstanceMemory implements Memory, ProxyHandler<object> {
  readonly original: object
  readonly fields: object
  /** What the getters and methods that only read a private field gave. */
  readings: Map<PropertyKey, Reading> | undefined
  readonly #receiver: RunsOn
  readonly #copies: Copies

  constructor(original: object, fields: object, receiver: RunsOn, copies: Copies) {
    this.original = original
    this.fields = fields
    this.#receiver = receiver
    this.#copies = copies
  }

  keepReading(reader: FieldReader, then: unknown): void {
    ;(this.readings ??= new Map()).set(reader.key, { reader, then })
  }

  hasChanged(): boolean {
    return this.#hasChanged(this.original, this.#copies.get(this.original))
  }

  /** Whether `now` is another value than the one that `then` remembers, or has changed at any depth. */
  #hasChanged(now: unknown, then: unknown): boolean {
    const open = new Map<object, object>()
    const isOther = (value: unknown, copy: unknown): boolean => {
      if (Object.is(value, copy)) return false
      if (!isObject(value) || this.#copies.get(value) !== copy || !copy) return true
      open.set(value, copy)
      return false
    }
    try {
      if (isOther(now, then)) return true
      for (const [value, copy] of open) {
        const { fields = copy, readings } = (memoryOf(copy) ?? {}) as Partial<InstanceMemory>
        const [was, is] = [stateOf(fields), stateOf(value)]
        if (is.length !== was.length || is.some((part, index) => isOther(part, was[index]))) return true
        for (const { reader, then } of readings?.values() ?? []) {
          const given: unknown = apply(reader.member, value, [])
          // `[...this.#items]` is a new list at each read, so only its items can tell.
          if (given !== then && isData(given) && isData(then) && !this.#copies.get(given))
            open.set(given, then)
          else if (isOther(given, then)) return true
        }
      }
      return false
    } catch {
      // A proxy in it was revoked, or a buffer detached.
      return true
    }
  }

  /** The very value, where it is still as it was. */
  #asItWas(then: unknown, now: () => unknown): unknown {
    runState.remembered.reads++
    if (!isObject(then)) return then
    const value = now()
    return this.#hasChanged(value, then) ? asTheyWere([then]).values[0] : value
  }

  #run(member: AnyFunction, copy: object, args: unknown[]): unknown {
    if (this.#receiver !== 'original' && this.hasChanged()) {
      const before = runState.remembered.reads
      if (this.#receiver === 'contents') runState.remembered.reads++
      try {
        const result = apply(member, this.#receiver === 'copy' ? copy : this.fields, args)
        // One that read no field has its state elsewhere, such as in a `WeakMap`.
        if (runState.remembered.reads > before) return result
      } catch (error) {
        if (runState.remembered.reads > before && !isWrongReceiverError(error)) throw error
      }
    }
    return apply(member, this.original, args)
  }

  get(fields: object, key: string | symbol, copy: object): unknown {
    const { original, readings } = this
    const own = Object.getOwnPropertyDescriptor(fields, key)
    if (own?.get) return apply(own.get, original, [])
    if (own) return this.#asItWas(own.value, () => fieldOf(original, key))
    const reading = readings?.get(key)
    if (reading) {
      const { reader, then } = reading
      const give = (): unknown => this.#asItWas(then, () => apply(reader.member, original, []))
      return reader.isMethod ? give : give()
    }
    if (Object.hasOwn(original, key) && copiedKeysOf(original).includes(key)) {
      // A field that came after the call.
      runState.remembered.reads++
      return Reflect.get(fields, key, copy)
    }
    const inherited = Object.hasOwn(original, key) ? undefined : findDescriptor(fields, key)
    if (!inherited) return Reflect.get(original, key)
    if (inherited.get) return this.#run(inherited.get, copy, [])
    const member: unknown = inherited.value
    if (typeof member !== 'function' || key === 'constructor') return member
    return (...args: unknown[]) => this.#run(member as AnyFunction, copy, args)
  }

  has(fields: object, key: string | symbol): boolean {
    runState.remembered.reads++
    return key in fields
  }

  ownKeys(fields: object): (string | symbol)[] {
    runState.remembered.reads++
    return Reflect.ownKeys(fields)
  }

  getOwnPropertyDescriptor(fields: object, key: string | symbol): PropertyDescriptor | undefined {
    runState.remembered.reads++
    return Object.getOwnPropertyDescriptor(fields, key)
  }
}
