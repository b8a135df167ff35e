// One test file under an adapter.
import { UsageError } from '../base/errors.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { OpenFile, Runner, Test } from '../state/test-types.js'
import { isOpen } from './current.js'
import { combine, NO_CERTAIN_TEST, runChecks } from './deferred.js'
import { finishTest, retireScopes, startTest, type TestEnding } from './tests.js'

export interface TestFile {
  beginTest(name?: string): Test
  /** Gives the failure of the test's deferred checks. */
  endTest(test: Test, ending: TestEnding): Error | undefined
  /** Gives the failures that belong to no single test. */
  end(isReported: (error: Error) => boolean, allTestsRan?: boolean): Error | undefined
}

export function isFileRegistered(key: unknown): boolean {
  return runState.file !== undefined && runState.file.key === key
}

function abandonTests(): void {
  for (const test of [...(runState.scopes[0]?.running ?? [])]) finishTest(test, { abandoned: true })
  retireScopes()
}

export function openFile(key: unknown, runner: Runner): TestFile {
  const file: OpenFile = { key, deferred: [], finalChecks: [], open: runner.hasHooks() }
  abandonTests()
  runState.file = file
  runState.runner = runner
  const forgetReported = (isReported: (error: Error) => boolean): void => {
    file.deferred = file.deferred.filter(({ kind, collect }) => {
      const error = kind === 'failure' ? collect({ isReported }) : undefined
      return !error || !isReported(error)
    })
  }
  return {
    beginTest: (name) => inMode('internal', () => startTest(undefined, name)),
    endTest: (test, ending) =>
      inMode('internal', () => {
        const error = finishTest(test, ending)
        if (ending.isReported && file.deferred.length > 0) forgetReported(ending.isReported)
        return error
      }),
    end: (isReported, allTestsRan = false) =>
      inMode('internal', () => {
        abandonTests()
        file.open = false
        forgetReported(isReported)
        const errors = runChecks(file.deferred.splice(0), { isReported })
        const final = file.finalChecks.splice(0).flatMap((check) => check(allTestsRan))
        return combine([...errors, ...final], errors.length > 0 ? NO_CERTAIN_TEST : undefined)
      }),
  }
}

/** Stands for the test file, while an adapter is going to end it. */
export function currentFile(): OpenFile | undefined {
  return runState.file?.open && runState.runner?.hasHooks() ? runState.file : undefined
}

/**
 * Runs `check` when the file ends, and fails the file with its errors. A test that was skipped or failed has not run.
 * False where nothing will end the file.
 */
export function checkAtFileEnd(check: (allTestsRan: boolean) => readonly Error[]): boolean {
  return currentFile() !== undefined && runState.file?.finalChecks.push(check) !== undefined
}

/** For a runner whose inside is not as an adapter needs it. `what` says how, as in "it has no such state". */
export function unsupportedRunner(what: string): UsageError {
  return new UsageError(
    `truefake does not work with ${runState.runner?.version() ?? 'this test runner'}: ${what}. ` +
      'Upgrade truefake, or go back to an earlier version of the runner.',
  )
}

/** An adapter is loaded, but nothing will end the running test: not its hooks, and no `endTest`. */
export function areHooksMissing(): boolean {
  return (
    runState.runner !== undefined &&
    !runState.scopes.some(isOpen) &&
    !(runState.file?.open && runState.runner.hasHooks())
  )
}

export function missingHooks(what: string): string {
  return `${what} relies on truefake's per-test hooks, and they are missing in this test file. ${runState.runner?.remedy}`
}

export function requireHooks(what: string): void {
  if (areHooksMissing()) throw new UsageError(missingHooks(what))
}

export function isImported(): boolean {
  return runState.isImported
}
