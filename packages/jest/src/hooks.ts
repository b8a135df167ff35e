// Begins and ends a test in core around each attempt that Jest makes, and ends the file after the last.
import { jest } from '@jest/globals'
import {
  isFileRegistered,
  isImported,
  notesOn,
  openFile,
  startFollowing,
  unsupportedRunner,
  type Follower,
  type Runner,
  type Test,
} from '@truefake/core/adapter'
import { AsyncLocalStorage } from 'node:async_hooks'
import { beforeCall } from './before-call.js'
import { listenToJest29 } from './circus-29.js'
import {
  findCircus,
  hasPassed,
  isJest29,
  listenToEvents,
  testsIn,
  thrownBy,
  type Circus,
  type Hook,
  type RunListener,
  type TestEntry,
} from './circus.js'
import { equalityTesters, followedTest, followsTests } from './inside.js'
import { watchMocker } from './mocker.js'
import { startContracts } from './reporter/contracts.js'
import { addNotes, applyVerdict, type Verdict } from './test-errors.js'

const REMEDY =
  "Import the adapter at the top of the test file, or add '@truefake/jest/setup' (from a git install, " +
  "'truefake/jest/setup') to setupFilesAfterEnv. The hooks need Jest's default runner, jest-circus."

const MISSED = 'its tests start or end in a way that truefake misses'

interface Attempt {
  readonly test: Test
  isInBody: boolean
  /** Kept, because Jest 29 retries a concurrent test without running it again. */
  verdict?: Verdict
  notes?: string
}

function version(): string {
  try {
    return `Jest ${jest.requireActual<{ version: string }>('jest/package.json').version}`
  } catch {
    return 'this version of Jest'
  }
}

/** All that relies on the hooks is then refused. */
function openWithoutHooks(circus: Circus | undefined): void {
  const isLate = circus?.hasStarted
  openFile(globalThis, {
    version,
    locate: () => undefined,
    hasHooks: () => false,
    get remedy() {
      if (isLate) return REMEDY
      const { message } = unsupportedRunner("its runner's state is not as truefake knows it")
      return `They need Jest's default runner, jest-circus. If that is in use, ${message}`
    },
    currentTask: () => (isLate ? circus.currentlyRunningTest : {}),
    testers: equalityTesters,
    readsToDiff: true,
  })
  startContracts()
}

export function addHooks(): void {
  // Jest gives each test file its own globals, so this is the same for every copy of the adapter in one file.
  if (isFileRegistered(globalThis)) return
  const circus = findCircus()
  if (!circus || circus.hasStarted || !listenTo(circus)) openWithoutHooks(circus)
}

/** False where the runner can't be listened to. */
function listenTo(circus: Circus): boolean {
  const lastAttempts = new Map<TestEntry, Attempt>()
  const running = new Set<Attempt>()
  const followedBodies = new WeakSet<TestEntry>()
  const unfinished = new Set<TestEntry>()
  const reported = new Set<unknown>()
  const mocker = watchMocker()
  let phase: 'collecting' | 'running' | 'finished' = 'collecting'
  let isInUse = false
  let follower: Follower | undefined
  /** The test that was under way when following began, because truefake was imported only then. */
  let unfollowed: Test | undefined
  let sequential: Attempt | undefined
  let hook: Hook | undefined
  /** How the runner has turned out to differ from those that we know. */
  let difference: string | undefined

  /** Only where Jest doesn't do it, and only once a test needs it: following slows every promise on Node 20. */
  function follow(): void {
    if (follower || phase !== 'running' || followsTests()) return
    unfollowed = sequential?.test
    follower = startFollowing(AsyncLocalStorage)
  }

  const locate: Runner['locate'] = (suspect) => {
    if (!isInUse) {
      isInUse = true
      follow()
    }
    const entry = followedTest()
    const followed = entry ? lastAttempts.get(entry)?.test : follower?.current()
    if (followed) return followed
    if (phase === 'collecting' && circus.hasStarted && !difference)
      circus.unhandledErrors.push(unsupportedRunner((difference = MISSED)))
    if (running.size === 0) return undefined
    if (suspect && suspect === unfollowed) return suspect
    // Jest 29 and 30.0 start all concurrent tests at once, and run other tests and hooks beside them.
    if (sequential) return running.size > 1 ? sequential.test : undefined
    return hook?.type === 'beforeAll' ? 'outside' : 'unknown'
  }

  function end(attempt: Attempt, errors: readonly unknown[]): Verdict {
    running.delete(attempt)
    if (sequential === attempt) sequential = undefined
    for (const error of errors) reported.add(error)
    const result = { failed: errors.length > 0, isReported: (error: Error) => errors.includes(error) }
    if (attempt.verdict) return attempt.verdict
    const failures = attempt.test.deferred.filter(
      (check) => check.kind === 'failure' && (!check.wasThrown || check.collect(result)),
    )
    const error = testFile.endTest(attempt.test, result)
    const isUnmet = failures.length === 0 && error?.name === 'VerificationError'
    return (attempt.verdict = {
      error,
      countsForFailing: isUnmet || failures.some(({ wasThrown }) => wasThrown),
    })
  }

  function endFile(): Error | undefined {
    follower?.stop()
    const entries = testsIn(circus.rootDescribeBlock)
    // Nothing is judged in a file whose tests were all skipped, just as its `afterAll` hooks don't run.
    if (entries.every(({ status }) => status === 'skip')) return undefined
    if (unfinished.size > 0 || (lastAttempts.size === 0 && entries.some(hasPassed))) difference ??= MISSED
    if (difference) return isInUse ? unsupportedRunner(difference) : undefined
    // A `test.failing` passes when its body does not.
    handOver?.(
      entries.flatMap((entry) => (hasPassed(entry) && !entry.failing && lastAttempts.get(entry)?.test) || []),
    )
    for (const error of [...circus.unhandledErrors, ...entries.flatMap(({ errors }) => errors)])
      reported.add(thrownBy(error))
    const allTestsRan = entries.every((entry) => entry.status === 'todo' || hasPassed(entry))
    return testFile.end((error) => reported.has(error), allTestsRan)
  }

  const listener: RunListener = {
    runStarted() {
      phase = 'running'
      isInUse ||= isImported()
      // For concurrent tests Jest tracks promises anyway.
      if (isInUse || testsIn(circus.rootDescribeBlock).some(({ concurrent }) => concurrent)) follow()
    },
    testStarted(entry) {
      const attempt = { test: testFile.beginTest(entry.name), isInBody: entry.concurrent }
      lastAttempts.set(entry, attempt)
      running.add(attempt)
      // Jest 29 may start a concurrent body after it has given up on the test.
      if (!entry.status) unfinished.add(entry)
      if (!entry.concurrent) sequential = attempt
    },
    hookRunning(current) {
      hook = current
      if (current && isInUse) mocker.prepare()
      if (current && sequential) sequential.isInBody = false
    },
    bodyStarting(entry) {
      if (isInUse) mocker.prepare()
      if (sequential && !entry.concurrent) sequential.isInBody = true
      if (!follower || followedBodies.has(entry)) return
      followedBodies.add(entry)
      entry.fn = beforeCall(entry.fn, () => listener.bodyCalled(entry))
    },
    bodyCalled(entry) {
      const attempt = lastAttempts.get(entry)
      if (attempt) follower?.enter(attempt.test)
    },
    bodySettled(entry, thrown) {
      const attempt = lastAttempts.get(entry)
      if (!attempt || attempt.verdict) return
      const { error } = end(attempt, thrown)
      const errors = error ? [...thrown, error] : thrown
      // By the time that Jest comes to this test, later ones may have made its doubles forget.
      if (errors.length > 0) attempt.notes = notesOn(attempt.test, errors)
    },
    testDone(entry) {
      unfinished.delete(entry)
      if (entry.status !== 'done') difference ??= `it gives a finished test the status '${entry.status}'`
      if (!Array.isArray(entry.errors))
        return void (difference ??= "it keeps a test's errors in another place")
      const attempt = lastAttempts.get(entry)
      if (!attempt) return
      applyVerdict(entry, end(attempt, entry.errors.map(thrownBy)))
      if (entry.errors.length > 0)
        addNotes(entry, (attempt.notes ??= notesOn(attempt.test, entry.errors.map(thrownBy))))
    },
    runFinished(isReported) {
      if (phase === 'finished' || !circus.hasStarted) return
      if (isReported || phase === 'collecting') difference ??= MISSED
      phase = 'finished'
      const error = endFile()
      if (error && isReported) throw error
      if (error) circus.unhandledErrors.push(error)
    },
  }

  if (isJest29(circus)) listenToJest29(circus, listener)
  else if (!listenToEvents(listener)) return false

  const testFile = openFile(globalThis, {
    version,
    locate,
    hasHooks: () => true,
    remedy: REMEDY,
    currentTask: () => circus.currentlyRunningTest,
    testers: equalityTesters,
    isInBody: (test) => [...running].some((attempt) => attempt.test === test && attempt.isInBody),
    watchPatch: mocker.watchPatch,
    readsToDiff: true,
  })
  const handOver = startContracts()
  return true
}
