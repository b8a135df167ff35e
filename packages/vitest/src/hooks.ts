// Tells core when each attempt of a Vitest test starts and ends, and when the file ends.
import {
  isFileRegistered,
  Object,
  Reflect,
  runSharedFixture,
  TestFile,
  unsupportedRunner,
  withNotes,
  type Adapter,
  type TaskStatus,
} from '@truefake/core/adapter'
import { beforeAll, type RunnerTask, type RunnerTaskResult, type RunnerTestCase } from 'vitest'
import {
  afterFile,
  afterFinishedHooks,
  areHooksStacked,
  currentFileKey,
  currentTask,
  equalityTesters,
  fail,
  hasOnFailedHooks,
  isCollecting,
  sharedFixtureDefinitions,
  TestRunner,
  watchAttempts,
  type Fixture,
} from './inside.js'
import { startContracts } from './reporter/contracts.js'

const REMEDY =
  'Import the adapter at the top of the test file. With isolate: false or a vm pool, Vitest may load it only once: ' +
  "add '@truefake/vitest/setup' (from a git install, 'truefake/vitest/setup') to setupFiles."

const NO_FILE = 'it does not say which test file is running'

/** Where a worker runs many files, each of them finds a fixture as the file before has wrapped it. */
const UNWRAPPED: unique symbol = Symbol.for('truefake.fixture')

function version(): string {
  try {
    const load = process.getBuiltinModule('node:module').createRequire(import.meta.url)
    return `Vitest ${(load('vitest/package.json') as { version: string }).version}`
  } catch {
    // A browser can't read the package.
    return 'this version of Vitest'
  }
}

function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'suite' ? [task, ...task.tasks.flatMap(tasksIn)] : [task]
}

/** Benchmarks are left out, since no hook runs around them. */
function isTest(task: RunnerTask): task is RunnerTestCase {
  return task.type === 'test' && !('benchmark' in task.meta)
}

function statusOf({ mode, result, fails }: RunnerTestCase): TaskStatus {
  if (result?.state === 'pass') return fails ? 'failed as expected' : 'passed'
  return mode === 'todo' ? 'todo' : result?.state === 'fail' ? 'failed' : 'skipped'
}

function isInHook(
  { result }: RunnerTask,
  ...names: (keyof NonNullable<RunnerTaskResult['hooks']>)[]
): boolean {
  return names.some((name) => result?.hooks?.[name] === 'run')
}

function hasAroundEach({ suite, file }: RunnerTask): boolean {
  const hooks = TestRunner?.getSuiteHooks(suite ?? file)?.aroundEach
  return Boolean(hooks?.length) || (suite !== undefined && hasAroundEach(suite))
}

/** Whether the test's own code may still run after its `onTestFinished` hooks. */
function mayTearDownLater(task: RunnerTestCase): boolean {
  // An `aroundEach` ends later, and so do fixtures when a step before their teardown has thrown.
  if (hasAroundEach(task) || isInHook(task, 'afterEach')) return true
  // An `onTestFailed` hook reports the failure, so it must find the real objects, `console` above all.
  return task.result?.state === 'fail' && !hasOnFailedHooks(task)
}

class VitestListener {
  readonly #file: TestFile<RunnerTestCase>
  readonly #handOver: ReturnType<typeof startContracts>
  /** For each test under way: how many errors its earlier attempts have left in the one list that Vitest keeps. */
  readonly #errorsBefore = new Map<RunnerTestCase, number>()
  /** The file with its suites and tests, once the run has started. */
  #tasks: readonly RunnerTask[] = []
  #hasSharedFixture = false

  constructor(key: unknown, common: Adapter<RunnerTestCase>) {
    this.#file = new TestFile<RunnerTestCase>(key, {
      ...common,
      // If the adapter is loaded inside a `describe`, it hears of no test before that suite.
      hasHooks: () => currentFileKey() === key && (this.#tasks.length > 0 || currentTask()?.type !== 'test'),
      firstUse: () => {
        if (this.#tasks.length > 0) this.#wrapSharedFixtures()
        for (const task of this.#errorsBefore.keys()) this.#endWhenFinished(task)
      },
      isInBody: (task) => !isInHook(task, 'beforeEach', 'afterEach'),
      isInSuiteHook: () =>
        this.#tasks.some((task) => task.result?.state === 'run' && isInHook(task, 'beforeAll', 'afterAll')),
      // Before 4.1, an attempt's hooks and body don't inherit the async context in which it starts.
      newAsyncStorage: () => {
        const hooks = TestRunner && globalThis.process?.getBuiltinModule?.('node:async_hooks')
        return hooks && new hooks.AsyncLocalStorage()
      },
      copiesErrors: true,
    })
    this.#handOver = startContracts()
  }

  /** Gives the clean-up of a `beforeAll`, which runs after every `afterAll`, whatever `sequence.hooks` says. */
  runStarted(file: RunnerTask | undefined): (() => void) | undefined {
    const wasInUse = this.#file.isInUse
    this.#tasks = file ? tasksIn(file) : []
    this.#file.runStarted(this.#tasks.some(({ concurrent, mode }) => concurrent && mode === 'run'))
    if (!file && this.#file.isInUse) throw unsupportedRunner(NO_FILE)
    if (wasInUse) this.#wrapSharedFixtures()
    const watched = this.#tasks.filter(isTest).filter(({ result }) => !result)
    for (const task of watched)
      watchAttempts(
        task,
        () => this.#attemptStarted(task),
        () => this.#attemptEnded(task),
      )
    return file && (() => this.#afterHooks(file, watched))
  }

  #wrapSharedFixtures(): void {
    for (const definition of sharedFixtureDefinitions()) {
      const fixture = (Reflect.get(definition.value as Fixture, UNWRAPPED) ?? definition.value) as Fixture
      const wrapper: Fixture = (context, use) => {
        this.#hasSharedFixture = true
        return runSharedFixture(this.#file, (useValue) => fixture(context, useValue), use)
      }
      // Vitest keeps the place of the definition on the function.
      definition.value = Object.assign(wrapper, fixture, { [UNWRAPPED]: fixture })
    }
  }

  #attemptStarted(task: RunnerTestCase): void {
    if (this.#errorsBefore.has(task)) return
    for (const other of this.#errorsBefore.keys()) {
      // A test with a duration is over: its run was cancelled, or a repeat that it was to have never came.
      if (other.result?.duration === undefined) continue
      this.#judge(other, true)
      this.#errorsBefore.delete(other)
    }
    this.#errorsBefore.set(task, task.result?.errors?.length ?? 0)
    this.#file.attemptStarted(task, task.name, task.concurrent === true)
    this.#file.enter(task)
    if (this.#file.isInUse) this.#endWhenFinished(task)
  }

  #errorsOf(task: RunnerTestCase): object[] {
    return task.result?.errors?.slice(this.#errorsBefore.get(task)) ?? []
  }

  /** Ends the attempt in core. Gives its failure, the first time only. */
  #judge(task: RunnerTestCase, abandoned = task.result?.state === 'skip'): Error | undefined {
    const wasRunning = this.#file.isRunning(task)
    const verdict = this.#file.attemptEnded(task, { errors: this.#errorsOf(task), abandoned })
    return wasRunning ? verdict?.error : undefined
  }

  /** A failure that is thrown in `onTestFinished` gets Vitest's diff, and reaches `onTestFailed`. */
  #endWhenFinished(task: RunnerTestCase): void {
    afterFinishedHooks(task, () => {
      const error = mayTearDownLater(task) ? undefined : this.#judge(task)
      if (error) throw error
    })
  }

  #attemptEnded(task: RunnerTestCase): void {
    if (!this.#errorsBefore.has(task)) return
    const error = this.#judge(task)
    if (error) fail(task.result as RunnerTaskResult, error)
    const errors = task.fails ? [] : this.#errorsOf(task)
    this.#errorsBefore.delete(task)
    const [last, notes] = [errors.at(-1), this.#file.notesOn(task, errors)]
    if (last && notes) Object.assign(last, withNotes(last, notes))
  }

  #afterHooks(file: RunnerTask, watched: readonly RunnerTestCase[]): void {
    const { result } = file
    const mayRunMore =
      this.#hasSharedFixture || TestRunner?.getSuiteHooks(file.file)?.aroundAll?.length || !areHooksStacked()
    if (this.#file.isInUse && result && mayRunMore) {
      return afterFile(result, () => {
        const error = this.#endFile(file, watched)
        if (error) fail(result, error)
      })
    }
    const error = this.#endFile(file, watched)
    if (error) throw error
  }

  #endFile(file: RunnerTask, watched: readonly RunnerTestCase[]): Error | undefined {
    const { error, passed } = this.#file.fileEnded({
      statuses: new Map(this.#tasks.filter(isTest).map((task) => [task, statusOf(task)])),
      errors: this.#tasks.flatMap((task) => (task.type === 'suite' && task.result?.errors) || []),
      difference: watched.some((task) => this.#wasMissed(task))
        ? 'its tests start or end in a way that truefake misses'
        : undefined,
    })
    this.#handOver(file, passed)
    return error
  }

  /** Whether Vitest's own count of the test's attempts differs from those that we heard start and end. */
  #wasMissed(task: RunnerTestCase): boolean {
    const { result, repeats = 0 } = task
    const heard = this.#file.attemptsMade(task) - (this.#errorsBefore.has(task) ? 1 : 0)
    if (result?.state === 'pass') return heard !== 1 + repeats + (result.retryCount ?? 0)
    if (result?.state === 'fail') return heard === 0 && result.duration !== undefined
    return heard > 0 && result?.state !== 'skip'
  }
}

export function addHooks(): void {
  const key = currentFileKey()
  if (isFileRegistered(key)) return
  const common: Adapter<RunnerTestCase> = {
    version,
    hasHooks: () => false,
    remedy: () =>
      `${REMEDY} If that is done, ${key ? `truefake does not work with ${version()}.` : unsupportedRunner(NO_FILE).message}`,
    currentTask: key ? currentTask : () => ({}),
    testers: equalityTesters,
  }
  if (key && isCollecting()) {
    const listener = new VitestListener(key, common)
    return beforeAll(() => listener.runStarted(currentTask()?.file))
  }
  // Without hooks, core refuses all that relies on the end of a test.
  new TestFile(key, common)
  if (key) startContracts()
}
