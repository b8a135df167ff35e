// `beginTest` and `endTest`, with which the user marks tests in a runner that has no adapter and no set-up entry.
import { Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isObject } from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import type { Test } from '../state/test-types.js'
import { print } from '../text/print.js'
import { addNotes, notesOn } from './failure-notes.js'
import { finishTest, startTest } from './tests.js'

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
 * Starts a test, in a runner that has no adapter and no set-up entry.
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

/** The runner's own test, if an adapter is running one. A test from `beginTest` then runs inside it. */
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
        'This test has ended already, but endTest was never called for a test that began before it, so nothing is being cleaned up. ' +
          "A subtest or a concurrent test may have overwritten the handle that beginTest() returned: keep each test's handle apart.",
      )
    }
    const isRunning = test.endedAt === undefined
    const error = finishTest(test, { failed: isObject(failure) })
    // Inside a runner's own test, that test may catch the error, and it gets notes of its own if it fails.
    const errors = (adapterTest() ? [failure] : [failure, error]).filter(isObject)
    if (isRunning) explainLast(test, errors)
    notify((observer) => observer.testRetired?.(test))
    if (error) throw error
  })
}

/** The last error gets the notes, because a runner that is given two errors shows only that one. */
function explainLast(test: Test, errors: readonly object[]): void {
  const last = errors.at(-1)
  const notes = last && notesOn(test, errors)
  if (notes) addNotes(last, notes)
}
