// What the adapter reads of jest-circus, Jest's runner.
//
// Hooks can't do the job: none runs around `test.concurrent`, the first `afterEach` runs first, and each one costs a
// timer. So the adapter listens to the runner, and leaves the tests and their hooks as they are.

export type TestBody = (this: unknown, ...args: unknown[]) => unknown

export interface TestEntry {
  readonly type: 'test'
  readonly name: string
  readonly concurrent: boolean
  readonly failing?: boolean
  readonly status?: string | null
  /** Made where the test was declared. */
  readonly asyncError: Error
  /** Each is a thrown value, or a pair of one and an `asyncError`. */
  readonly errors: unknown[]
  fn: TestBody
}

export interface Hook {
  readonly type: string
}

export interface Block {
  readonly type: 'describeBlock'
  readonly children: readonly (Block | TestEntry)[]
  readonly hooks: Hook[]
}

export interface Circus {
  readonly hasStarted: boolean
  readonly currentlyRunningTest?: TestEntry | null
  readonly rootDescribeBlock: Block
  readonly unhandledErrors: unknown[]
}

export interface RunListener {
  runStarted(): void
  /** Comes before its hooks, and not for a test that is skipped. */
  testStarted(entry: TestEntry): void
  /** Comes just before Jest reads `entry.fn` and calls it. */
  bodyStarting(entry: TestEntry): void
  /** Comes within that call, so the async work that starts from here on is the test's. */
  bodyCalled(entry: TestEntry): void
  /** With undefined when the hook is over. */
  hookRunning(hook: Hook | undefined): void
  /** Jest 29 only: a concurrent body is over, perhaps long before Jest comes to its test. */
  bodySettled(entry: TestEntry, thrown: unknown[]): void
  /** Jest has all the test's errors, and has not yet reported them. */
  testDone(entry: TestEntry): void
  /** `isReported`: the results are written, so only throwing can still fail the file. */
  runFinished(isReported: boolean): void
}

type Handler = (event: { name: string; test: TestEntry; hook: Hook }, state: unknown) => unknown

const globals = globalThis as Record<PropertyKey, unknown>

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

/** Jest 30 added this state together with a way to reach its event handlers. */
export function isJest29(circus: Circus): boolean {
  return !('unhandledRejectionErrorByPromise' in circus) && !(Symbol.for('EVENT_HANDLERS') in globals)
}

export function testsIn(block: Block): TestEntry[] {
  return block.children.flatMap((child) => (child.type === 'test' ? [child] : testsIn(child)))
}

export function hasPassed({ status, errors }: TestEntry): boolean {
  return status === 'done' && errors.length === 0
}

export function thrownBy(error: unknown): unknown {
  return Array.isArray(error) ? (error[0] as unknown) : error
}

/** Jest 30 and later. False where the runner's events can't be reached. */
export function listenToEvents(listener: RunListener): boolean {
  const handlers = globals[Symbol.for('EVENT_HANDLERS')] as Handler[] | undefined
  // The last handler of this name completes a test's errors, and those after it report them.
  const at = Array.isArray(handlers) ? handlers.findLastIndex(({ name }) => name === 'eventHandler') : -1
  const handler = handlers?.[at]
  if (!handlers || !handler) return false
  // Jest awaits each handler, so one more of them would shift the tests' own promises against their hooks.
  handlers[at] = (event, state) => {
    const handled = handler(event, state)
    const { name, test, hook } = event
    if (name === 'test_started') listener.testStarted(test)
    else if (name === 'test_fn_start') listener.bodyStarting(test)
    else if (name === 'test_done') listener.testDone(test)
    else if (name === 'hook_start') listener.hookRunning(hook)
    else if (name === 'hook_success' || name === 'hook_failure') listener.hookRunning(undefined)
    else if (name === 'run_start') listener.runStarted()
    // Should the first never come, the second can still fail the file by throwing.
    else if (name === 'run_finish' || name === 'teardown') listener.runFinished(name === 'teardown')
    return handled
  }
  return true
}
