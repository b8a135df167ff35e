// An error that arises inside a call goes to the code under test, which may catch it. One that means "this test is
// wrong" must fail the test all the same.
import { isOurError } from '../base/errors.js'
import { inMode } from '../base/mode.js'
import { shared } from '../base/shared-state.js'
import { isDeferred } from '../lifecycle/deferred.js'
import { isFakeValue } from '../values/fake-mark.js'
import { isObject } from '../values/reflection.js'
import type { Call } from './call.js'
import { deferUnlessExamined, isFailedAssertion } from './swallowed-failure.js'

/** The errors that need no further look, as they pass through the calls around the one that threw them. */
const settled = shared('settledErrors', () => new WeakSet<object>())

/** Gives the error back. It is thrown on purpose, so the code under test may handle it. */
export function letPass(error: unknown): unknown {
  if (isObject(error)) inMode('internal', () => settled.add(error))
  return error
}

/** Gives the error back, to be thrown. If it is ours or a failed assertion, it also fails the test at its end. */
export function keepIfSwallowed(
  error: unknown,
  call: Pick<Call, 'double' | 'member'> & Partial<Call>,
): unknown {
  inMode('internal', () => {
    if (!isObject(error) || isFakeValue(error) || settled.has(error) || isDeferred(error)) return
    if (!isOurError(error) && !isFailedAssertion(error, call)) return
    settled.add(error)
    deferUnlessExamined(error as Error, call)
  })
  return error
}
