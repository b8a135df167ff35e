import { UsageError } from '../base/errors.js'
import { isObject } from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import { notify } from '../state/observers.js'
import { hasOtherRelease, runState } from '../state/run-state.js'
import type { Scope, Test, TestResult } from '../state/test-types.js'
import { print } from '../text/print.js'
import { isOpen } from './current.js'
import { combine, failFile, runChecks } from './deferred.js'
import { notesOn, withNotes } from './failure-notes.js'
import { restorePatches } from './patches.js'

/** How a test ended, as far as its runner knows. */
export interface TestEnding extends TestResult {
  /** The runner will hear no more of this test: it was skipped midway, or left behind. */
  readonly abandoned?: boolean
}

const TWO_RELEASES =
  "Two releases of @truefake/core are loaded, and can't clean up after each other, so a failure may be lost. " +
  'Upgrade whatever depends on the earlier one: npm ls @truefake/core shows it.'

function restorePatchesOf(scope: Scope): Error[] {
  return restorePatches(runState.patches.filter((patch) => patch.scope === scope))
}

/** Retires the scopes that are closed, and with them their calls. */
export function retireScopes(): void {
  for (const scope of runState.scopes) {
    if (isOpen(scope)) continue
    scope.states = undefined
    for (const test of scope.ended.splice(0)) notify((observer) => observer.testRetired?.(test))
    // A late callback may have patched something after the scope closed.
    if (runState.patches.length > 0) failFile(restorePatchesOf(scope))
  }
  runState.scopes = runState.scopes.filter(isOpen)
}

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

function closeTest(test: Test, ending: TestEnding): Error[] {
  if (test.endedAt !== undefined) return []
  const { scope } = test
  const errors = test.inner ? [...test.inner.running].flatMap((inner) => closeTest(inner, ending)) : []
  test.endedAt = ++runState.clock
  scope.running.splice(scope.running.indexOf(test), 1)
  scope.ended.push(test)
  const checks = test.deferred.splice(0)
  errors.push(
    ...runChecks(ending.abandoned ? checks.filter(({ kind }) => kind === 'failure') : checks, ending),
  )
  for (const error of errors) notify((observer) => observer.checkFailed?.(test, error))
  if (hasOtherRelease()) errors.push(new UsageError(TWO_RELEASES))
  if (isOpen(scope)) return errors
  if (scope.deferred.length > 0) failFile(runChecks(scope.deferred.splice(0)))
  while (scope.undo.length > 0) scope.undo.pop()?.()
  return runState.patches.length > 0 ? [...errors, ...restorePatchesOf(scope)] : errors
}

/** Undoes what the test did, and gives the failure of its deferred checks. */
export function finishTest(test: Test, ending: TestEnding = {}): Error | undefined {
  const found = closeTest(test, ending)
  if (found.length === 0) return undefined
  const errors = found.filter((error) => !ending.isReported?.(error))
  if (!ending.abandoned) return combine(errors)
  failFile(errors)
  return undefined
}

const TEST: unique symbol = Symbol.for('truefake.test')

/**
 * What `beginTest` gives, for `endTest` to take.
 *
 * @example
 * const handle: TestHandle = beginTest()
 */
export interface TestHandle {
  readonly [Symbol.toStringTag]: 'TestHandle'
}

/**
 * Starts a test, in a runner that has no adapter.
 *
 * @example
 * beforeEach((context) => {
 *   const test = beginTest()
 *   ;(context as TestContext).after(() => endTest(test))
 * })
 */
export function beginTest(): TestHandle {
  return enter(beginTest, () => {
    const handle: TestHandle = { [Symbol.toStringTag]: 'TestHandle' }
    return Object.defineProperty(handle, TEST, { value: startTest(adapterTest()) })
  })
}

/** Under an adapter, a test begun by hand runs inside the runner's own. */
function adapterTest(): Test | undefined {
  if (!runState.runner?.hasHooks()) return undefined
  const owner = runState.runner.codeOwner()
  if (owner.kind === 'test') return owner.test.endedAt === undefined ? owner.test : undefined
  if (owner.kind !== 'no evidence') return undefined
  const running = runState.scopes[0]?.running
  return running?.length === 1 ? running[0] : undefined
}

/**
 * Ends a test: restores real objects, stops its stubs, and throws what only the end can tell, such as a
 * swallowed strict violation or an unmet `.expected` stub. Given the error that failed the test, it adds the notes on
 * the test's doubles to that error.
 *
 * @example
 * afterEach(() => endTest(test))
 */
export function endTest(handle: TestHandle, failure?: unknown): void {
  enter(endTest, () => {
    const test = (handle as { [TEST]?: Test } | undefined)?.[TEST]
    if (!test) throw new UsageError(`endTest takes what beginTest() returned, but got ${print(handle)}.`)
    if (test.endedAt !== undefined && test.scope.running.some((other) => other.beganAt < test.beganAt)) {
      throw new UsageError(
        'This test has ended already, while one that began before it never has, so nothing is being cleaned up. ' +
          "A subtest or a concurrent test may have overwritten its handle: keep each test's handle apart.",
      )
    }
    const isRunning = test.endedAt === undefined
    const error = finishTest(test, { failed: isObject(failure) })
    // Inside a runner's own test, that test may catch the error, and it gets notes of its own if it fails.
    const errors = (adapterTest() ? [failure] : [failure, error]).filter(isObject)
    if (isRunning) addNotes(test, errors)
    notify((observer) => observer.testRetired?.(test))
    if (error) throw error
  })
}

/** The last error gets them: a runner that is given two shows only one. */
function addNotes(test: Test, errors: readonly object[]): void {
  const last = errors.at(-1)
  const notes = last && notesOn(test, errors)
  if (!notes) return
  for (const [key, value] of Object.entries(withNotes(last, notes)))
    Reflect.defineProperty(last, key, { value, writable: true, configurable: true })
}
