// Small questions about values, classes and prototypes. They use no `instanceof`, so they work across realms, such as
// Jest's sandbox.
import { Array, Math, Object, Reflect, Set } from '../base/built-ins.js'
import type { MemberName } from './member-names.js'

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

/** A class, whatever the visibility of its constructor. */
export type AnyClass = Function & { readonly prototype: object }

/** A class whose instances are `T`. It may be abstract, or have a private constructor. */
export type ClassOf<T> = Function & { readonly prototype: T }

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isObjectLike(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObjectLike(value) && typeof (value as { then?: unknown }).then === 'function'
}

/** Whether the value is a `class` or a built-in (their `prototype` is read-only), or a function with methods. */
export function isClass(value: unknown): boolean {
  const prototype =
    typeof value === 'function' ? Object.getOwnPropertyDescriptor(value, 'prototype') : undefined
  return (
    prototype !== undefined &&
    (!prototype.writable || (isObject(prototype.value) && Object.keys(prototype.value).length > 0))
  )
}

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null
}

/** The value of an own data property. A getter is not run, and gives `undefined`. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value
}

/** The descriptor of an own or inherited property. */
export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let link: object | null = object; link; link = prototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key)
    if (descriptor) return descriptor
  }
  return undefined
}

/** The object and its prototypes, nearest first. */
export function prototypeChainOf(value: object): object[] {
  const chain: object[] = []
  for (let link: object | null = value; link; link = prototypeOf(link)) chain.push(link)
  return chain
}

/** Whether the value is the `Object.prototype` or `Function.prototype` of any realm. */
export function isRootPrototype(value: object): boolean {
  const parent = prototypeOf(value)
  if (parent === null) return Object.hasOwn(value, 'isPrototypeOf')
  return typeof value === 'function' && typeof parent !== 'function' && Object.hasOwn(value, 'bind')
}

/** The name of the class whose prototype this is. */
export function nameOfPrototype(prototype: object): string | undefined {
  const constructor = ownValue(prototype, 'constructor')
  const name = typeof constructor === 'function' ? ownValue(constructor, 'name') : undefined
  return typeof name === 'string' && name !== '' ? name : undefined
}

/** Like `nameOfPrototype`, but only for a class of the engine's own, in any realm. A user's `class Date` gives nothing. */
export function nameOfBuiltIn(prototype: object): string | undefined {
  const name = nameOfPrototype(prototype)
  return name && hasNativeCode(ownValue(prototype, 'constructor') as Function) ? name : undefined
}

export function classNameOf(value: object): string {
  return prototypeChainOf(value).slice(1).map(nameOfPrototype).find(Boolean) ?? 'Object'
}

export function isErrorClass(value: unknown): value is new (...args: unknown[]) => unknown {
  try {
    const prototype: unknown = typeof value === 'function' ? value.prototype : undefined
    return isObject(prototype) && prototypeChainOf(prototype).some((link) => nameOfBuiltIn(link) === 'Error')
  } catch {
    // Every read of a revoked proxy throws.
    return false
  }
}

export function inSameRealm(a: object, b: object): boolean {
  return prototypeChainOf(a).at(-1) === prototypeChainOf(b).at(-1)
}

/** The own enumerable keys, symbols included. */
export function enumerableKeys(value: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(value)
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.getOwnPropertyDescriptor(value, symbol)?.enumerable) keys.push(symbol)
  }
  return keys
}

/** The first `limit` items of an array. It runs no getter, and gives a hole for one. */
export function firstItemsOf(array: object, limit: number): unknown[] {
  const items = new Array<unknown>(Math.min(ownValue(array, 'length') as number, limit))
  for (let index = 0; index < items.length; index++) {
    const descriptor = Object.getOwnPropertyDescriptor(array, index)
    if (descriptor && 'value' in descriptor) items[index] = descriptor.value
  }
  return items
}

export function isEnumerable(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key)
}

export function sourceTextOf(fn: Function): string {
  return Function.prototype.toString.call(fn)
}

/** The keys of an object and of its prototypes, without `constructor` and those that every object or function has. */
export function declaredKeys(object: object): MemberName[] {
  const owners = prototypeChainOf(object).filter((link) => link === object || !isRootPrototype(link))
  const keys = new Set(owners.flatMap((link) => Reflect.ownKeys(link)))
  keys.delete('constructor')
  return [...keys]
}

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction'
}

/** Whether the function shows no source: a built-in, a bound function or a proxy. */
export function hasNativeCode(fn: Function): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(sourceTextOf(fn))
}

/** Has `listener` hear each assignment to a property. The adapters learn some of their runners' events this way. */
export function onWrite(owner: object, key: string, listener: (value: unknown) => void): void {
  let value: unknown = Reflect.get(owner, key)
  Object.defineProperty(owner, key, {
    get: () => value,
    set: (written: unknown) => listener((value = written)),
    enumerable: true,
    configurable: true,
  })
}
