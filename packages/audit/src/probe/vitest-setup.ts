// The first setup file of each test file in Vitest. It tells the recorder what happens in that file.
import { runInThisContext } from 'node:vm'
import type * as Vitest from 'vitest'
import type { RunnerTask, RunnerTestCase } from 'vitest'
import type { Frame } from '../recorder/stacks.js'
import type { Place, TestStatus } from '../records.js'
import { offerRecorder, PROCESS_KEY } from '../keys.js'
import type { Recorder } from './load-recorder.js'
import { keepSnapshotsUnwritten } from '../../../commands/src/snapshots.js'

/** What the audit reads of Vitest's worker. */
interface Worker {
  readonly filepath: string
  readonly config: { readonly setupFiles: readonly string[] }
  readonly current?: RunnerTask
}

/** What stays from one test file to the next under `isolate: false`. */
interface Realm {
  /** Vitest's own formatter, which knows its source maps. The project may replace it later, with source-map-support. */
  readonly prepareStackTrace: typeof Error.prepareStackTrace
}

const REALM = Symbol.for('truefake.audit.realm')

const recorder = Reflect.get(process, Symbol.for(PROCESS_KEY)) as Recorder | undefined
const worker = Reflect.get(globalThis, '__vitest_worker__') as Worker | undefined
// The exports of the Vitest that is running. An import would find the one beside the audit, which may be another.
const vitest = Reflect.get(globalThis, '__vitest_index__') as typeof Vitest | undefined
if (recorder && worker && vitest) followTestFile(recorder, worker, vitest)

function followTestFile(recorder: Recorder, worker: Worker, vitest: typeof Vitest): void {
  const { afterAll, beforeAll, beforeEach, expect, vi } = vitest
  const file = worker.filepath
  const realm = (Reflect.get(globalThis, REALM) as Realm | undefined) ?? setUpRealm(recorder, vitest)
  recorder.fileStarted(file)
  const hearsMocks = recorder.hears(() => vi.fn())
  let tests: RunnerTestCase[] = []

  beforeAll(() => {
    tests = worker.current ? testsIn(worker.current.file) : []
    const areSkipped = recorder.areSkipped(tests.map(nameOf))
    for (const test of tests.filter((_, index) => areSkipped[index])) test.mode = 'skip'
  })

  beforeEach(({ task, onTestFinished }) => {
    keepSnapshotsUnwritten(expect.getState())
    recorder.testStarted(task)
    onTestFinished(() => recorder.testEnded())
  })

  afterAll(() => {
    recorder.fileEnded({
      setupFiles: worker.config.setupFiles,
      hearsMocks,
      hasRunnersExpect: (Reflect.get(globalThis, 'expect') ?? expect) === expect,
      hasConcurrentTests: tests.some((test) => test.concurrent && statusOf(test) !== 'skipped'),
      modules: [],
      placeOf: (frame) => placeOf(frame, realm),
      tests: tests.map((test) => ({
        test,
        name: nameOf(test),
        at: test.location && { file, line: test.location.line, column: test.location.column - 1 },
        status: statusOf(test),
      })),
    })
  })
}

function setUpRealm(recorder: Recorder, { chai }: typeof Vitest): Realm {
  // In a vm pool, Vitest 3 sets its formatter in the test's context, and later versions in the worker's.
  const workersError = runInThisContext('Error') as ErrorConstructor
  const realm = { prepareStackTrace: Error.prepareStackTrace ?? workersError.prepareStackTrace }
  Object.defineProperty(globalThis, REALM, { value: realm })
  offerRecorder(globalThis, recorder)

  // During a test, each `expect(…)` ties its assertion to that test with `withTest`.
  const assertions = chai.Assertion.prototype as unknown as { withTest: (test: unknown) => unknown }
  const { withTest } = assertions
  assertions.withTest = function (test) {
    recorder.expectCalled()
    return withTest.call(this, test)
  }
  return realm
}

function testsIn(task: RunnerTask): RunnerTestCase[] {
  return task.type === 'test' ? [task] : task.tasks.flatMap(testsIn)
}

function nameOf(task: RunnerTask): string {
  return task.suite && task.suite !== task.file ? `${nameOf(task.suite)} > ${task.name}` : task.name
}

function statusOf({ result, fails }: RunnerTestCase): TestStatus {
  if (result?.state === 'fail') return 'failed'
  if (result?.state !== 'pass') return 'skipped'
  return fails || result.retryCount ? 'unsteady' : 'passed'
}

function placeOf({ file, site }: Frame, { prepareStackTrace }: Realm): Place | undefined {
  const text = String(prepareStackTrace?.(new Error(), [site]) ?? site)
  const [, source, line, column] =
    /(?:at (?:.*? \()?)?([^\n]*?):(\d+):(\d+)\)?$/.exec(text.trim().split('\n').at(-1)?.trim() ?? '') ?? []
  if (!source) return undefined
  return { file: source.includes(file) ? file : source, line: Number(line), column: Number(column) - 1 }
}
