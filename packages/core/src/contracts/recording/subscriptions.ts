// Hears what the program's own subscriptions get from an RxJS Observable.
//
// Subscribing starts an Observable's work, such as a request, so we never subscribe. Instead we put a `subscribe` on the
// Observable itself, which hands the program's handlers to RxJS with a listener in front of them. Operators,
// `firstValueFrom` and Angular's `async` pipe all call that method.
import { apply, Object, Proxy, Reflect, Set, WeakMap } from '../../base/built-ins.js'
import {
  isObject,
  ownValue,
  prototypeChainOf,
  prototypeOf,
  type AnyFunction,
} from '../../reflection/reflection.js'
import { isFakeValue } from '../../state/fake-mark.js'
import { inMode } from '../../state/mode.js'
import { runState } from '../../state/run-state.js'
import { isMock } from '../declaring/doubled.js'

/** A value or the error that a subscription got. */
export interface Emission {
  readonly kind: 'value' | 'error'
  readonly value: unknown
}

type Listener = (emission: Emission) => void

/** Our `subscribe` on one Observable, with the listeners that it serves. */
interface Tap {
  readonly subscribe: AnyFunction
  /** The listeners that have not been stopped. */
  readonly active: Set<Listener>
  /** The listeners that were added since the last subscription. */
  added: Listener[]
  /** The listeners of the last subscription. If none are added, they hear the next one too, as under `retry`. */
  latest: Listener[]
}

const taps = new WeakMap<object, Tap>()

/**
 * Whether the value is an Observable whose `subscribe` is that of RxJS 6 or 7, which lies beside `pipe` and `lift`. Any
 * other `subscribe`, such as a subclass's or a spy, might keep or compare the handlers that it gets.
 */
function canTap(value: object): boolean {
  const holder = prototypeChainOf(value).find(
    (link) => Object.hasOwn(link, 'subscribe') && ownValue(link, 'subscribe') !== taps.get(link)?.subscribe,
  )
  return (
    holder !== undefined &&
    holder !== value &&
    ['subscribe', 'pipe', 'lift'].every((key) => typeof ownValue(holder, key) === 'function')
  )
}

/** Whether a spy on the class has taken the place of RxJS's `subscribe`. A test may assert on the handlers it gets. */
function isSpy(subscribe: AnyFunction): boolean {
  return isMock(subscribe) || runState.patches.some(({ installed }) => installed.value === subscribe)
}

/**
 * Puts `listener` in front of a handler. A missing handler of errors stays missing, since RxJS reports an error as
 * unhandled only then.
 */
function listeningHandler(handler: unknown, kind: Emission['kind'], listener: Listener): unknown {
  const isMissing = handler === undefined || handler === null
  if (typeof handler !== 'function' && !(isMissing && kind === 'value')) return handler
  return function (this: unknown, ...args: unknown[]): unknown {
    inMode('internal', () => listener({ kind, value: args[0] }))
    return isMissing ? undefined : apply(handler as AnyFunction, this, args)
  }
}

/**
 * A view of an observer that tells `listener` of each `next` and `error`. The observer itself can't be changed, since
 * other Observables may feed it too. Nor would a plain `{ next, error }` do: an operator passes a `Subscriber`, whose
 * `closed` is how `take(1)` stops its source.
 */
function listeningObserver(observer: object, listener: Listener): object {
  const unwrap = (value: unknown): unknown => (value === view ? observer : value)
  // The target only inherits from the observer, because a proxy must give a frozen target's own methods as they are.
  const view: object = new Proxy(Object.create(observer) as object, {
    get(_, key, receiver): unknown {
      const held: unknown = Reflect.get(observer, key, unwrap(receiver))
      const kind = key === 'next' ? 'value' : key === 'error' ? 'error' : undefined
      const member = kind ? listeningHandler(held, kind, listener) : held
      // RxJS 6 runs an observer's handlers on an object that inherits from it, through which they read its members.
      if (typeof member !== 'function' || key === 'constructor' || receiver !== view) return member
      // RxJS compares subscriptions by identity, as in `subscriber.add(subscriber)`, so its methods never get the view.
      return function (this: unknown, ...args: unknown[]): unknown {
        if (args[0] === view) args[0] = observer
        return apply(member as AnyFunction, unwrap(this), args)
      }
    },
    set: (_, key, value, receiver) => Reflect.set(observer, key, value, unwrap(receiver)),
  })
  return view
}

/** Rewrites the arguments of `subscribe(observer)` or `subscribe(next, error, complete)`. */
function listeningArguments([first, ...others]: unknown[], listener: Listener): unknown[] {
  if (isObject(first)) return [listeningObserver(first, listener), ...others]
  return [
    listeningHandler(first, 'value', listener),
    ...others.map((handler, index) => (index === 0 ? listeningHandler(handler, 'error', listener) : handler)),
  ]
}

/** Gives the listener for a subscription that is about to begin. */
function listenerOfSubscription(tap: Tap): Listener {
  if (tap.added.length > 0) [tap.latest, tap.added] = [tap.added, []]
  const listeners = tap.latest
  return (emission) => {
    for (const listener of listeners) if (tap.active.has(listener)) listener(emission)
  }
}

function createTap(observable: object): Tap {
  function subscribe(this: unknown, ...args: unknown[]): unknown {
    const original = Reflect.get(prototypeOf(observable) as object, 'subscribe') as AnyFunction
    // This function stays, with no listener, on an Observable that the program has frozen or spied on.
    const passed = inMode('internal', () =>
      this === observable && tap.active.size > 0 && !isSpy(original)
        ? listeningArguments(args, listenerOfSubscription(tap))
        : args,
    )
    const subscription = apply(original, this, passed)
    return subscription === passed[0] ? args[0] : subscription
  }
  const tap: Tap = { subscribe, active: new Set(), added: [], latest: [] }
  return tap
}

/** Puts our `subscribe` on the value. Gives `undefined` unless that is an Observable which can take it. */
function installTap(value: unknown): Tap | undefined {
  try {
    if (!isObject(value) || isFakeValue(value) || !canTap(value)) return undefined
    const tap = taps.get(value) ?? createTap(value)
    taps.set(value, tap)
    const isInstalled =
      Object.hasOwn(value, 'subscribe') ||
      Reflect.defineProperty(value, 'subscribe', { value: tap.subscribe, writable: true, configurable: true })
    return isInstalled ? tap : undefined
  } catch {
    // The value is a proxy that throws.
    return undefined
  }
}

/**
 * Tells `listener` what the subscriptions that begin from now on get. It gives the function that stops this, or
 * `undefined` if the value is no Observable that can be heard.
 */
export function listenToSubscriptions(value: unknown, listener: Listener): (() => void) | undefined {
  const tap = installTap(value)
  if (!tap) return undefined
  tap.active.add(listener)
  tap.added.push(listener)
  return () => {
    tap.active.delete(listener)
    if (tap.active.size > 0) return
    ;[tap.latest, tap.added] = [[], []]
    const observable = value as object
    if (ownValue(observable, 'subscribe') === tap.subscribe) Reflect.deleteProperty(observable, 'subscribe')
  }
}
