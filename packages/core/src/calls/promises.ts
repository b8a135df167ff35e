// Learns how a promise ends without changing what the program sees.
//
// A handler of ours would hide an unhandled rejection, and a promise derived from the real one would lose its
// identity and could add one. So we wait until somebody else subscribes: `await` and `then` both first read the
// promise's `constructor`.
import { apply } from '../base/built-ins.js'
import { chainOf, findDescriptor, isObjectLike, type AnyFunction } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'

type Settled = (kind: 'resolved' | 'rejected', value: unknown) => void

const { then } = Promise.prototype

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  try {
    return (
      isObjectLike(value) && !isFakeValue(value) && typeof findDescriptor(value, 'then')?.value === 'function'
    )
  } catch {
    return false
  }
}

/**
 * Puts a property on `object` for one use, in which it calls `take` to remove itself and get the original value. If the
 * object was frozen meanwhile, the property stays, so `take` also says whether this is the first use.
 */
function defineForOneUse(
  object: object,
  key: string,
  make: (take: () => [value: unknown, isFirst: boolean]) => PropertyDescriptor,
): void {
  const before = Object.getOwnPropertyDescriptor(object, key)
  let uses = 0
  const descriptor = make(() => {
    if (before) Reflect.defineProperty(object, key, before)
    else Reflect.deleteProperty(object, key)
    const found = before ?? findDescriptor(Object.getPrototypeOf(object) as object, key)
    return [found?.get ? apply(found.get, object, []) : found?.value, uses++ === 0]
  })
  Reflect.defineProperty(object, key, {
    ...descriptor,
    enumerable: before?.enumerable ?? false,
    configurable: true,
  })
}

/** Calls `tell` when the program first awaits the promise or calls its `then`. */
export function whenSubscribed(promise: Promise<unknown>, tell: () => void): void {
  defineForOneUse(promise, 'constructor', (take) => ({
    get(): unknown {
      const [constructor, isFirst] = take()
      if (isFirst) tell()
      return constructor
    },
  }))
}

/** A thenable may start its work when `then` is called, so we only wrap the handlers of its first subscriber. */
function observeThenable(thenable: PromiseLike<unknown>, settled: Settled): void {
  const listening = (handler: unknown, index: number): unknown =>
    typeof handler !== 'function' || index > 1
      ? handler
      : (value: unknown): unknown => {
          settled(index === 0 ? 'resolved' : 'rejected', value)
          return (handler as AnyFunction)(value)
        }
  defineForOneUse(thenable, 'then', (take) => ({
    writable: true,
    value(this: unknown, ...handlers: unknown[]): unknown {
      const [own, isFirst] = take()
      return apply(own as AnyFunction, this, isFirst ? handlers.map(listening) : handlers)
    },
  }))
}

/** Whether `then` is the engine's own, in any realm. Libraries and subclasses that have their own may be lazy. */
function hasNativeThen(promise: PromiseLike<unknown>): boolean {
  const holder = chainOf(promise).find((link) => Object.hasOwn(link, 'then')) as object
  const tag = Object.getOwnPropertyDescriptor(holder, Symbol.toStringTag)
  return holder !== promise && tag?.value === 'Promise' && !tag.writable
}

/** Calls `settled` with the outcome of the promise, but only if the program subscribes to it. */
export function observe(promise: PromiseLike<unknown>, settled: Settled): void {
  if (!hasNativeThen(promise)) return observeThenable(promise, settled)
  whenSubscribed(promise as Promise<unknown>, () =>
    apply(then, promise, [
      (value: unknown) => settled('resolved', value),
      (error: unknown) => settled('rejected', error),
    ]),
  )
}
