// Answers "whose doing is this?" for a call, a stub or a deferred check.
import type { Origin } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import type { Scope, Test } from '../state/test-types.js'

export function isOpen(scope: Scope): boolean {
  return scope.running.length > 0
}

/**
 * The running test whose code this is, if that is certain. Where the runner can't say, the test that made
 * `double` decides between overlapping tests, and rules out the running one if it was another.
 */
export function currentTest(double?: Origin): Test | undefined {
  const place = runState.runner?.locate()
  if (typeof place === 'string' || place?.endedAt !== undefined) return undefined
  if (place && !place.inner) return place
  const maker = double?.createdInTest
  let test = place
  for (let scope = place ? place.inner : runState.scopes[0]; scope && isOpen(scope); scope = test?.inner) {
    if (scope.running.length === 1) test = scope.running[0]
    else if (maker && scope.running.includes(maker)) test = maker
    else return undefined
  }
  return !place && maker?.endedAt !== undefined ? undefined : test
}

/** The scope that is to undo what happens now. Undefined outside tests, where things stay. */
export function currentScope(test: Test | undefined): Scope | undefined {
  return test ? test.scope : runState.scopes.length > 0 ? locateScope() : undefined
}

function locateScope(): Scope | undefined {
  const place = runState.runner?.locate()
  if (place === 'outside') return undefined
  const isLateCallback = typeof place === 'object'
  return runState.scopes.findLast(isOpen) ?? (isLateCallback ? runState.scopes[0] : undefined)
}

/** Whether the code that is running is this test's, which may have ended. False where the runner can't say. */
export function isCodeOf(test: Test): boolean {
  return runState.runner?.locate(test) === test
}

/** Whether `test` had ended before the asking test began. Only a scope of overlapping tests holds both. */
export function isPast(test: Test | undefined, asking: Test | undefined): boolean {
  const endedAt = test?.endedAt
  if (!test?.scope.overlapped || endedAt === undefined) return false
  const askers = asking?.scope === test.scope ? [asking] : test.scope.running
  return askers.length > 0 && askers.every((asker) => asker.beganAt > endedAt)
}
