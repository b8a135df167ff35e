import { look } from '../base/mode.js'
import { settings } from '../base/settings.js'
import { CopiedArguments, type Snapshot } from './copies.js'
import { isFakeValue } from './fake-mark.js'
import { enumerableKeys, isObject, isOfBuiltInClass, kindOf, nameOfPrototype, prototypeOf } from './kinds.js'

export const VALUE_LIMIT = 10_000

/** A collection that is begun is copied to its end, one level deep. One longer than this is not begun. */
const COLLECTION_LIMIT = 100_000

const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames, getOwnPropertySymbols } = Object
const NativeDate = Date
const sliceTypedArray = Uint8Array.prototype.slice

type Fields = Record<PropertyKey, unknown>

/** Copies breadth first: a huge argument can't use up the share of the next, and depth costs no stack. */
class Copier {
  readonly #snapshot: CopiedArguments
  #left = VALUE_LIMIT
  #unfilled: (() => void)[] | undefined

  constructor(originals: readonly unknown[]) {
    this.#snapshot = new CopiedArguments(originals)
  }

  copyAll(): CopiedArguments {
    const { args } = this.#snapshot
    for (let index = 0; index < args.length; index++) args[index] = this.#copy(args[index])
    if (this.#unfilled) for (const fill of this.#unfilled) fill()
    return this.#snapshot
  }

  #later(fill: () => void): void {
    ;(this.#unfilled ??= []).push(fill)
  }

  #copy(value: unknown): unknown {
    if (!isObject(value) || isFakeValue(value)) return value
    const known = this.#snapshot.get(value)
    if (known) return known
    try {
      const copy = this.#begin(value)
      if (copy) this.#snapshot.add(value, copy)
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
    else this.#snapshot.partial = true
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
    // Two calls, because V8 answers them several times faster than one of `Reflect.ownKeys`.
    const names = getOwnPropertyNames(value)
    const symbols = getOwnPropertySymbols(value)
    const keys = symbols.length > 0 ? [...names, ...symbols] : names
    if (!this.#fits(keys.length, COLLECTION_LIMIT)) return undefined
    const prototype = prototypeOf(value)
    return this.#beginProperties(value, keys, prototype === null ? (Object.create(null) as object) : {})
  }

  #beginArray(value: unknown[]): object | undefined {
    if (!this.#fits(value.length, COLLECTION_LIMIT)) return undefined
    return this.#beginProperties(value, enumerableKeys(value), new Array<unknown>(value.length))
  }

  #beginProperties(value: object, keys: readonly (string | symbol)[], copy: object): object {
    for (const key of keys) {
      const descriptor = getOwnPropertyDescriptor(value, key) ?? {}
      const child: unknown = descriptor.value
      if (descriptor.get || !descriptor.enumerable || key === '__proto__')
        defineUnusual(copy, key, value, descriptor)
      else (copy as Fields)[key] = child
      if (isObject(child)) this.#copyLater(copy as Fields, key, child)
    }
    return copy
  }

  #copyLater(copy: Fields, key: PropertyKey, child: object): void {
    this.#later(() => (copy[key] = this.#copy(child)))
  }

  #beginMap(value: Map<unknown, unknown>): object | undefined {
    if (!this.#fits(value.size, COLLECTION_LIMIT)) return undefined
    const entries = [...value]
    const copy = new Map<unknown, unknown>()
    this.#later(() => entries.forEach(([key, item]) => copy.set(this.#copy(key), this.#copy(item))))
    return this.#beginProperties(value, enumerableKeys(value), copy)
  }

  #beginSet(value: Set<unknown>): object | undefined {
    if (!this.#fits(value.size, COLLECTION_LIMIT)) return undefined
    const items = [...value]
    const copy = new Set<unknown>()
    this.#later(() => items.forEach((item) => copy.add(this.#copy(item))))
    return this.#beginProperties(value, enumerableKeys(value), copy)
  }
}

/** What an assignment would not copy: a getter, a hidden property, or `__proto__`. */
function defineUnusual(copy: object, key: PropertyKey, source: object, descriptor: PropertyDescriptor): void {
  const flags = { enumerable: descriptor.enumerable, configurable: true }
  const value: unknown = descriptor.value
  defineProperty(
    copy,
    key,
    descriptor.get ? { ...flags, get: () => look(source, key) } : { ...flags, writable: true, value },
  )
}

/** Fake timers make their dates with a subclass. Any other subclass may have state of its own. */
function copyDate(date: Date): Date | undefined {
  const prototype = prototypeOf(date) as object
  if (prototype !== Date.prototype && nameOfPrototype(prototype) !== 'Date') return undefined
  return Object.setPrototypeOf(new NativeDate(NativeDate.prototype.getTime.call(date)), prototype) as Date
}

function hasObject(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++) if (isObject(values[index])) return true
  return false
}

/** The arguments as they are now, or undefined if none is to be copied. Never throws, and runs no getter. */
export function takeSnapshot(args: readonly unknown[]): Snapshot | undefined {
  if (!hasObject(args) || !settings.snapshotArguments) return undefined
  return new Copier(args).copyAll()
}

/** Values of a snapshot, for the user to keep. They are copied again, so that changing them can't change the log. */
export function handOut(snapshot: Snapshot, values: readonly unknown[]): unknown[] {
  return snapshot.copies ? new Copier(values).copyAll().args : [...values]
}
