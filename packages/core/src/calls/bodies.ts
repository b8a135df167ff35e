// Runs a function that the test gave as the behaviour of a member.
import { apply, execution, inMode } from '../base/mode.js'
import { isFakeValue } from '../values/fake-mark.js'
import { isObject, type AnyFunction } from '../values/kinds.js'
import { observe } from '../values/promises.js'
import type { Call } from './call.js'
import { noteBody } from './clues.js'
import { keepIfSwallowed } from './swallowed.js'

/** That of an async function's promise, whatever has replaced the global. */
const PROMISE = Object.getPrototypeOf((async () => {})()) as object

/** A promise with a `constructor` of its own is being observed already: the body gave it before. */
function isFreshPromise(value: object): value is Promise<unknown> {
  return (
    !isFakeValue(value) && Object.getPrototypeOf(value) === PROMISE && !Object.hasOwn(value, 'constructor')
  )
}

/** An assertion that fails in the body, at once or after an `await`, fails the test whoever catches it. */
export function runBody(call: Call, body: AnyFunction, args: unknown[]): unknown {
  if (execution.mode !== 'live') return apply(body, call.self, args)
  if (!call.stub) inMode('internal', () => noteBody(call))
  let result: unknown
  try {
    result = apply(body, call.self, args)
  } catch (error) {
    throw keepIfSwallowed(error, call)
  }
  inMode('internal', () => {
    if (!isObject(result) || !isFreshPromise(result)) return
    observe(result, (kind, error) => kind === 'rejected' && keepIfSwallowed(error, call))
  })
  return result
}
