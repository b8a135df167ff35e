// Begins and ends a test in core around each attempt that Vitest makes, and ends the file after the last.
import {
  isFileRegistered,
  isImported,
  notesOn,
  openFile,
  startFollowing,
  unsupportedRunner,
  withNotes,
  type Follower,
  type Runner,
  type Test,
} from '@truefake/core/adapter'
import { beforeAll, type RunnerTask, type RunnerTaskResult, type RunnerTestCase } from 'vitest'
import { attemptsMade, onWrite, watchAttempts } from './attempts.js'
import {
  areHooksStacked,
  currentFileKey,
  currentTask,
  equalityTesters,
  findAsyncLocalStorage,
  isCollecting,
  version,
} from './inside.js'
import { startContracts } from './reporter/contracts.js'
import { watchSharedFixtures } from './shared-fixtures.js'
import {
  afterFinishedHooks,
  fail,
  hasAroundAll,
  hasPassed,
  isInEachHook,
  isInSuiteHook,
  mayTearDownLater,
  suiteErrorsIn,
  testsIn,
} from './tasks.js'

const REMEDY =
  'Import the adapter at the top of the test file. With isolate: false or a vm pool, Vitest may load it only once: ' +
  "add '@truefake/vitest/setup' (from a git install, 'truefake/vitest/setup') to setupFiles."

interface Attempt {
  readonly test: Test
  /** Vitest keeps the errors of all attempts in one list. */
  readonly errorsBefore: number
}

/** Where the file can't be told, all that relies on the hooks is refused. */
function refuseHooks(): void {
  openFile(undefined, {
    version,
    locate: () => undefined,
    hasHooks: () => false,
    get remedy() {
      const { message } = unsupportedRunner('it does not say which test file is running')
      return `${REMEDY} If you have, ${message}`
    },
    currentTask: () => ({}),
    testers: equalityTesters,
  })
}

export function addHooks(): void {
  const fileKey = currentFileKey()
  if (isFileRegistered(fileKey)) return
  if (!fileKey) return refuseHooks()
  const canHook = isCollecting()
  const running = new Map<RunnerTestCase, Attempt>()
  const attempts = new Map<RunnerTestCase, Test[]>()
  /** Vitest keeps copies of errors, so they are known by their stacks. */
  const reported = new Set<string | undefined>()
  let isActive = false
  let follower: Follower | undefined
  /** Those that were under way when following began, because truefake was imported only then. */
  const unfollowed = new Set<Test>()
  let file: RunnerTask | undefined
  let hasSharedFixture = false
  /** Where tests aren't followed: whether the only running one is waiting for such a fixture. */
  let isInSharedSetUp: (() => boolean) | undefined

  /** Tests that use no double get no hook of ours, and their promises aren't slowed by following. */
  function activate(): void {
    isActive = true
    if (!canHook) return
    const AsyncLocalStorage = findAsyncLocalStorage()
    follower = AsyncLocalStorage && startFollowing(AsyncLocalStorage)
    if (file) watchSharedFixtures({ setUp })
    for (const [task, attempt] of running) {
      if (follower) unfollowed.add(attempt.test)
      endWhenFinished(task, attempt)
    }
  }

  function setUp<T>(start: () => T, isSettingUp: () => boolean): T {
    hasSharedFixture = true
    if (follower) return follower.apart(start, isSettingUp)
    const [first] = running.keys()
    isInSharedSetUp = () => isSettingUp() && running.size === 1 && running.has(first as RunnerTestCase)
    return start()
  }

  const locate: Runner['locate'] = (suspect) => {
    if (!isActive) activate()
    const followed = follower?.current()
    if (followed) return followed
    if (running.size === 0) return undefined
    if (isInSharedSetUp?.()) return 'outside'
    if (suspect && unfollowed.has(suspect)) return suspect
    for (const task of running.keys()) if (!task.concurrent) return undefined
    if (!file || !isInSuiteHook(file)) return undefined
    return follower && unfollowed.size === 0 ? 'outside' : 'unknown'
  }

  const testFile = openFile(fileKey, {
    version,
    locate,
    // Loaded inside a `describe`, the adapter hears of no test before that suite.
    hasHooks: () =>
      canHook && currentFileKey() === fileKey && (file !== undefined || currentTask()?.type !== 'test'),
    get remedy() {
      return `${REMEDY} If you have, truefake does not work with ${version()}.`
    },
    currentTask,
    testers: equalityTesters,
    isInBody: (test) => [...running].some(([task, attempt]) => attempt.test === test && !isInEachHook(task)),
  })
  const handOver = startContracts()
  if (!canHook) return

  function end(task: RunnerTestCase, { test, errorsBefore }: Attempt, isLeft = false): Error | undefined {
    const errors = task.result?.errors?.slice(errorsBefore) ?? []
    for (const { stack } of errors) reported.add(stack)
    if (test.endedAt !== undefined) return undefined
    return testFile.endTest(test, {
      failed: errors.length > 0,
      isReported: (error) => errors.some(({ stack }) => stack === error.stack),
      abandoned: isLeft || task.result?.state === 'skip',
    })
  }

  /** A failure that is thrown there gets Vitest's diff, and reaches `onTestFailed`. */
  function endWhenFinished(task: RunnerTestCase, attempt: Attempt): void {
    afterFinishedHooks(task, () => {
      const error = mayTearDownLater(task) ? undefined : end(task, attempt)
      if (error) throw error
    })
  }

  function starting(task: RunnerTestCase): void {
    if (running.has(task)) return
    for (const [other, attempt] of running) {
      // Its run was cancelled, or a repeat that it was to have never came.
      if (other.result?.duration === undefined) continue
      running.delete(other)
      end(other, attempt, true)
    }
    const attempt = { test: testFile.beginTest(task.name), errorsBefore: task.result?.errors?.length ?? 0 }
    running.set(task, attempt)
    follower?.enter(attempt.test)
    if (isActive) endWhenFinished(task, attempt)
  }

  function over(task: RunnerTestCase, result: RunnerTaskResult): void {
    const attempt = running.get(task)
    if (!attempt) return
    const error = end(task, attempt)
    running.delete(task)
    attempts.set(task, [...(attempts.get(task) ?? []), attempt.test])
    if (error) fail(result, error)
    const errors = task.fails ? [] : (result.errors?.slice(attempt.errorsBefore) ?? [])
    const last = errors.at(-1)
    const notes = last && notesOn(attempt.test, errors)
    if (notes) Object.assign(last, withNotes(last, notes))
  }

  function endFile(file: RunnerTask, watched: readonly RunnerTestCase[]): Error | undefined {
    const tests = testsIn(file)
    follower?.stop()
    const passed = tests.flatMap((task) => (hasPassed(task) && attempts.get(task)?.at(-1)) || [])
    handOver(file, passed)
    for (const { stack } of suiteErrorsIn(file)) reported.add(stack)
    const allTestsRan = tests.every((task) => task.mode === 'todo' || task.result?.state === 'pass')
    const error = testFile.end(({ stack }) => reported.has(stack), allTestsRan)
    return isActive && watched.some(wasMissed)
      ? unsupportedRunner('its tests start or end in a way that truefake misses')
      : error
  }

  /** Fixtures, `aroundAll` hooks and other clean-ups may come after ours. Vitest notes the duration after them all. */
  function afterHooks(file: RunnerTask, watched: readonly RunnerTestCase[]): void {
    const { result } = file
    if (isActive && result && (hasSharedFixture || hasAroundAll(file) || !areHooksStacked())) {
      return onWrite(result, 'duration', () => {
        const error = endFile(file, watched)
        if (error) fail(result, error)
      })
    }
    const error = endFile(file, watched)
    if (error) throw error
  }

  function wasMissed(task: RunnerTestCase): boolean {
    const seen = attempts.get(task)?.length ?? 0
    const state = task.result?.state
    if (state === 'pass') return seen !== attemptsMade(task)
    if (state === 'fail') return seen === 0 && task.result?.duration !== undefined
    return seen > 0 && state !== 'skip'
  }

  beforeAll(() => {
    const started = (file = currentTask()?.file)
    if (!started) {
      if (isActive || isImported()) throw unsupportedRunner('it does not say which test file is running')
      return undefined
    }
    const tests = testsIn(started).filter(({ result }) => !result)
    if (isActive) watchSharedFixtures({ setUp })
    else if (isImported()) activate()
    const listener = { starting, over }
    for (const task of tests) watchAttempts(task, listener)
    // The clean-up of a `beforeAll` runs after every `afterAll`, whatever `sequence.hooks` says.
    return () => afterHooks(started, tests)
  })
}
