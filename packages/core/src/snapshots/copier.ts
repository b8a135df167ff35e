// Copies plain data: objects, arrays, maps, sets, dates and typed arrays. It runs no getter.
import { isForeignMock } from '../quirks/foreign-mock.js'
import { isOfBuiltInClass, kindOf, type Kind } from '../reflection/kinds.js'
import {
  enumerableKeys,
  isObject,
  nameOfPrototype,
  prototypeOf,
  type AnyFunction,
} from '../reflection/reflection.js'
import { isFakeValue, isPartialFake } from '../state/fake-mark.js'
import { look } from '../state/mode.js'
import type { CopiedArguments } from './copies.js'

export const VALUE_LIMIT = 10_000

/** A collection that is begun is copied to its end, one level deep. One longer than this is not begun. */
const COLLECTION_LIMIT = 100_000

const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames, getOwnPropertySymbols } = Object
const NativeDate = Date
const sliceTypedArray = Uint8Array.prototype.slice

type Fields = Record<PropertyKey, unknown>

/** Copies breadth first: a huge argument can't use up the share of the next, and depth costs no stack. */
export abstract class Copier {
  readonly snapshot: CopiedArguments
  #left = VALUE_LIMIT
  #unfilled: (() => void)[] | undefined

  constructor(snapshot: CopiedArguments) {
    this.snapshot = snapshot
  }

  /** For what is no plain data. Undefined keeps it by reference. */
  protected abstract beginInstance(value: object, kind: Kind): object | undefined

  copyArguments(): CopiedArguments {
    const { args } = this.snapshot
    for (let index = 0; index < args.length; index++) args[index] = this.copy(args[index])
    this.finish()
    return this.snapshot
  }

  finish(): void {
    if (this.#unfilled) for (const fill of this.#unfilled) fill()
  }

  later(fill: () => void): void {
    ;(this.#unfilled ??= []).push(fill)
  }

  copy(value: unknown): unknown {
    if (!isObject(value) || (isFakeValue(value) && !isPartialFake(value))) return value
    const known = this.snapshot.copies.get(value)
    if (known) return known
    try {
      const copy = isForeignMock(value) ? undefined : this.begin(value)
      if (copy) this.snapshot.copies.set(value, copy)
      return copy ?? value
    } catch {
      // A revoked or hostile proxy, or an impostor of a built-in.
      return value
    }
  }

  /** Takes `size` values from what is left, if the copy may be made. */
  fits(size: number, mustFitWhole = false): boolean {
    const fits = this.#left > 0 && size <= (mustFitWhole ? this.#left : COLLECTION_LIMIT)
    if (fits) this.#left -= size
    else this.snapshot.partial = true
    return fits
  }

  /** Reads the value now, where a throw can still be caught, and leaves its children for later. */
  protected begin(value: object): object | undefined {
    const kind = isFakeValue(value) ? 'instance' : kindOf(value)
    if (kind === 'plain') return this.#beginObject(value)
    if (kind === 'array' && isOfBuiltInClass(value)) return this.#beginArray(value as unknown[])
    if ((kind === 'map' || kind === 'set') && isOfBuiltInClass(value)) {
      const copy = this.beginItems(value, kind)
      return copy && this.beginProperties(value, enumerableKeys(value), copy)
    }
    if (kind === 'date' && isPlainDate(value)) return this.fits(0) ? copyDate(value) : undefined
    if (kind !== 'typed array') return this.beginInstance(value, kind)
    return this.fits((value as Uint8Array).length, true) ? sliceTypedArray.call(value) : undefined
  }

  #beginObject(value: object): object | undefined {
    // Two calls, because V8 answers them several times faster than one of `Reflect.ownKeys`.
    const names = getOwnPropertyNames(value)
    const symbols = getOwnPropertySymbols(value)
    const keys = symbols.length > 0 ? [...names, ...symbols] : names
    if (!this.fits(keys.length)) return undefined
    const prototype = prototypeOf(value)
    return this.beginProperties(value, keys, prototype === null ? (Object.create(null) as object) : {})
  }

  #beginArray(value: unknown[]): object | undefined {
    if (!this.fits(value.length)) return undefined
    return this.beginProperties(value, enumerableKeys(value), new Array<unknown>(value.length))
  }

  beginProperties(value: object, keys: readonly (string | symbol)[], copy: object): object {
    for (const key of keys) {
      const descriptor = getOwnPropertyDescriptor(value, key) ?? {}
      const child: unknown = descriptor.value
      if (descriptor.get || !descriptor.enumerable || key === '__proto__')
        defineUnusual(copy, key, value, descriptor)
      else (copy as Fields)[key] = child
      // A hidden symbol holds a library's bookkeeping. To read that of MobX would subscribe to it.
      if (isObject(child) && (descriptor.enumerable || typeof key === 'string'))
        this.#copyLater(copy as Fields, key, child)
    }
    return copy
  }

  #copyLater(copy: Fields, key: PropertyKey, child: object): void {
    this.later(() => (copy[key] = this.copy(child)))
  }

  /** Reads the built-in collection itself, so that no method of a subclass runs. */
  beginItems(value: object, kind: 'map' | 'set'): object | undefined {
    const { prototype } = kind === 'map' ? Map : Set
    if (!this.fits(Reflect.get(prototype, 'size', value))) return undefined
    const entries = [...(prototype.entries as () => Iterable<[unknown, unknown]>).call(value)]
    const copy = kind === 'map' ? new Map<unknown, unknown>() : new Set<unknown>()
    const put = (kind === 'map' ? Map.prototype.set : Set.prototype.add) as AnyFunction
    this.later(() => entries.forEach(([key, item]) => put.call(copy, this.copy(key), this.copy(item))))
    return copy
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
function isPlainDate(date: object): boolean {
  const prototype = prototypeOf(date) as object
  return prototype === Date.prototype || nameOfPrototype(prototype) === 'Date'
}

export function copyDate(date: object): Date {
  const copy = new NativeDate(NativeDate.prototype.getTime.call(date))
  return Object.setPrototypeOf(copy, prototypeOf(date)) as Date
}
