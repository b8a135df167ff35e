// Runs a function that the test gave as the behaviour of a member.
import { apply } from '../base/built-ins.js'
import { isObject, ownValue, type AnyFunction } from '../reflection/reflection.js'
import type { Call, MemberOf } from '../state/call-types.js'
import { isFakeValue } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { observe } from './promises.js'

const { getPrototypeOf, hasOwn } = Object

const GENERATORS: readonly unknown[] = [function* () {}, async function* () {}].map(
  ({ prototype }): unknown => getPrototypeOf(prototype),
)

/** A native one of any realm, or the plain object that Vitest's `.resolves` and `.rejects` give. */
function isPromise(value: object, prototype: object | null): value is Promise<unknown> {
  const holder = hasOwn(value, 'then') ? value : prototype
  return holder !== null && ownValue(holder, Symbol.toStringTag) === 'Promise'
}

/** The rest of an async function runs after it has returned, and that of a generator in each `next`. */
function followRest(result: object, call: Call): void {
  const prototype = getPrototypeOf(result) as object | null
  if (isPromise(result, prototype)) {
    // One with a `constructor` of its own is being observed already: the body gave it before.
    if (hasOwn(result, 'constructor')) return
    observe(result, (kind, error) => kind === 'rejected' && thrownInCall(error, call))
  } else if (prototype && GENERATORS.includes(getPrototypeOf(prototype)) && !hasOwn(result, 'next')) {
    const { next } = result as { next: AnyFunction }
    const value = (...args: unknown[]): unknown => runBody(call, () => apply(next, result, args), [])
    Reflect.defineProperty(result, 'next', { value, writable: true, configurable: true })
  }
}

/** An assertion that fails in the body, at once or after an `await`, fails the test whoever catches it. */
export function runBody(call: Call, body: AnyFunction, args: unknown[]): unknown {
  if (runState.mode !== 'live') return apply(body, call.self, args)
  if (!call.stub) notify((observer) => observer.givenFunctionRan?.(call))
  let result: unknown
  try {
    result = apply(body, call.self, args)
  } catch (error) {
    throw thrownInCall(error, call)
  }
  inMode('internal', () => isObject(result) && !isFakeValue(result) && followRest(result, call))
  return result
}

/** Tells the observers of an error that is about to reach the code under test from inside a call. Gives the error back. */
export function thrownInCall(error: unknown, call: MemberOf & Partial<Call>): unknown {
  notify((observer) => observer.errorThrown?.(error, call))
  return error
}

/** Tells the observers that the code under test may handle this error. Gives the error back. */
export function intended(error: unknown): unknown {
  notify((observer) => observer.errorIntended?.(error))
  return error
}
