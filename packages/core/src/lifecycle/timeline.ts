// The tests that are running, and the runner that runs them.
import { shared } from '../base/shared-state.js'
import type { Tester } from '../values/user-testers.js'

/** What is judged when a test ends. An expectation, unlike a failure, is dropped if its test is cut short. */
export interface DeferredCheck {
  readonly kind: 'failure' | 'expectation'
  /** The error was also thrown where it arose, and may have been swallowed there. */
  readonly wasThrown?: boolean
  /** May be called more than once. */
  readonly collect: (result: TestResult) => Error | undefined
}

/** What the runner knows of a test as it ends. */
export interface TestResult {
  /** It has failed already. */
  readonly failed?: boolean
  /** The runner has this error, because nothing swallowed it. */
  readonly isReported?: (error: Error) => boolean
}

export interface Test {
  readonly scope: Scope
  /** Its title, where a runner gave one. */
  readonly name: string | undefined
  readonly beganAt: number
  endedAt: number | undefined
  deferred: DeferredCheck[]
  /** The tests begun by hand inside this one. */
  inner: Scope | undefined
  /** What the notes on its failure would be written from. Dropped when its scope is retired. */
  clues: unknown
}

/**
 * An unbroken stretch of running tests: one test, or several that overlap. It closes when the last of them
 * ends, and is retired when the next one opens.
 */
export interface Scope {
  readonly running: Test[]
  readonly ended: Test[]
  /** What happened to each double. Weak, so that a scope keeps no fake alive. Undefined once the scope is retired. */
  states: WeakMap<object, unknown> | undefined
  /** Checks whose test is not certain. */
  deferred: DeferredCheck[]
  /** Gives back, at the close, what a `reset` took from the states outside this scope. */
  readonly undo: (() => void)[]
  overlapped: boolean
}

/** What an adapter knows about its runner while one test file runs. */
export interface Runner {
  /** Such as 'Jest 30.0.0'. */
  version(): string
  /**
   * Whose code is running now: a test's (it may have ended), no test's, or that of one of several that can't
   * be told apart. Undefined where the runner gives no evidence. `suspect` is a test that it may well be.
   */
  locate(suspect?: Test): Test | 'outside' | 'unknown' | undefined
  /** False where a test runs, or may run, that the adapter's hooks don't reach. */
  hasHooks(): boolean
  /** How the user gets the hooks back. */
  readonly remedy: string
  /** Anything that differs from one test to the next. */
  currentTask(): unknown
  testers(): readonly Tester[]
  /** Whether the test's own function is running, and not one of its hooks. */
  isInBody?(test: Test): boolean
  /** Told just before we patch a member or restore it, in case the runner patches it too. */
  watchPatch?(owner: object, key: PropertyKey): void
  /** To draw a diff of an object, the runner first reads all its properties. */
  readonly readsToDiff?: boolean
}

/** The test file that an adapter has hooks in. */
export interface OpenFile {
  readonly key: unknown
  deferred: DeferredCheck[]
  readonly finalChecks: ((allTestsRan: boolean) => readonly Error[])[]
  open: boolean
}

interface Timeline {
  /** Orders calls, stubs, and the starts and ends of tests. */
  clock: number
  /** The scopes that are not retired, outermost first. */
  scopes: Scope[]
  scopesOpened: number
  runner: Runner | undefined
  file: OpenFile | undefined
}

export const timeline: Timeline = shared('timeline', () => ({
  clock: 0,
  scopes: [],
  scopesOpened: 0,
  runner: undefined,
  file: undefined,
}))
