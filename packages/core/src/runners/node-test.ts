// node:test runs a root `beforeEach` hook before every test and subtest, and `t.after` hooks after all others.
import { nodeBuiltin, Set, WeakMap } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { copyWithNotes } from '../lifecycle/failure-notes.js'
import { isObject } from '../reflection/reflection.js'
import { inMode } from '../state/mode.js'
import type { Test } from '../state/test-types.js'
import { closeRun, endFailedTest, isSetUp, judgeAndEnd, openRun, startRunnersTest } from './run.js'
import { claimProcess, type Process } from './test-process.js'

interface TestContext {
  readonly name: string
  /** The names of the suites and tests around this one, and its own, joined by ' > '. */
  readonly fullName: string
  /** Aborts when the test times out or is cancelled, and else after its last hook. */
  readonly signal: { readonly aborted: boolean; addEventListener(type: 'abort', listener: () => void): void }
  /** The runner's own error. Its cause is what the test threw. */
  readonly error: { cause?: unknown } | null
  after(hook: () => void): void
  diagnostic(text: string): void
}

interface NodeTest {
  beforeEach(hook: (context: TestContext) => void): void
  /** Node 24 has this. */
  getTestContext?(): object | undefined
}

/** A function, so that a printed promise shows nothing of the test. */
type Store = () => Test | undefined

interface AsyncHooks {
  AsyncLocalStorage: new () => { getStore(): Store | undefined }
}

interface DiagnosticsChannel {
  channel(name: string): { bindStore(storage: object, store: () => Store): void }
}

interface Attempt {
  readonly context: TestContext
  readonly test: Test
}

const running = new Set<Attempt>()
const testsByContext = new WeakMap<object, Test>()

/** The innermost running test that this one is a subtest of. Only a test's full name tells that. */
function parentOf({ name, fullName }: TestContext): Test | undefined {
  const path = fullName.slice(0, -name.length)
  return [...running].findLast(({ context }) => path.startsWith(`${context.fullName} > `))?.test
}

/** Ends the test in its last hook. node:test shows only a test's first failure, so the remarks go on that one. */
function endAttempt(attempt: Attempt): void {
  if (!running.delete(attempt)) return
  const { context, test } = attempt
  const failure = context.error
  const { error, remarks } = judgeAndEnd(test, failure ? [failure.cause] : [])
  if (error) throw remarks ? copyWithNotes(error, remarks) : error
  if (!failure || !remarks) return
  const { cause } = failure
  if (isObject(cause) && 'message' in cause) failure.cause = copyWithNotes(cause as Error, remarks)
  else context.diagnostic(remarks)
}

function startAttempt(context: TestContext): void {
  for (const earlier of running) {
    // A test that has timed out or was cancelled may never reach its last hook.
    if (earlier.context.signal.aborted && running.delete(earlier)) endFailedTest(earlier.test)
  }
  const attempt = { context, test: startRunnersTest(context.name, parentOf(context)) }
  running.add(attempt)
  testsByContext.set(context, attempt.test)
  // `t.after` hooks run oldest first. This one is the oldest, and the one that it adds comes after the user's.
  context.after(() => {
    context.after(() => endAttempt(attempt))
    // A hook that throws fails the test, and skips the rest.
    context.signal.addEventListener('abort', () => void (context.error && endAttempt(attempt)))
  })
}

/**
 * Follows each test's function through its async work, and gives the function that names the running one.
 * `getTestContext` is only asked at the start: after `await cached`, it names the test that made that promise.
 */
function followTests(getTestContext: () => object | undefined): () => Test | undefined {
  const { AsyncLocalStorage } = nodeBuiltin('node:async_hooks') as unknown as AsyncHooks
  const { channel } = nodeBuiltin('node:diagnostics_channel') as DiagnosticsChannel
  const storage = new AsyncLocalStorage()
  channel('tracing:node.test:start').bindStore(storage, () => {
    const context = getTestContext()
    const test = context && testsByContext.get(context)
    return () => test
  })
  return () => storage.getStore()?.()
}

export function setUpNodeTest(): void {
  const process = nodeBuiltin('node:process') as Process | undefined
  if (!process) {
    throw new UsageError(
      "truefake's set-up for node:test needs Node 20.16 or later. Upgrade Node, or call beginTest and endTest around each test.",
    )
  }
  if (isSetUp() || !claimProcess(process)) return
  const { beforeEach, getTestContext } = nodeBuiltin('node:test') as NodeTest
  const followedTest = getTestContext && followTests(getTestContext)
  openRun({
    name: 'node:test',
    command: 'node --import @truefake/core/node-test --test',
    isInBody: (test) => !followedTest || followedTest() === test,
    followedTest,
  })
  beforeEach((context) => inMode('internal', () => startAttempt(context)))
  // A root `after` hook would come too early in a file that awaits something between its tests.
  process.on('exit', () => {
    const error = closeRun()
    if (!error) return
    process.stderr.write(`${error.stack}\n`)
    process.exitCode ||= 1
  })
}
