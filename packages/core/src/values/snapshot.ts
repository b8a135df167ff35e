import type { Snapshot } from '../state/model.js'
import { doubleOf, look, world } from '../state/world.js'
import { enumerableKeys, isObject, isOfBuiltInClass, kindOf, nameOfPrototype, prototypeOf } from './kinds.js'

export const VALUE_LIMIT = 10_000

/** A collection that is begun is copied to its end, one level deep. One longer than this is not begun. */
const COLLECTION_LIMIT = 100_000

const NativeDate = Date
const sliceTypedArray = Uint8Array.prototype.slice

/** Copies breadth first: a huge argument can't use up the share of the next, and depth costs no stack. */
class Copier {
  readonly copies = new Map<object, object>()
  partial = false
  #left = VALUE_LIMIT
  readonly #unfilled: (() => void)[] = []

  copyAll(args: readonly unknown[]): unknown[] {
    const copied = args.map((arg) => this.#copy(arg))
    for (const fill of this.#unfilled) fill()
    return copied
  }

  #copy(value: unknown): unknown {
    if (!isObject(value) || doubleOf(value)?.kind === 'fake') return value
    const known = this.copies.get(value)
    if (known) return known
    try {
      const copy = this.#begin(value)
      if (copy) this.copies.set(value, copy)
      return copy ?? value
    } catch {
      // A revoked or hostile proxy, or an impostor of a built-in.
      return value
    }
  }

  /** Takes `size` values from what is left, if the copy may be made. */
  #fits(size: number, limit: number): boolean {
    const fits = this.#left > 0 && size <= limit
    if (fits) this.#left -= size
    else this.partial = true
    return fits
  }

  /** Reads the value now, where a throw can still be caught, and leaves its children for later. */
  #begin(value: object): object | undefined {
    switch (kindOf(value)) {
      case 'plain':
        return this.#beginObject(value)
      case 'array':
        return isOfBuiltInClass(value) ? this.#beginArray(value as unknown[]) : undefined
      case 'map':
        return isOfBuiltInClass(value) ? this.#beginMap(value as Map<unknown, unknown>) : undefined
      case 'set':
        return isOfBuiltInClass(value) ? this.#beginSet(value as Set<unknown>) : undefined
      case 'date':
        return this.#fits(0, 0) ? copyDate(value as Date) : undefined
      case 'typed array':
        return this.#fits((value as Uint8Array).length, this.#left) ? sliceTypedArray.call(value) : undefined
      default:
        return undefined
    }
  }

  #beginObject(value: object): object | undefined {
    const keys = Reflect.ownKeys(value)
    if (!this.#fits(keys.length, COLLECTION_LIMIT)) return undefined
    const prototype = prototypeOf(value)
    return this.#beginProperties(value, keys, prototype === null ? (Object.create(null) as object) : {})
  }

  #beginArray(value: unknown[]): object | undefined {
    if (!this.#fits(value.length, COLLECTION_LIMIT)) return undefined
    return this.#beginProperties(value, enumerableKeys(value), new Array<unknown>(value.length))
  }

  #beginProperties(value: object, keys: readonly (string | symbol)[], copy: object): object {
    const descriptors = keys.map((key) => Object.getOwnPropertyDescriptor(value, key))
    this.#unfilled.push(() => {
      keys.forEach((key, index) => {
        const descriptor = descriptors[index]
        const flags = { enumerable: descriptor?.enumerable, configurable: true }
        if (descriptor?.get) {
          Object.defineProperty(copy, key, { ...flags, get: () => look(value, key) })
        } else if (key === '__proto__' || !flags.enumerable) {
          Object.defineProperty(copy, key, { ...flags, writable: true, value: this.#copy(descriptor?.value) })
        } else {
          ;(copy as Record<PropertyKey, unknown>)[key] = this.#copy(descriptor?.value)
        }
      })
    })
    return copy
  }

  #beginMap(value: Map<unknown, unknown>): object | undefined {
    if (!this.#fits(value.size, COLLECTION_LIMIT)) return undefined
    const entries = [...value]
    const copy = new Map<unknown, unknown>()
    this.#unfilled.push(() => entries.forEach(([key, item]) => copy.set(this.#copy(key), this.#copy(item))))
    return this.#beginProperties(value, enumerableKeys(value), copy)
  }

  #beginSet(value: Set<unknown>): object | undefined {
    if (!this.#fits(value.size, COLLECTION_LIMIT)) return undefined
    const items = [...value]
    const copy = new Set<unknown>()
    this.#unfilled.push(() => items.forEach((item) => copy.add(this.#copy(item))))
    return this.#beginProperties(value, enumerableKeys(value), copy)
  }
}

/** Fake timers make their dates with a subclass. Any other subclass may have state of its own. */
function copyDate(date: Date): Date | undefined {
  const prototype = prototypeOf(date) as object
  if (prototype !== Date.prototype && nameOfPrototype(prototype) !== 'Date') return undefined
  return Object.setPrototypeOf(new NativeDate(NativeDate.prototype.getTime.call(date)), prototype) as Date
}

/** The arguments as they are now. Never throws, and runs no getter. */
export function takeSnapshot(args: readonly unknown[]): Snapshot {
  if (!world.settings.snapshotArguments || !args.some(isObject))
    return { args, copies: undefined, partial: false }
  const copier = new Copier()
  return { args: copier.copyAll(args), copies: copier.copies, partial: copier.partial }
}

/** Values of a snapshot, for the user to keep. They are copied again, so that changing them can't change the log. */
export function handOut(snapshot: Snapshot, values: readonly unknown[]): unknown[] {
  return snapshot.copies ? new Copier().copyAll(values) : [...values]
}
