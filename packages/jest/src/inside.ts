// All that the adapter reads of Jest's inside: the state of its `expect`, and that of its runner, jest-circus.
//
// Hooks can't mark where a test starts and ends: none runs around `test.concurrent`, the first `afterEach` runs first,
// and each one costs a timer. So the adapter listens to the runner, and leaves the tests and their hooks as they are.
import {
  Array,
  Object,
  onWrite,
  Promise,
  Reflect,
  unsupportedRunner,
  type Tester,
} from '@truefake/core/adapter'

const globals = globalThis as Record<PropertyKey, unknown>

interface ExpectState {
  matchers: Record<string, Function>
  readonly customEqualityTesters: Tester[]
  readonly state: { readonly currentTestIdentity?: () => TestEntry | undefined }
}

let knownExpectState: ExpectState | undefined

/** The state is looked up once, because reading a global is slow in Jest's sandbox. */
export function expectState(): ExpectState {
  const state = (knownExpectState ??= globals[Symbol.for('$$jest-matchers-object')] as
    ExpectState | undefined)
  if (state?.matchers && state.customEqualityTesters && state.state) return state
  throw unsupportedRunner('its expect keeps its matchers in another place')
}

export function isBuiltInMatcher(matcher: Function): boolean {
  return Reflect.get(matcher, Symbol.for('$$jest-internal-matcher')) === true
}

/** What `expect.addEqualityTesters` was given. Jest hands the list only to matchers, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  return expectState().customEqualityTesters
}

export interface Hook {
  readonly type: string
  /** The function of a hook, or the body of a test. */
  fn: (this: unknown, ...args: unknown[]) => unknown
}

export interface TestEntry extends Hook {
  readonly type: 'test'
  readonly name: string
  readonly concurrent: boolean
  readonly mode?: string
  readonly failing?: boolean
  readonly status?: string | null
  /** An error that Jest made where the test was declared. */
  readonly asyncError: Error
  /** Each is a thrown value, or a pair of one and an `asyncError`. */
  readonly errors: unknown[]
}

interface Block {
  readonly type: 'describeBlock'
  readonly children: readonly (Block | TestEntry)[]
  readonly hooks: Hook[]
}

export interface Circus {
  readonly hasStarted: boolean
  readonly hasFocusedTests: boolean
  readonly currentlyRunningTest?: TestEntry | null
  readonly rootDescribeBlock: Block
  readonly unhandledErrors: unknown[]
}

export function findCircus(): Circus | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  const circus = key && (globals[key] as Partial<Circus>)
  const isAsKnown =
    typeof circus?.hasStarted === 'boolean' &&
    Array.isArray(circus.unhandledErrors) &&
    Array.isArray(circus.rootDescribeBlock?.children)
  return isAsKnown ? (circus as Circus) : undefined
}

function blocksIn(block: Block): Block[] {
  return [block, ...block.children.flatMap((child) => (child.type === 'test' ? [] : blocksIn(child)))]
}

export function testsIn({ rootDescribeBlock }: Circus): TestEntry[] {
  return blocksIn(rootDescribeBlock).flatMap(({ children }) =>
    children.filter((child) => child.type === 'test'),
  )
}

/** The thrown value in an item of a test's `errors`. */
export function thrownBy(error: unknown): unknown {
  return Array.isArray(error) ? (error[0] as unknown) : error
}

/**
 * Has `listener` run inside each call of a hook or a test's body. Jest still sees the same function, with its length
 * and kind. The proxy has no `apply` trap, only a getter for one, so that no frame of ours is in the test's stacks.
 */
export function onCall(hookOrTest: Hook, listener: () => void): void {
  hookOrTest.fn = new Proxy(hookOrTest.fn, {
    get apply() {
      listener()
      return undefined
    },
  })
}

export interface RunListener {
  runStarted(): void
  /** Jest 30 only. It may discard this attempt of the suite and try again, and then calls `suiteRetried`. */
  suiteStarted(block: object): void
  suiteRetried(block: object): void
  /** Comes before the test's hooks, and not for a test that is skipped. It may come again while the test runs. */
  testStarted(entry: TestEntry): void
  /** Comes just before Jest calls a hook or a test's body. It comes with undefined once a hook is over. */
  running(hookOrTest: Hook | undefined): void
  /** Jest 29 only: the body of a concurrent test is being called. */
  concurrentBodyCalled(entry: TestEntry): void
  /** Jest 29 only: the body of a concurrent test is over, perhaps long before Jest comes to that test. */
  concurrentBodySettled(entry: TestEntry, thrown: unknown[]): void
  /** Jest has all the test's errors, and has not yet reported them. */
  testDone(entry: TestEntry): void
  /** If `isReported`, Jest has written the results, so only a throw can still fail the file. */
  runFinished(isReported: boolean): void
}

type Handler = (
  event: { name: string; test: TestEntry; hook: Hook; describeBlock: Block },
  state: unknown,
) => unknown

/** Gives false where the runner's events can't be reached. */
export function listenToRunner(circus: Circus, listener: RunListener): boolean {
  const handlers = globals[Symbol.for('EVENT_HANDLERS')] as Handler[] | undefined
  // Jest 30 added this part of the state together with the way to its event handlers.
  if (!handlers && !('unhandledRejectionErrorByPromise' in circus)) {
    onWrite(circus, 'hasStarted', () => listenToJest29(circus, listener))
    return true
  }
  // The last handler of this name completes a test's errors, and those after it report them.
  const at = Array.isArray(handlers) ? handlers.findLastIndex(({ name }) => name === 'eventHandler') : -1
  const handler = handlers?.[at]
  if (!handlers || !handler) return false
  // Jest awaits each handler, so one more of them would shift the tests' own promises against their hooks.
  handlers[at] = (event, state) => {
    const handled = handler(event, state)
    const { name, test, hook, describeBlock } = event
    if (name === 'test_started') listener.testStarted(test)
    else if (name === 'test_fn_start') listener.running(test)
    else if (name === 'test_done') listener.testDone(test)
    else if (name === 'hook_start') listener.running(hook)
    else if (name === 'hook_success' || name === 'hook_failure') listener.running(undefined)
    else if (name === 'run_describe_start') listener.suiteStarted(describeBlock)
    else if (name === 'describe_retry') listener.suiteRetried(describeBlock)
    else if (name === 'run_start') listener.runStarted()
    // Should the first of these never come, the second can still fail the file by throwing.
    else if (name === 'run_finish' || name === 'teardown') listener.runFinished(name === 'teardown')
    return handled
  }
  return true
}

/** This promise is made at load time, before a test can replace `Promise`. */
const settled = Promise.resolve()

/** Jest 29 gives a test file no way to its events, so each event is told from what Jest writes to its state for it. */
function listenToJest29(circus: Circus, listener: RunListener): void {
  listener.runStarted()
  const root = circus.rootDescribeBlock
  // Jest clears `seenDone` as a hook or a test's body starts. After a failed `beforeAll` it skips every `beforeEach`.
  const onStart = (step: Hook, isOfTest: boolean): void =>
    onWrite(step, 'seenDone', (isDone) => {
      if (isDone !== false) return
      if (isOfTest) listener.testStarted(circus.currentlyRunningTest as TestEntry)
      listener.running((step as TestEntry).concurrent ? undefined : step)
    })
  for (const hook of blocksIn(root).flatMap(({ hooks }) => hooks)) onStart(hook, hook.type === 'beforeEach')
  for (const entry of testsIn(circus)) {
    if (entry.concurrent) listenToConcurrentTest(entry, listener)
    onStart(entry, !entry.concurrent)
    // The handler that writes this goes on to complete the test's errors, and Jest then awaits that handler.
    onWrite(entry, 'numPassingAsserts', () => void settled.then(() => listener.testDone(entry)))
  }
  const last = {
    type: 'afterAll',
    fn: () => listener.runFinished(false),
    parent: root,
    asyncError: new Error(),
  }
  root.hooks.push(last)
}

/** Jest 29 starts all concurrent bodies after the top `beforeAll` hooks, and makes each `fn` give its body's promise. */
function listenToConcurrentTest(entry: TestEntry, listener: RunListener): void {
  onCall(entry, () => listener.concurrentBodyCalled(entry))
  onWrite(entry, 'fn', () => {
    void (entry.fn() as Promise<unknown>).then(
      () => listener.concurrentBodySettled(entry, []),
      (thrown) => listener.concurrentBodySettled(entry, [thrown]),
    )
  })
}
