// One test file under an adapter. The adapter says when attempts start and end, and core decides all the rest.
import { Map, Set } from '../base/built-ins.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { CodeOwner, OpenFile, Test } from '../state/test-types.js'
import type { Adapter, AttemptResult, AttemptVerdict, FileResult, FileVerdict } from './adapter-types.js'
import { NO_EVIDENCE } from './current.js'
import { combine, NO_CERTAIN_TEST, runChecks } from './deferred.js'
import { notesOn } from './failure-notes.js'
import { Follower } from './following.js'
import { isFileRegistered, unsupportedRunner, WHOLE_RUN } from './test-file.js'
import { finishTest, retireScopes, startTest } from './tests.js'

/** One run of a test by its runner: the first, a retry or a repeat. */
interface Attempt {
  readonly test: Test
  readonly isConcurrent: boolean
  /** Whether all of its async work can be told from other code. */
  readonly isFollowed: boolean
  /** This and the notes are kept, because Jest 29 retries a concurrent test without running it again. */
  verdict?: AttemptVerdict
  notes?: string | undefined
}

const NO_TEST: CodeOwner = { kind: 'no test' }
const AMBIGUOUS: CodeOwner = { kind: 'ambiguous' }

export function abandonRunningTests(): void {
  for (const test of [...(runState.scopes[0]?.running ?? [])]) finishTest(test, { abandoned: true })
  retireScopes()
}

export class TestFile<Task> {
  readonly #adapter: Adapter<Task>
  readonly #file: OpenFile
  /** The attempts of each test, oldest first. */
  readonly #attempts = new Map<Task, Attempt[]>()
  readonly #running = new Map<Task, Attempt>()
  /** The errors that the runner reports itself, so that we don't report them again. */
  readonly #reported = new Set<unknown>()
  #isInUse = false
  #hasConcurrentTests = false
  #follower: Follower | undefined
  /** Where tests aren't followed: tells whether the only running test is waiting for a shared fixture's set-up. */
  #isInSharedSetUp: (() => boolean) | undefined

  /** Opens the file. `key` must be the same for every copy of the adapter that the file loads. */
  constructor(key: unknown, adapter: Adapter<Task>) {
    this.#adapter = adapter
    this.#file = { key, deferred: [], finalChecks: [], open: adapter.hasHooks() }
    if (runState.runner && isFileRegistered(WHOLE_RUN) && !this.#file.open) {
      // Jest's `expect` package hears of no tests. A set-up entry does, so the package only adds how it compares.
      runState.runner = { ...runState.runner, testers: adapter.testers, readsToDiff: adapter.readsToDiff }
      return
    }
    abandonRunningTests()
    runState.file = this.#file
    runState.runner = {
      ...adapter,
      codeOwner: () => this.#codeOwner(),
      isInBody: (test) =>
        [...this.#running].some(([task, attempt]) => attempt.test === test && adapter.isInBody?.(task)),
    }
  }

  /** Whether the file has imported truefake or used a double, and does not only have the adapter's setup file. */
  get isInUse(): boolean {
    return this.#isInUse
  }

  /** Whether core follows tests through their async work, for which the adapter must call `enter`. */
  get isFollowing(): boolean {
    return this.#follower !== undefined
  }

  isRunning(task: Task): boolean {
    return this.#running.has(task)
  }

  attemptsMade(task: Task): number {
    return this.#attempts.get(task)?.length ?? 0
  }

  /** The runner has collected the file's tests, and is about to run the first. */
  runStarted(hasConcurrentTests: boolean): void {
    this.#hasConcurrentTests = hasConcurrentTests
    if (this.#isInUse || runState.isImported) this.#use()
  }

  /** Comes before the hooks and the fixtures of the attempt. */
  attemptStarted(task: Task, name: string, isConcurrent: boolean): void {
    inMode('internal', () => {
      const earlier = this.#attempts.get(task) ?? []
      const isFollowedByRunner = this.#adapter.followsTasks?.() === true
      // Jest 30 follows a test and not its attempts, so a late callback of the first would pass for the retry's.
      if (isFollowedByRunner && earlier.length > 0 && this.#isInUse) this.#startFollowing()
      const isFollowed = isFollowedByRunner || this.isFollowing
      const attempt = { test: startTest(undefined, name), isConcurrent, isFollowed }
      this.#attempts.set(task, [...earlier, attempt])
      this.#running.set(task, attempt)
    })
  }

  /** The async work that starts from here on belongs to the test's latest attempt. */
  enter(task: Task): void {
    const attempt = this.#follower && this.#lastAttemptOf(task)
    if (attempt) this.#follower?.enter(attempt.test)
  }

  /** Cleans up after the test's latest attempt, and judges it. A further call gives the same verdict. */
  attemptEnded(task: Task, { errors, abandoned }: AttemptResult): AttemptVerdict | undefined {
    return inMode('internal', () => {
      const attempt = this.#lastAttemptOf(task)
      const isReported = this.#markAsReported(errors)
      if (!attempt || attempt.verdict) return attempt?.verdict
      this.#running.delete(task)
      const ending = { failed: errors.length > 0, isReported, abandoned }
      const failures = attempt.test.deferred.filter(
        (check) => check.kind === 'failure' && (!check.wasThrown || check.collect(ending)),
      )
      const error = finishTest(attempt.test, ending)
      this.#dropReportedFailures(isReported)
      const isStubUnmet = failures.length === 0 && error?.name === 'VerificationError'
      const isFailureOfBody = isStubUnmet || failures.some(({ wasThrown }) => wasThrown)
      return (attempt.verdict = { error, isFailureOfBody })
    })
  }

  /** What the doubles know of the errors that failed the test's latest attempt. Ask before the next test starts. */
  notesOn(task: Task, errors: readonly unknown[]): string | undefined {
    const attempt = errors.length > 0 ? this.#lastAttemptOf(task) : undefined
    return attempt && (attempt.notes ??= notesOn(attempt.test, errors))
  }

  /**
   * A suite starts that the runner may retry as a whole. Call what this gives if the runner discards that attempt:
   * the `.expected` stubs of its `beforeAll` hooks are then no longer demanded.
   */
  suiteStarted(): () => void {
    const file = this.#file
    const earlier = new Set(file.deferred)
    return () => {
      file.deferred = file.deferred.filter((check) => check.kind === 'failure' || earlier.has(check))
    }
  }

  /** Runs the set-up of a fixture that serves many tests. Its code counts as outside tests while `isSettingUp` holds. */
  runSharedSetUp<T>(setUp: () => T, isSettingUp: () => boolean): T {
    if (this.#follower) return this.#follower.run(() => (isSettingUp() ? NO_TEST : undefined), setUp)
    const [waiting] = this.#running.keys()
    this.#isInSharedSetUp = () => isSettingUp() && this.#running.size === 1 && this.isRunning(waiting as Task)
    return setUp()
  }

  /** Comes after the last hook and the last fixture of the file. */
  fileEnded({ statuses, errors, difference }: FileResult<Task>): FileVerdict {
    return inMode('internal', () => {
      this.#follower?.stop()
      const all = [...statuses.values()]
      // Nothing is judged in a file whose tests were all skipped, just as its `afterAll` hooks don't run.
      if (this.#attempts.size === 0 && all.every((status) => status === 'skipped'))
        return { error: undefined, passed: [] }
      abandonRunningTests()
      this.#file.open = false
      if (difference) return { error: this.#isInUse ? unsupportedRunner(difference) : undefined, passed: [] }
      this.#markAsReported(errors)
      const passed = [...statuses].flatMap(
        ([task, status]) => (status === 'passed' && this.#lastAttemptOf(task)?.test) || [],
      )
      return { error: this.#judgeFile(!all.includes('failed') && !all.includes('skipped')), passed }
    })
  }

  #judgeFile(allTestsRan: boolean): Error | undefined {
    const isReported = (error: Error): boolean => this.#reported.has(this.#identify(error))
    this.#dropReportedFailures(isReported)
    const errors = runChecks(this.#file.deferred.splice(0), { isReported })
    const final = this.#file.finalChecks.splice(0).flatMap((check) => check(allTestsRan))
    return combine([...errors, ...final], errors.length > 0 ? NO_CERTAIN_TEST : undefined)
  }

  #lastAttemptOf(task: Task): Attempt | undefined {
    return this.#attempts.get(task)?.at(-1)
  }

  #identify(error: unknown): unknown {
    return this.#adapter.copiesErrors ? (error as Error).stack : error
  }

  /** Notes that the runner reports these errors. Gives the test of whether an error is among them. */
  #markAsReported(errors: readonly unknown[]): (error: Error) => boolean {
    const identities = errors.map((error) => this.#identify(error))
    for (const identity of identities) this.#reported.add(identity)
    return (error) => identities.includes(this.#identify(error))
  }

  /** A failure outside tests needs no second report if it was also thrown, and reached the runner that way. */
  #dropReportedFailures(isReported: (error: Error) => boolean): void {
    this.#file.deferred = this.#file.deferred.filter(({ kind, collect }) => {
      const error = kind === 'failure' ? collect({ isReported }) : undefined
      return !error || !isReported(error)
    })
  }

  #use(): void {
    if (this.#hasConcurrentTests && !this.#adapter.followsTasks?.()) this.#startFollowing()
    if (this.#isInUse) return
    this.#isInUse = true
    this.#adapter.firstUse?.()
  }

  #startFollowing(): void {
    const storage = this.#follower ? undefined : this.#adapter.newAsyncStorage?.()
    if (storage) this.#follower = new Follower(storage)
  }

  #codeOwner(): CodeOwner {
    if (!this.#isInUse) this.#use()
    const followed = this.#follower?.current()
    if (followed) return followed
    // Each retry is entered into our own follower, so work that only the runner has followed is the first attempt's.
    const task = this.#adapter.followedTask?.()
    const first = task && this.#attempts.get(task)?.[0]
    if (first) return { kind: 'test', test: first.test }
    if (this.#running.size === 0) return NO_EVIDENCE
    if (this.#isInSharedSetUp?.()) return NO_TEST
    return this.#hasConcurrentTests ? this.#ownerBesideConcurrentTests() : NO_EVIDENCE
  }

  /** For code that was not followed from any test, in a file where tests and hooks may run side by side. */
  #ownerBesideConcurrentTests(): CodeOwner {
    const running = [...this.#running.values()]
    const areAllFollowed = running.every(({ isFollowed }) => isFollowed)
    if (this.#adapter.isInSuiteHook?.()) return areAllFollowed ? NO_TEST : AMBIGUOUS
    // Jest 29 and 30.0 start all concurrent tests at once, and run the other tests and their hooks beside them.
    const [sequential, another] = running.filter(({ isConcurrent }) => !isConcurrent)
    const isHookOfSequential = sequential && !another && running.length > 1 && areAllFollowed
    return isHookOfSequential ? { kind: 'test', test: sequential.test } : NO_EVIDENCE
  }
}
