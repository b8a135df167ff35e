// The records of tests, of test files and of their runner.
import type { Site } from '../base/stacks.js'
import type { CopyStore } from './copy-types.js'

/** A check that runs when its test ends. If the test is cut short, its expectations are dropped and its failures kept. */
export interface DeferredCheck {
  readonly kind: 'failure' | 'expectation'
  /** Whether the check's error was also thrown where it arose, where the code under test may have swallowed it. */
  readonly wasThrown?: boolean
  /** Gives the error that fails the test, if any. It may be called more than once. */
  readonly collect: (result: TestResult) => Error | undefined
}

/** What the runner knows of a test as the test ends. */
export interface TestResult {
  /** Whether the test has failed already. */
  readonly failed?: boolean
  /** Whether the runner has this error already, because nothing swallowed it. */
  readonly isReported?: (error: Error) => boolean
}

/** One run of a test. Each retry or repeat is a `Test` of its own. */
export interface Test {
  readonly scope: Scope
  /** The test's title, where a runner gave one. */
  readonly name: string | undefined
  /** This and `endedAt` are times on `runState.clock`. */
  readonly beganAt: number
  endedAt: number | undefined
  deferred: DeferredCheck[]
  /** The copies of the arguments of the test's calls. */
  copies?: CopyStore
  /** The scope of the tests that `beginTest()` has begun inside this one. */
  inner: Scope | undefined
  /** The assertions that the test has begun and not yet called. */
  unfinished: Set<Unfinished> | undefined
}

/**
 * An unbroken stretch of running tests: one test, or several that overlap. A scope closes when the last of its tests
 * ends, and is retired when the next scope opens.
 */
export interface Scope {
  readonly running: Test[]
  readonly ended: Test[]
  /** The `DoubleState` of each double. The map is weak, so that it keeps no fake alive, and goes with retirement. */
  states: WeakMap<object, unknown> | undefined
  /** The checks that arose in this scope, where it is not certain which test caused them. */
  deferred: DeferredCheck[]
  /** These run when the scope closes. They give back the stubs and calls that a `reset` took from outside the scope. */
  readonly undo: (() => void)[]
  /** Whether two of the scope's tests have run at the same time. */
  overlapped: boolean
}

/** Whose code is running, as far as an adapter can tell. */
export type CodeOwner =
  /** The code is async work of this test, which may have ended. */
  | { readonly kind: 'test'; readonly test: Test }
  /** The code is a hook or a fixture that serves many tests, though some test is running beside it. */
  | { readonly kind: 'no test' }
  /** Tests and such a hook are running side by side, and the code may be of any of them. */
  | { readonly kind: 'ambiguous' }
  /** The runner gives no evidence, so the running tests and the makers of fakes must decide. */
  | { readonly kind: 'no evidence' }

/** What core can ask about the runner while one test file runs. */
export interface Runner {
  /** Gives the runner's name and version, such as 'Jest 30.0.0'. */
  version(): string
  codeOwner(): CodeOwner
  /** False where a test runs, or may run, whose start and end the adapter does not hear. */
  hasHooks(): boolean
  /** Tells the user how to get the hooks back. */
  remedy(): string
  /** Gives any value that differs from one test to the next. It is asked only while the hooks are missing. */
  currentTask(): unknown
  testers(): readonly Tester[]
  /** Whether the test's own function is running, and not one of its hooks. */
  isInBody?(test: Test): boolean
  /** Is called just before we patch or restore a member, in case the runner patches that member too. */
  watchPatch?(owner: object, key: PropertyKey): void
  /** Whether the runner reads all the properties of an object before it draws a diff of it, as Jest does. */
  readonly readsToDiff?: boolean
}

/** The test file that an adapter has opened. */
export interface OpenFile {
  /** Every copy of the adapter gives the same key for one test file. */
  readonly key: unknown
  /** The checks that arose outside all tests. */
  deferred: DeferredCheck[]
  /** These run after `deferred`, when the file ends. */
  readonly finalChecks: ((allTestsRan: boolean) => readonly Error[])[]
  /** Whether the adapter is still going to end the file. */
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
