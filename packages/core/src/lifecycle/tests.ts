// Starts and ends tests, and opens, closes and retires their scopes.
import { WeakMap } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { notify } from '../state/observers.js'
import { hasOtherRelease, runState } from '../state/run-state.js'
import type { Scope, Test, TestResult } from '../state/test-types.js'
import { isOpen } from './current.js'
import { combine, failFile, runChecks } from './deferred.js'
import { restorePatches } from './patches.js'

/** How a test ended, as far as its runner knows. */
export interface TestEnding extends TestResult {
  /** Whether the runner will take no more errors for the test, because it skipped itself or its run was cancelled. */
  readonly abandoned?: boolean
}

const TWO_RELEASES =
  "Two releases of @truefake/core are loaded, and can't clean up after each other, so a failure may be lost. " +
  'Upgrade whatever depends on the earlier one: npm ls @truefake/core shows it.'

function restorePatchesOf(scope: Scope): Error[] {
  return restorePatches(runState.patches.filter((patch) => patch.scope === scope))
}

/** Retires the scopes that are closed. Their calls are then forgotten. */
export function retireScopes(): void {
  for (const scope of runState.scopes) {
    if (isOpen(scope)) continue
    scope.states = undefined
    for (const test of scope.ended.splice(0)) notify((observer) => observer.testRetired?.(test))
    // A late callback may have patched something after the scope closed.
    failFile(restorePatchesOf(scope))
  }
  runState.scopes = runState.scopes.filter(isOpen)
}

/** Starts a test, at the top level or inside `parent`. It joins the open scope there, or opens a new one. */
export function startTest(parent: Test | undefined, name?: string): Test {
  let scope = parent ? parent.inner : runState.scopes[0]
  if (scope && isOpen(scope)) {
    scope.overlapped = true
  } else {
    retireScopes()
    scope = { running: [], ended: [], states: new WeakMap(), deferred: [], undo: [], overlapped: false }
    runState.scopes.push(scope)
    runState.scopesOpened++
    if (parent) parent.inner = scope
  }
  const test: Test = {
    scope,
    name,
    beganAt: ++runState.clock,
    endedAt: undefined,
    deferred: [],
    inner: undefined,
    unfinished: undefined,
  }
  scope.running.push(test)
  return test
}

/** Runs the checks that the test has deferred so far, and gives their failures. */
function takeFailures(test: Test, ending: TestEnding): Error[] {
  const checks = test.deferred.splice(0)
  test.unfinished = undefined
  return runChecks(ending.abandoned ? checks.filter(({ kind }) => kind === 'failure') : checks, ending)
}

/** Gives the failure of the checks that the test has deferred so far. The test goes on, and nothing is undone. */
export function checkTest(test: Test, ending: TestEnding): Error | undefined {
  const errors = takeFailures(test, ending)
  for (const error of errors) notify((observer) => observer.checkFailed?.(test, error))
  return combine(errors.filter((error) => !ending.isReported?.(error)))
}

/** Runs the test's deferred checks and, if it was the last of its scope, undoes what the scope did. Gives the failures. */
function closeTest(test: Test, ending: TestEnding): Error[] {
  if (test.endedAt !== undefined) return []
  const { scope } = test
  const errors = test.inner ? [...test.inner.running].flatMap((inner) => closeTest(inner, ending)) : []
  test.endedAt = ++runState.clock
  scope.running.splice(scope.running.indexOf(test), 1)
  scope.ended.push(test)
  errors.push(...takeFailures(test, ending))
  for (const error of errors) notify((observer) => observer.checkFailed?.(test, error))
  if (hasOtherRelease()) errors.push(new UsageError(TWO_RELEASES))
  if (isOpen(scope)) return errors
  failFile(runChecks(scope.deferred.splice(0)))
  while (scope.undo.length > 0) scope.undo.pop()?.()
  return [...errors, ...restorePatchesOf(scope)]
}

/** Undoes what the test did, and gives the failure of its deferred checks. */
export function finishTest(test: Test, ending: TestEnding = {}): Error | undefined {
  const errors = closeTest(test, ending).filter((error) => !ending.isReported?.(error))
  if (!ending.abandoned) return combine(errors)
  failFile(errors)
  return undefined
}
