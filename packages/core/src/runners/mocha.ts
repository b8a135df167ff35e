// Mocha reports a pass before the `afterEach` hooks, and a throw in one of those drops the remaining tests. So a test
// is checked when its function ends, and cleaned up in the last hook.
import { nodeBuiltin, Reflect } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { addNotes, copyWithNotes } from '../lifecycle/failure-notes.js'
import { isObject } from '../reflection/reflection.js'
import type { Test } from '../state/test-types.js'
import {
  closeRun,
  endFailedTest,
  endSkippedTest,
  isSetUp,
  judgeAndEnd,
  judgeSoFar,
  openRun,
  startRunnersTest,
  type RunnerFacts,
} from './run.js'

type Done = (failure?: unknown) => void

interface MochaTest {
  readonly title: string
  fn: (done?: Done) => unknown
  /** Unset if a `beforeEach` hook failed, or if the test is going to be retried. */
  readonly state?: 'passed' | 'failed' | 'pending'
  readonly pending: boolean
  readonly err?: unknown
}

type Hook = (this: Context) => void

/** The `this` of a hook. */
interface Context {
  readonly currentTest: MochaTest
  /** The hook itself. `error` fails the current test, and lets the others run. */
  readonly test: {
    readonly parent: Record<'afterEach' | 'afterAll', (title: string, hook: Hook) => void>
    error(error: Error): void
  }
}

/** One run of a test: the first, or a retry. */
interface Attempt {
  readonly test: Test
  phase: 'before the body' | 'in the body' | 'checked'
}

let attempt: Attempt | undefined

const MOCHA: RunnerFacts = {
  name: 'Mocha',
  command: 'mocha --require @truefake/core/mocha',
  isInBody: () => attempt?.phase === 'in the body',
}

/** Checks the test as its function ends. Gives what Mocha is to report: nothing for a pass, or one failure. */
function checkBody(checked: Attempt, task: MochaTest, failures: readonly unknown[]): readonly unknown[] {
  // `this.skip()` ends the function with a throw, and a function that has timed out may end long after its test.
  if (task.pending || task.state || checked !== attempt || checked.phase === 'checked') return failures
  checked.phase = 'checked'
  const { error, remarks } = judgeSoFar(checked.test, failures)
  const failure = error ?? failures[0]
  if (remarks && isObject(failure) && 'message' in failure) return [copyWithNotes(failure as Error, remarks)]
  return error ? [error] : failures
}

/** Has the test's function checked when it returns, throws, settles or calls `done`. */
function checkWhenBodyEnds(checked: Attempt, task: MochaTest): void {
  const body = task.fn
  const end = (...failures: unknown[]): void => {
    for (const failure of checkBody(checked, task, failures)) throw failure
  }
  task.fn = function (this: unknown, done?: Done): unknown {
    // A retry is a copy of the test, and must get the user's own function.
    task.fn = body
    checked.phase = 'in the body'
    const checkingDone: Done = (failure) => done?.(...checkBody(checked, task, failure ? [failure] : []))
    let result: unknown
    try {
      result = Reflect.apply(body, this, done ? [checkingDone] : [])
    } catch (failure) {
      return end(failure)
    }
    if (done) return result
    const promise = result as Partial<PromiseLike<unknown>> | undefined
    return typeof promise?.then === 'function' ? promise.then(() => end(), end) : end()
  }
}

function endAttempt(this: Context): void {
  if (!attempt) return
  const { test, phase } = attempt
  const { state, pending, err } = this.currentTest
  attempt = undefined
  if (pending) return endSkippedTest(test)
  if (!state) return endFailedTest(test)
  if (phase === 'checked') {
    // What is left arose in the `afterEach` hooks.
    const { error, remarks } = judgeAndEnd(test, [])
    if (error) this.test.error(remarks ? copyWithNotes(error, remarks) : error)
    return
  }
  // A timeout or an uncaught exception has failed the test. Mocha prints that error when the run ends.
  const { remarks } = judgeAndEnd(test, [err])
  if (remarks && isObject(err)) addNotes(err, remarks)
}

function endRun(): void {
  const error = closeRun()
  // With --parallel or --watch, this process goes on to load more test files.
  openRun(MOCHA)
  if (error) throw error
}

/** The root hooks that Mocha takes from a module that `--require` has loaded. */
export interface RootHooks {
  beforeAll(): void
  beforeEach(): void
}

const HOOKS: RootHooks = {
  beforeAll(this: Context) {
    // Mocha runs a suite's hooks oldest first. Added now, ours come after those at the top of the test files.
    this.test.parent.afterEach('truefake', endAttempt)
    this.test.parent.afterAll('truefake', endRun)
  },
  beforeEach(this: Context) {
    // A hook that threw may have kept the last one from running.
    if (attempt) endFailedTest(attempt.test)
    attempt = { test: startRunnersTest(this.currentTest.title), phase: 'before the body' }
    checkWhenBodyEnds(attempt, this.currentTest)
  },
}

export function setUpMocha(): RootHooks {
  if (isSetUp()) return { beforeAll() {}, beforeEach() {} }
  // Mocha defines its globals only after it has taken the root hooks.
  if ('it' in globalThis || 'suite' in globalThis) {
    throw new UsageError(
      `Mocha takes no root hooks from a test file or from --file. Load truefake's set-up with: ${MOCHA.command}`,
    )
  }
  openRun(MOCHA)
  const process = nodeBuiltin('node:process') as
    { once(event: string, listener: () => void): void } | undefined
  // A callback may outlive the last hook.
  process?.once('beforeExit', () => {
    const error = closeRun()
    if (error) throw error
  })
  return HOOKS
}
