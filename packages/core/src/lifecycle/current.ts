// Answers "whose doing is this?" for a call, a stub or a deferred check.
import { timeline, type Scope, type Test } from './timeline.js'

/** Something that may remember the test that made it. */
export interface Origin {
  readonly createdInTest?: Test | undefined
}

export function isOpen(scope: Scope): boolean {
  return scope.running.length > 0
}

/**
 * The running test whose code this is, if that is certain. Where the runner can't say, the test that made
 * `double` decides between overlapping tests, and rules out the running one if it was another.
 */
export function currentTest(double?: Origin): Test | undefined {
  const place = timeline.runner?.locate()
  if (typeof place === 'string' || place?.endedAt !== undefined) return undefined
  if (place && !place.inner) return place
  const maker = double?.createdInTest
  let test = place
  for (let scope = place ? place.inner : timeline.scopes[0]; scope && isOpen(scope); scope = test?.inner) {
    if (scope.running.length === 1) test = scope.running[0]
    else if (maker && scope.running.includes(maker)) test = maker
    else return undefined
  }
  return !place && maker?.endedAt !== undefined ? undefined : test
}

/** The scope that is to undo what happens now. Undefined outside tests, where things stay. */
export function currentScope(test: Test | undefined): Scope | undefined {
  return test ? test.scope : timeline.scopes.length > 0 ? locateScope() : undefined
}

function locateScope(): Scope | undefined {
  const place = timeline.runner?.locate()
  if (place === 'outside') return undefined
  const isLateCallback = typeof place === 'object'
  return timeline.scopes.findLast(isOpen) ?? (isLateCallback ? timeline.scopes[0] : undefined)
}

/** Whether the code that is running is this test's, which may have ended. False where the runner can't say. */
export function isCodeOf(test: Test): boolean {
  return timeline.runner?.locate(test) === test
}

/** Whether `test` had ended before the asking test began. Only a scope of overlapping tests holds both. */
export function isPast(test: Test | undefined, asking: Test | undefined): boolean {
  const endedAt = test?.endedAt
  if (!test?.scope.overlapped || endedAt === undefined) return false
  const askers = asking?.scope === test.scope ? [asking] : test.scope.running
  return askers.length > 0 && askers.every((asker) => asker.beganAt > endedAt)
}
