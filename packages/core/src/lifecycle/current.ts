// Answers "which test is doing this?" for a call, a stub or a deferred check.
import type { Origin } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import type { CodeOwner, Scope, Test } from '../state/test-types.js'

export const NO_EVIDENCE: CodeOwner = { kind: 'no evidence' }

function codeOwner(): CodeOwner {
  return runState.runner?.codeOwner() ?? NO_EVIDENCE
}

export function isOpen(scope: Scope): boolean {
  return scope.running.length > 0
}

/** The test whose async work is running, which may have ended. Undefined where tests aren't followed. */
export function followedTest(): Test | undefined {
  const owner = codeOwner()
  return owner.kind === 'test' ? owner.test : undefined
}

/**
 * The running test whose code this is, if that is certain. Where tests aren't followed, it is the only running test,
 * unless an earlier test made `double`. Among overlapping tests it is then the one that made `double`.
 */
export function currentTest(double?: Origin): Test | undefined {
  const owner = codeOwner()
  if (owner.kind === 'no test' || owner.kind === 'ambiguous') return undefined
  const followed = owner.kind === 'test' ? owner.test : undefined
  const maker = double?.createdInTest
  if ((followed ?? maker)?.endedAt !== undefined) return undefined
  // `beginTest()` may have begun tests inside the runner's own, so this goes down to the innermost.
  let test = followed
  for (let scope = test ? test.inner : runState.scopes[0]; scope && isOpen(scope); scope = test?.inner) {
    if (scope.running.length === 1) test = scope.running[0]
    else if (maker && scope.running.includes(maker)) test = maker
    else return undefined
  }
  return test
}

/** The scope whose end is to undo what happens now. Undefined outside tests, where stubs and patches stay. */
export function currentScope(test: Test | undefined): Scope | undefined {
  if (test) return test.scope
  if (runState.scopes.length === 0) return undefined
  const { kind } = codeOwner()
  if (kind === 'no test') return undefined
  // What a late callback does between two tests is undone when the next one starts.
  return runState.scopes.findLast(isOpen) ?? (kind === 'test' ? runState.scopes[0] : undefined)
}

/** Whether the running code is async work of `test`, which may have ended. False where tests aren't followed. */
export function isCodeOf(test: Test): boolean {
  return followedTest() === test
}

/** Whether `test` had ended before `asking` began. Only a scope of overlapping tests can hold two such tests. */
export function isPast(test: Test | undefined, asking: Test | undefined): boolean {
  const endedAt = test?.endedAt
  if (!test?.scope.overlapped || endedAt === undefined) return false
  const askers = asking?.scope === test.scope ? [asking] : test.scope.running
  return askers.length > 0 && askers.every((asker) => asker.beganAt > endedAt)
}
