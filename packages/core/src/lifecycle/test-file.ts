// One test file under an adapter.
import { UsageError } from '../base/errors.js'
import { inMode } from '../base/mode.js'
import { takeTestersFrom } from '../values/user-testers.js'
import { isOpen } from './current.js'
import { combine, NO_CERTAIN_TEST, runChecks } from './deferred.js'
import { finishTest, retireScopes, startTest, type Ending } from './tests.js'
import { timeline, type Runner, type Test } from './timeline.js'

export interface TestFile {
  beginTest(): Test
  /** Gives what the test still owes. */
  endTest(test: Test, ending: Ending): Error | undefined
  /** Gives what no single test owes. */
  end(isReported: (error: Error) => boolean): Error | undefined
}

export function isFileRegistered(key: unknown): boolean {
  return timeline.file !== undefined && timeline.file.key === key
}

function abandonTests(): void {
  for (const test of [...(timeline.scopes[0]?.running ?? [])]) finishTest(test, { abandoned: true })
  retireScopes()
}

export function openFile(key: unknown, runner: Runner): TestFile {
  const file: NonNullable<typeof timeline.file> = { key, deferred: [], open: runner.hasHooks() }
  abandonTests()
  timeline.file = file
  timeline.runner = runner
  takeTestersFrom(() => runner.testers())
  const forgetReported = (isReported: (error: Error) => boolean): void => {
    file.deferred = file.deferred.filter(({ kind, collect }) => {
      const error = kind === 'failure' ? collect() : undefined
      return !error || !isReported(error)
    })
  }
  return {
    beginTest: () => inMode('internal', () => startTest(undefined)),
    endTest: (test, ending) =>
      inMode('internal', () => {
        const error = finishTest(test, ending)
        if (ending.isReported) forgetReported(ending.isReported)
        return error
      }),
    end: (isReported) =>
      inMode('internal', () => {
        abandonTests()
        file.open = false
        forgetReported(isReported)
        return combine(runChecks(file.deferred.splice(0)), NO_CERTAIN_TEST)
      }),
  }
}

/** An adapter is loaded, but nothing will end the running test: not its hooks, and no `endTest`. */
export function areHooksMissing(): boolean {
  return (
    timeline.runner !== undefined &&
    !timeline.scopes.some(isOpen) &&
    !(timeline.file?.open && timeline.runner.hasHooks())
  )
}

export function missingHooks(what: string): string {
  return `${what} relies on truefake's per-test hooks, and they are missing in this test file. ${timeline.runner?.remedy}`
}

export function requireHooks(what: string): void {
  if (areHooksMissing()) throw new UsageError(missingHooks(what))
}
