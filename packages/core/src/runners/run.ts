// What the set-up entries for Mocha, node:test and Bun share. None of those runners says when a test file ends, so
// all that a process runs counts as one file.
import { WeakSet } from '../base/built-ins.js'
import { abandonRunningTests } from '../lifecycle/attempts.js'
import { NO_EVIDENCE } from '../lifecycle/current.js'
import { combine, describeFurther, NO_CERTAIN_TEST, runChecks } from '../lifecycle/deferred.js'
import { notesOn } from '../lifecycle/failure-notes.js'
import { isFileRegistered, WHOLE_RUN } from '../lifecycle/test-file.js'
import { checkTest, finishTest, startTest } from '../lifecycle/tests.js'
import { isObject } from '../reflection/reflection.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Test } from '../state/test-types.js'

/** What a set-up entry knows of its runner. */
export interface RunnerFacts {
  readonly name: string
  /** The command that loads the entry. */
  readonly command: string
  /** Whether the test's own function is running, and not one of its hooks. */
  isInBody(test: Test): boolean
  /** False where tests may run that the entry doesn't hear of. */
  hasHooks?(): boolean
  /** The test whose async work is running, if the runner can tell. */
  readonly followedTest?: (() => Test | undefined) | undefined
}

/** What the end of a test adds to its runner's verdict. */
export interface Verdict {
  /** The failure of the deferred checks, if the test had not failed before them. */
  readonly error: Error | undefined
  /** The text to add to `error`, or else to the failure that the test had: the notes, and further failures. */
  readonly remarks: string | undefined
}

/** The errors that the runner has reported for tests, so that the end of the run doesn't report them again. */
const reported = new WeakSet<object>()

/** Whether some copy of a set-up entry, such as the CommonJS one, has been loaded in this process. */
export function isSetUp(): boolean {
  return isFileRegistered(WHOLE_RUN)
}

/** Starts to keep the failures that belong to no test. */
export function openRun(facts: RunnerFacts): void {
  // Jest's `expect` package may have been loaded first, and has its own ways to compare.
  const { testers = () => [], readsToDiff } = runState.runner ?? {}
  runState.file = { key: WHOLE_RUN, deferred: [], finalChecks: [], open: true }
  runState.runner = {
    version: () => facts.name,
    hasHooks: facts.hasHooks ?? (() => true),
    remedy: () => `Load truefake's set-up before all test files: ${facts.command}`,
    currentTask: () => undefined,
    isInBody: facts.isInBody,
    codeOwner() {
      const test = facts.followedTest?.()
      return test ? { kind: 'test', test } : NO_EVIDENCE
    },
    testers,
    readsToDiff,
  }
}

/** Gives the failures that belong to no single test. */
export function closeRun(): Error | undefined {
  return inMode('internal', () => {
    const { file } = runState
    if (!file?.open) return undefined
    abandonRunningTests()
    file.open = false
    const isReported = (error: Error): boolean => reported.has(error)
    const errors = runChecks(file.deferred.splice(0), { isReported }).filter((error) => !isReported(error))
    // A filter may have left tests out, and these runners don't say so.
    const final = file.finalChecks.splice(0).flatMap((check) => check(false))
    return combine([...errors, ...final], NO_CERTAIN_TEST)
  })
}

export function startRunnersTest(name?: string, parent?: Test): Test {
  return inMode('internal', () => startTest(parent, name))
}

function judge(test: Test, failures: readonly unknown[], check: typeof checkTest): Verdict {
  return inMode('internal', () => {
    for (const failure of failures) if (isObject(failure)) reported.add(failure)
    const failed = failures.length > 0
    const error = check(test, { failed, isReported: (each) => failures.includes(each) })
    if (!failed) return { error, remarks: error && notesOn(test, [error]) }
    const remarks = [error && describeFurther(error), notesOn(test, error ? [...failures, error] : failures)]
    return { error: undefined, remarks: remarks.filter(Boolean).join('\n\n') || undefined }
  })
}

/** Runs the checks that the test has deferred so far, and undoes nothing. `failures` have failed the test already. */
export function judgeSoFar(test: Test, failures: readonly unknown[]): Verdict {
  return judge(test, failures, checkTest)
}

/** Runs the test's deferred checks, and cleans up after it. */
export function judgeAndEnd(test: Test, failures: readonly unknown[]): Verdict {
  return judge(test, failures, finishTest)
}

/** Cleans up after a test that its runner has failed already, or is going to run again. */
export function endFailedTest(test: Test): void {
  inMode('internal', () => finishTest(test, { failed: true }))
}

/** Cleans up after a test that skipped itself. An error that was swallowed before that fails the run. */
export function endSkippedTest(test: Test): void {
  inMode('internal', () => finishTest(test, { abandoned: true }))
}
