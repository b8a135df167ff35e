// Runs a function that the test gave as the behaviour of a member.
import { apply, Object, Reflect } from '../base/built-ins.js'
import { isObject, ownValue, type AnyFunction } from '../reflection/reflection.js'
import type { Call, MemberOf } from '../state/call-types.js'
import { isFakeValue } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { observePromise } from './promises.js'

const GENERATORS: readonly unknown[] = [function* () {}, async function* () {}].map(
  ({ prototype }): unknown => Object.getPrototypeOf(prototype),
)

/** Whether the value is a native promise of any realm, or the plain object that Vitest's `.resolves` and `.rejects` give. */
function isPromise(value: object, prototype: object | null): value is Promise<unknown> {
  const holder = Object.hasOwn(value, 'then') ? value : prototype
  return holder !== null && ownValue(holder, Symbol.toStringTag) === 'Promise'
}

/** Watches for errors in the part of a body that runs later: after an `await`, or in a generator's `next`. */
function watchLaterErrors(result: object, call: Call): void {
  const prototype = Object.getPrototypeOf(result) as object | null
  if (isPromise(result, prototype)) {
    // A promise with a `constructor` of its own is being observed already, because the body has returned it before.
    if (Object.hasOwn(result, 'constructor')) return
    observePromise(result, (kind, error) => kind === 'rejected' && thrownInCall(error, call))
  } else if (
    prototype &&
    GENERATORS.includes(Object.getPrototypeOf(prototype)) &&
    !Object.hasOwn(result, 'next')
  ) {
    const { next } = result as { next: AnyFunction }
    const value = (...args: unknown[]): unknown => runBody(call, () => apply(next, result, args), [])
    Reflect.defineProperty(result, 'next', { value, writable: true, configurable: true })
  }
}

/** Runs the body. An assertion that fails in it, at once or after an `await`, fails the test whoever catches it. */
export function runBody(call: Call, body: AnyFunction, args: unknown[]): unknown {
  if (runState.mode !== 'live') return apply(body, call.self, args)
  if (!call.stub) notify((observer) => observer.givenFunctionRan?.(call))
  let result: unknown
  try {
    result = apply(body, call.self, args)
  } catch (error) {
    throw thrownInCall(error, call)
  }
  inMode('internal', () => isObject(result) && !isFakeValue(result) && watchLaterErrors(result, call))
  return result
}

/** Tells the observers of an error that is about to reach the code under test from inside a call. Gives the error back. */
export function thrownInCall(error: unknown, call: MemberOf & Partial<Call>): unknown {
  notify((observer) => observer.errorThrown?.(error, call))
  return error
}

/** Tells the observers that the code under test may handle this error. Gives the error back. */
export function markIntended(error: unknown): unknown {
  notify((observer) => observer.errorIntended?.(error))
  return error
}
