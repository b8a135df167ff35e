// Learns how a promise ends, and leaves its identity, its timing and its unhandled rejection as they are.
//
// A handler of ours would hide an unhandled rejection, and a promise derived from the real one would lose its identity
// and could add one. So we add our handler only at the moment when the program adds its own. `await` and `then` both
// begin by reading the promise's `constructor`, where we put a getter until then.
import { apply, nodeBuiltin, Object, promiseThen, Reflect, type PromiseHooks } from '../base/built-ins.js'
import { findDescriptor, isObjectLike, prototypeChainOf, type AnyFunction } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'

type Settled = (kind: 'resolved' | 'rejected', value: unknown) => void

/** Our getter holds its listeners under this key, so that all who watch one promise share one getter. */
const LISTENERS: unique symbol = Symbol.for('truefake.listeners')

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  try {
    return (
      isObjectLike(value) && !isFakeValue(value) && typeof findDescriptor(value, 'then')?.value === 'function'
    )
  } catch {
    return false
  }
}

/** Puts a property on `object`, and gives a function that restores the one that was there. */
function coverProperty(object: object, key: string, cover: PropertyDescriptor): () => void {
  const before = Object.getOwnPropertyDescriptor(object, key)
  Reflect.defineProperty(object, key, {
    ...cover,
    enumerable: before?.enumerable ?? false,
    configurable: true,
  })
  return () =>
    void (before ? Reflect.defineProperty(object, key, before) : Reflect.deleteProperty(object, key))
}

/**
 * `await 1` inside an async function also makes a promise whose parent is the function's own. It differs from a
 * subscriber's only in being resolved at once. If `child` is one of those, our handler has no partner in the program.
 * Another promise then rejects unhandled in the place of `promise`, until the program does subscribe.
 */
function checkSubscriber(hooks: PromiseHooks, promise: Promise<unknown>, child: object): void {
  const stop = hooks.onSettled((settled) => {
    stop()
    if (settled !== child) return
    const substitute = apply(promiseThen, promise, [])
    whenSubscribed(promise, () => apply(promiseThen, substitute, [undefined, () => {}]))
  })
}

/**
 * Runs `tell` if the read of `constructor` that is under way leads to a subscription. `Promise.resolve(promise)` and
 * `toStrictEqual` read it too, but only after `await` and `then` is the next new promise a child of this one.
 * `tell` says whether anybody was still waiting, since `Promise.all` and `finally` read twice for one subscription.
 */
function confirmSubscription(promise: Promise<unknown>, tell: () => boolean): void {
  try {
    const hooks = nodeBuiltin('node:v8')?.promiseHooks as PromiseHooks
    const stop = hooks.onInit((child, parent) => {
      stop()
      if (parent === promise && tell()) checkSubscriber(hooks, promise, child)
    })
  } catch {
    // A browser has no such hooks, nor can we load them before Node 20.16. There every read counts as a subscription.
    tell()
  }
}

/** Calls `listener` just before the program first awaits the promise or calls its `then`. */
export function whenSubscribed(promise: Promise<unknown>, listener: () => void): void {
  const existing = findDescriptor(promise, 'constructor')?.get as { [LISTENERS]?: (() => void)[] } | undefined
  if (existing?.[LISTENERS]) return void existing[LISTENERS].push(listener)

  const { constructor } = promise
  const listeners = [listener]
  const tell = (): boolean => {
    if (listeners.length === 0) return false
    restore()
    for (const each of listeners.splice(0)) each()
    return true
  }
  const get = (): unknown => {
    // The getter stays on a promise that the program has frozen, with no listener left.
    if (listeners.length > 0) confirmSubscription(promise, () => inMode('internal', tell))
    return constructor
  }
  const restore = coverProperty(promise, 'constructor', {
    get: Object.assign(get, { [LISTENERS]: listeners }),
  })
}

/** Has the first call of the thenable's `then` pass its handlers through `intercept`. */
function interceptThen(thenable: PromiseLike<unknown>, intercept: (handlers: unknown[]) => unknown[]): void {
  const original = findDescriptor(thenable, 'then')?.value as AnyFunction
  let isFirst = true
  function value(this: unknown, ...handlers: unknown[]): unknown {
    // The wrapper stays on a thenable that the program has frozen.
    if (!isFirst) return apply(original, this, handlers)
    isFirst = false
    restore()
    return apply(original, this, intercept(handlers))
  }
  const restore = coverProperty(thenable, 'then', { value, writable: true })
}

/** Finds the prototype that holds the promise's `then`, if that is the engine's own, of any realm. */
function nativePrototypeOf(promise: PromiseLike<unknown>): object | undefined {
  const holder = prototypeChainOf(promise).find((link) => Object.hasOwn(link, 'then')) as object
  const tag = Object.getOwnPropertyDescriptor(holder, Symbol.toStringTag)
  return holder !== promise && tag?.value === 'Promise' && !tag.writable ? holder : undefined
}

/** Calls `settled` with the outcome of the promise, but only if the program subscribes to it. */
export function observePromise(promise: PromiseLike<unknown>, settled: Settled): void {
  const subscribe = (): void =>
    void apply(promiseThen, promise, [
      (value: unknown) => settled('resolved', value),
      (error: unknown) => settled('rejected', error),
    ])
  const listening = (handler: unknown, index: number): unknown =>
    typeof handler !== 'function' || index > 1
      ? handler
      : (value: unknown): unknown => {
          settled(index === 0 ? 'resolved' : 'rejected', value)
          return (handler as AnyFunction)(value)
        }
  const native = nativePrototypeOf(promise)
  if (native === Object.getPrototypeOf(promise)) return whenSubscribed(promise as Promise<unknown>, subscribe)
  interceptThen(promise, (handlers) => {
    // A thenable such as a query builder starts its work at each `then`, so we only wrap the program's handlers.
    if (!native) return handlers.map(listening)
    // An instance of a subclass of `Promise` is awaited through its `then`.
    subscribe()
    return handlers
  })
}
