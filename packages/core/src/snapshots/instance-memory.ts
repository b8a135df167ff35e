// The copy of an instance is a proxy that has the instance's class, and its fields as they were. A copy has no
// `#private` state, so a member that needs such state runs on the instance itself.
import { apply, Map, Object, Reflect, String } from '../base/built-ins.js'
import { isStream, platformTypeOf } from '../quirks/platform.js'
import { bytesOf } from '../reflection/kinds.js'
import { findDescriptor, isObject, ownValue, type AnyFunction } from '../reflection/reflection.js'
import type { Memory, Parts } from '../state/copy-types.js'
import { runState } from '../state/run-state.js'
import { copiedFrom } from './copies.js'
import { asTheyWere } from './hand-out.js'
import { copiedKeysOf, haveSameOutline, readParts } from './parts.js'

/** Matches the errors with which engines, compilers and the platform refuse an object that only looks like an instance. */
const WRONG_RECEIVER =
  /private (?:member|field|method|element)|illegal invocation|incompatible receiver|receiver must be|of "this"|not a valid instance|is not a \w+ object|could not be cloned/i

export function isWrongReceiverError(error: unknown): boolean {
  return isObject(error) && WRONG_RECEIVER.test(String(ownValue(error, 'message')))
}

/** Whether `current` is another value than the one that `copy` was made of, or has changed at any depth. */
function differsFromCopy(current: unknown, copy: unknown): boolean {
  const pending = new Map<object, object>()
  const isOther = (now: unknown, then: unknown, mayBeNew = false): boolean => {
    if (Object.is(now, then)) return false
    const original = copiedFrom(then)
    if (!isObject(now) || !original || (original !== now && !mayBeNew)) return true
    pending.set(then as object, now)
    return false
  }
  if (isOther(current, copy)) return true
  for (const [then, now] of pending) {
    const memory = runState.remembered.origins.get(then)?.memory as Partial<InstanceMemory> | undefined
    if (memory && memory.original !== now) return true
    // The copy of a mock has a memory without parts, and never changes.
    if (memory && !memory.parts) continue
    const [was, is] = [memory?.parts ?? readParts(then, 'plain data'), readParts(now, 'instances too')]
    if (!was || was.kind !== is?.kind || !haveSameOutline(was, is)) return true
    // A reader such as `return [...this.#items]` gives a new list each time, so only its items can tell.
    const isReading = (at: number): boolean => at >= is.keys.length && at < is.keys.length + is.readers.length
    if (is.values.some((value, at) => isOther(value, was.values[at], isReading(at)))) return true
  }
  return false
}

/** What an instance held at a call. It is also the handler of the proxy that is the instance's copy. */
export class InstanceMemory implements Memory, ProxyHandler<object> {
  readonly original: object
  readonly fields: object
  /** The instance's parts, with copies for its values. */
  parts: Parts

  constructor(parts: Parts, fields: object) {
    this.original = parts.original
    this.fields = fields
    this.parts = parts
  }

  keepValues(values: readonly unknown[]): void {
    this.parts = { ...this.parts, values, children: [], bytes: this.parts.bytes && bytesOf(this.fields) }
  }

  hasChanged(copy: object): boolean {
    return differsFromCopy(this.original, copy)
  }

  /** Gives the value that a field had. If that is an object which is still there and unchanged, it is the very one. */
  #asItWas(then: unknown, readNow: () => unknown): unknown {
    runState.remembered.reads++
    if (!isObject(then)) return then
    const now = readNow()
    return differsFromCopy(now, then) ? asTheyWere([then]).values[0] : now
  }

  /** What the members of the changed instance run on, so that they see it as it was. */
  #receiver(copy: object): object {
    const { original, fields } = this
    const { kind } = this.parts
    if (kind === 'fake') return original
    const type = platformTypeOf(original)
    // Only the headers of a request or a response are copied, and only the data of a stream.
    if (type === 'Request' || type === 'Response' || isStream(original)) return original
    // The methods of a `Map`, a `URL` and other such built-ins refuse a proxy.
    return type || (kind !== 'instance' && kind !== 'error' && kind !== 'array') ? fields : copy
  }

  #run(member: AnyFunction, copy: object, args: unknown[]): unknown {
    const receiver = this.#receiver(copy)
    if (receiver !== this.original && this.hasChanged(copy)) {
      const before = runState.remembered.reads
      if (receiver === this.fields) runState.remembered.reads++
      try {
        const result = apply(member, receiver, args)
        // A member that read no field has its state elsewhere, such as in a `WeakMap` that knows only the instance.
        if (runState.remembered.reads > before) return result
      } catch (error) {
        if (runState.remembered.reads > before && !isWrongReceiverError(error)) throw error
      }
    }
    return apply(member, this.original, args)
  }

  get(fields: object, key: string | symbol, copy: object): unknown {
    const { original, parts } = this
    const own = Object.getOwnPropertyDescriptor(fields, key)
    if (own?.get) return apply(own.get, original, [])
    if (own) return this.#asItWas(own.value, () => ownValue(original, key))
    const reader = parts.readers.find((each) => each.key === key)
    if (reader) {
      const then = parts.values[parts.keys.length + parts.readers.indexOf(reader)]
      const give = (): unknown => this.#asItWas(then, () => apply(reader.member, original, []))
      return reader.isMethod ? give : give()
    }
    if (Object.hasOwn(original, key) && copiedKeysOf(original, parts.kind).includes(key)) {
      // The instance got this field after the call, so the copy has at most an inherited one.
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
