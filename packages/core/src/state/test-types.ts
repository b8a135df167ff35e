// The records of tests, of test files and of their runner.
import type { Site } from '../base/stacks.js'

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
  /** The words of assertions that it has read and not yet called. */
  unfinished: Set<Unfinished> | undefined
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
  /** For `failUnusedStubs`: the lines in hooks and helpers that wrote stubs. */
  sharedStubLines?: SharedLines
}

export interface Unfinished {
  /** The word that was read, or undefined for `verify(subject)` alone. */
  word: string | undefined
  readonly site: Site
  /** The count of misuses when the word was read. */
  readonly misuses: number
  readonly among: Set<Unfinished>
}

/** Holds text only, so that it keeps no fake of an earlier test alive. */
type Usage = 'used' | { readonly message: string; readonly frames: readonly string[] }

export interface SharedLines {
  readonly verdicts: Map<string, Usage>
  /** For the stubs that were written outside tests, and so last until the file ends. */
  readonly pending: (() => void)[]
}

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals: (a: unknown, b: unknown) => boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined
