// Tells core when each attempt of a Jest test starts and ends, and when the file ends.
import { jest } from '@jest/globals'
import {
  Array,
  isFileRegistered,
  restoreRemainingPatches,
  TestFile,
  unsupportedRunner,
  type Adapter,
  type TaskStatus,
} from '@truefake/core/adapter'
import { AsyncLocalStorage } from 'node:async_hooks'
import {
  equalityTesters,
  expectState,
  findCircus,
  listenToRunner,
  onCall,
  testsIn,
  thrownBy,
  type Circus,
  type Hook,
  type RunListener,
  type TestEntry,
} from './inside.js'
import { watchMocker } from './mocker.js'
import { startContracts } from './reporter/contracts.js'
import { addNotes, applyVerdict } from './test-errors.js'

const REMEDY =
  "Import the adapter at the top of the test file, or add '@truefake/jest/setup' (from a git install, " +
  "'truefake/jest/setup') to setupFilesAfterEnv. The hooks need Jest's default runner, jest-circus."

const MISSED = 'its tests start or end in a way that truefake misses'

function version(): string {
  try {
    return `Jest ${jest.requireActual<{ version: string }>('jest/package.json').version}`
  } catch {
    return 'this version of Jest'
  }
}

function statusOf({ status, errors, failing }: TestEntry): TaskStatus {
  if (status !== 'done') return status === 'skip' ? 'skipped' : status === 'todo' ? 'todo' : 'failed'
  return errors.length > 0 ? 'failed' : failing ? 'failed as expected' : 'passed'
}

class JestListener implements RunListener {
  readonly #circus: Circus
  readonly #file: TestFile<TestEntry>
  readonly #handOver: ReturnType<typeof startContracts>
  readonly #mocker = watchMocker()
  readonly #discardSuite = new Map<object, () => void>()
  /** The hooks and bodies that enter their test into core's follower when they are called. */
  readonly #entering = new WeakSet<Hook>()
  /** The tests that have started, and that Jest has not yet called done. */
  readonly #unfinished = new Set<TestEntry>()
  #phase: 'collecting' | 'running' | 'finished' = 'collecting'
  /** The hook or the body of a sequential test that Jest called last, unless it is known to be over. */
  #step: Hook | undefined
  /** How the runner has turned out to differ from the versions that we know. */
  #difference: string | undefined

  constructor(circus: Circus, common: Adapter<TestEntry>) {
    this.#circus = circus
    this.#file = new TestFile<TestEntry>(globalThis, {
      ...common,
      isInBody: (entry) => entry.concurrent || this.#step === entry,
      isInSuiteHook: () => this.#step?.type === 'beforeAll' || this.#step?.type === 'afterAll',
      newAsyncStorage: () => new AsyncLocalStorage(),
      followsTasks: () => expectState().state.currentTestIdentity !== undefined,
      followedTask: () => this.#followedTest(),
      watchPatch: this.#mocker.watchPatch,
    })
    this.#handOver = startContracts()
  }

  /** Core asks this at each use of a double, so it is also the place to notice that the run began unheard. */
  #followedTest(): TestEntry | undefined {
    if (this.#phase === 'collecting' && this.#circus.hasStarted && !this.#difference)
      this.#circus.unhandledErrors.push(unsupportedRunner((this.#difference = MISSED)))
    return expectState().state.currentTestIdentity?.()
  }

  runStarted(): void {
    this.#phase = 'running'
    this.#file.runStarted(testsIn(this.#circus).some(({ concurrent, mode }) => concurrent && mode !== 'skip'))
  }

  suiteStarted(block: object): void {
    this.#discardSuite.set(block, this.#file.suiteStarted())
  }

  suiteRetried(block: object): void {
    this.#discardSuite.get(block)?.()
  }

  testStarted(entry: TestEntry): void {
    if (!this.#file.isRunning(entry)) this.#file.attemptStarted(entry, entry.name, entry.concurrent)
    // Jest 29 may start a concurrent body after it has given up on the test.
    if (!entry.status) this.#unfinished.add(entry)
  }

  running(step: Hook | undefined): void {
    if (!(step as TestEntry | undefined)?.concurrent) this.#step = step
    if (step && this.#file.isInUse) this.#mocker.prepare()
    if (!step || !this.#file.isFollowing || this.#entering.has(step)) return
    this.#entering.add(step)
    onCall(step, () => {
      const entry = step.type === 'test' ? (step as TestEntry) : this.#followedTest()
      if (entry) this.#file.enter(entry)
    })
  }

  concurrentBodyCalled(entry: TestEntry): void {
    this.#entering.add(entry)
    this.testStarted(entry)
    this.#file.enter(entry)
  }

  concurrentBodySettled(entry: TestEntry, thrown: unknown[]): void {
    if (!this.#file.isRunning(entry)) return
    const error = this.#file.attemptEnded(entry, { errors: thrown })?.error
    // By the time that Jest comes to this test, later tests may have made its doubles forget.
    this.#file.notesOn(entry, error ? [...thrown, error] : thrown)
  }

  testDone(entry: TestEntry): void {
    this.#unfinished.delete(entry)
    if (entry.status !== 'done') this.#difference ??= `it gives a finished test the status '${entry.status}'`
    if (!Array.isArray(entry.errors))
      return void (this.#difference ??= "it keeps a test's errors in another place")
    const verdict = this.#file.attemptEnded(entry, { errors: entry.errors.map(thrownBy) })
    if (verdict) applyVerdict(entry, verdict)
    addNotes(entry, this.#file.notesOn(entry, entry.errors.map(thrownBy)))
  }

  runFinished(isReported: boolean): void {
    const { hasStarted, unhandledErrors } = this.#circus
    if (this.#phase === 'finished' || !hasStarted) return
    const entries = testsIn(this.#circus)
    const wasMissed = (entry: TestEntry): boolean =>
      this.#unfinished.has(entry) || (statusOf(entry) === 'passed' && this.#file.attemptsMade(entry) === 0)
    if (isReported || this.#phase === 'collecting' || entries.some(wasMissed)) this.#difference ??= MISSED
    this.#phase = 'finished'
    const { error, passed } = this.#file.fileEnded({
      statuses: new Map(entries.map((entry) => [entry, statusOf(entry)])),
      errors: [...unhandledErrors, ...entries.flatMap(({ errors }) => errors)].map(thrownBy),
      difference: this.#difference,
    })
    this.#handOver?.(passed)
    // Node's own modules, such as `fs`, outlive the file. Jest restores its spies on them too.
    restoreRemainingPatches()
    if (error && isReported) throw error
    if (error) unhandledErrors.push(error)
  }
}

export function addHooks(): void {
  // Jest gives each test file its own globals, so this key is the same for every copy of the adapter in one file.
  if (isFileRegistered(globalThis)) return
  const circus = findCircus()
  const common: Adapter<TestEntry> = {
    version,
    hasHooks: () => true,
    remedy: () => REMEDY,
    currentTask: () => circus?.currentlyRunningTest,
    testers: equalityTesters,
    readsToDiff: true,
  }
  if (circus && !circus.hasStarted && listenToRunner(circus, new JestListener(circus, common))) return
  // Without hooks, core refuses all that relies on the end of a test.
  const unknownRunner = {
    remedy: () =>
      "The hooks need Jest's default runner, jest-circus. If that is in use, " +
      unsupportedRunner('it keeps the state of a run in another form').message,
    currentTask: () => ({}),
  }
  new TestFile(globalThis, { ...common, ...(circus?.hasStarted ? {} : unknownRunner), hasHooks: () => false })
  startContracts()
}
