// Takes the place of the project's reporters in Jest. It tells the command how each test file ended.
import { PROGRESS_FILE, RESULT_FILE, type FileResult, type RunResult } from '../records.js'
import { writeToRun } from '../run-directory.js'

interface JestFileResult {
  readonly testFilePath: string
  readonly testExecError?: { readonly message?: string }
  readonly failureMessage?: string | null
}

interface JestResults {
  readonly numTotalTestSuites: number
  readonly testResults: readonly JestFileResult[]
  readonly runExecError?: { readonly message?: string }
}

function resultOf({ testFilePath, testExecError, failureMessage }: JestFileResult): FileResult {
  return testExecError
    ? { file: testFilePath, state: 'broken', error: failureMessage ?? testExecError.message }
    : { file: testFilePath, state: 'ran' }
}

export default class JestReporter {
  onTestResult(_test: unknown, _result: unknown, { testResults, numTotalTestSuites }: JestResults): void {
    writeToRun(PROGRESS_FILE, `${testResults.length} of ${numTotalTestSuites} files`)
  }

  onRunComplete(_contexts: unknown, { testResults, numTotalTestSuites, runExecError }: JestResults): void {
    const isWhole = !runExecError && testResults.length === numTotalTestSuites
    const result: RunResult = {
      files: testResults.map(resultOf),
      modules: [],
      problem: isWhole
        ? undefined
        : `Jest stopped after ${testResults.length} of ${numTotalTestSuites} test files` +
          `${runExecError?.message ? `: ${runExecError.message}` : ''}. Make the suite run to its end, without --bail.`,
    }
    writeToRun(RESULT_FILE, JSON.stringify(result))
  }
}
