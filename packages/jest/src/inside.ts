// All that the hooks read of Jest's inside. The tests run it on every supported major.
//
// The public API can't tell a running test from a `beforeAll`, runs no hook around `test.concurrent`, and runs the
// first `afterEach` first. The state of jest-circus, Jest's runner, has what is missing.
import type { Tester } from '@truefake/core/adapter'

export type TestBody = (this: unknown, done?: (error?: unknown) => void) => unknown

export interface TestEntry {
  readonly type: 'test'
  readonly concurrent: boolean
  readonly failing?: boolean
  readonly invocations: number
  readonly status?: string | null
  /** Each is an error, or a pair of an error and the place of its test. */
  readonly errors: unknown[]
  fn: TestBody
}

interface Block {
  readonly type: 'describeBlock'
  readonly children: readonly (Block | TestEntry)[]
  readonly hooks: { readonly type: string; readonly fn: () => unknown }[]
}

interface Circus {
  readonly hasStarted: boolean
  readonly currentlyRunningTest?: TestEntry | null
  readonly currentDescribeBlock: Block
  readonly rootDescribeBlock: Block
  readonly unhandledErrors: readonly unknown[]
}

const globals = globalThis as Record<PropertyKey, unknown>

export function findCircus(): Circus | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  return key && (globals[key] as Circus)
}

export function testsIn(block: Block): TestEntry[] {
  return block.children.flatMap((child) => (child.type === 'test' ? [child] : testsIn(child)))
}

/** A retry clears the errors of a test, but leaves the status of its last attempt. */
export function isOver({ status, errors, invocations }: TestEntry): boolean {
  return status === 'done' && (errors.length > 0 || invocations === 1)
}

/** A `test.failing` passes when its body does not. */
export function hasPassed({ status, errors, failing }: TestEntry): boolean {
  return status === 'done' && errors.length === 0 && !failing
}

/** For a `beforeEach`. In Jest 30.0, concurrent tests overwrite `currentlyRunningTest` as they start and end. */
export function startedSequentialTest({ currentlyRunningTest, rootDescribeBlock }: Circus): TestEntry {
  if (currentlyRunningTest && !currentlyRunningTest.concurrent) return currentlyRunningTest
  const started = testsIn(rootDescribeBlock).filter(
    ({ concurrent, invocations }) => !concurrent && invocations > 0,
  )
  // With no test unfinished, this is a retry, and they come in the order of the file.
  const isRetry = ({ errors, invocations }: TestEntry): boolean => invocations > 1 && errors.length === 0
  return (started.find(({ status }) => !status) ?? started.findLast(isRetry)) as TestEntry
}

/** Tells when the `beforeAll` hooks of each block inside this one start and end. */
export function watchNestedBeforeAll(block: Block, tell: (isRunning: boolean) => void): void {
  for (const child of block.children) {
    if (child.type === 'test') continue
    watchNestedBeforeAll(child, tell)
    const hook = child.hooks.find(({ type }) => type === 'beforeAll')
    if (!hook) continue
    child.hooks.unshift({ ...hook, fn: () => void tell(true) })
    child.hooks.push({ ...hook, fn: () => void tell(false) })
  }
}

/** Puts the hooks that `addFirst` and `addLast` register around all others of the file, wherever we were loaded. */
export function encloseHooks(circus: Circus, addFirst: () => void, addLast: () => void): void {
  const take = (add: () => void): Block['hooks'] => {
    const { hooks } = circus.currentDescribeBlock
    const before = hooks.length
    add()
    return hooks.splice(before)
  }
  const [first, last] = [take(addFirst), take(addLast)]
  const { hooks } = circus.rootDescribeBlock
  hooks.unshift(...first)
  hooks.push(...last)
  hooks.push = (...added) => (hooks.splice(-last.length, 0, ...added), hooks.length)
}

interface MatchersObject {
  readonly matchers: Record<string, Function>
  readonly customEqualityTesters: Tester[]
  readonly state: { readonly currentTestIdentity?: () => TestEntry | undefined }
}

let known: MatchersObject | undefined

/** Looked up once, because reading a global is slow in Jest's sandbox. */
function matchersObject(): MatchersObject {
  return (known ??= globals[Symbol.for('$$jest-matchers-object')] as MatchersObject)
}

/** Every matcher by its name, the built-in ones too. `expect` reads it for each assertion. */
export function matcherTable(): Record<string, Function> {
  return matchersObject().matchers
}

/** What `expect.addEqualityTesters` was given. Only matchers are handed it, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  return matchersObject().customEqualityTesters
}

/** The test whose async work is running. Jest 29 and early versions of 30 don't follow it. */
export function followedTest(): TestEntry | undefined {
  return matchersObject().state.currentTestIdentity?.()
}
