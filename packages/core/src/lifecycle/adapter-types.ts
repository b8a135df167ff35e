// What an adapter tells core about its runner, and what it gets back. `Task` is the runner's own record of a test.
import type { Runner, Test } from '../state/test-types.js'
import type { AsyncStorage } from './following.js'

/** The facts that core may ask an adapter for while one test file runs. */
export interface Adapter<Task> extends Omit<Runner, 'codeOwner' | 'isInBody'> {
  /** Is called once, when the file turns out to use truefake. Until then the adapter should leave its runner alone. */
  firstUse?(): void
  /** Whether the test's own function is running, and not one of its hooks. */
  isInBody?(task: Task): boolean
  /** Whether a `beforeAll` or an `afterAll` hook is running. */
  isInSuiteHook?(): boolean
  /** Makes an `AsyncLocalStorage`, where the platform has one and the adapter can enter tests into it. */
  newAsyncStorage?(): AsyncStorage | undefined
  /** Whether the runner follows tests through their async work itself. */
  followsTasks?(): boolean
  /** The test whose async work is running, if the runner follows that itself. */
  followedTask?(): Task | undefined
  /** Whether the runner keeps copies of errors, which are then known by their stacks. */
  readonly copiesErrors?: boolean
}

export interface AttemptResult {
  /** What has failed the attempt so far. */
  readonly errors: readonly unknown[]
  /** Whether the test was cut short: it skipped itself, or its run was cancelled. */
  readonly abandoned?: boolean
}

/** What the deferred checks of an attempt found. */
export interface AttemptVerdict {
  readonly error: Error | undefined
  /**
   * Whether the test's body is at fault: a double threw an error that was swallowed, or a stub was left unmet. That
   * satisfies a test that is meant to fail. A mistake in the use of truefake does not.
   */
  readonly isFailureOfBody: boolean
}

/** 'failed as expected' is the pass of a `test.fails` or a `test.failing`. */
export type TaskStatus = 'passed' | 'failed as expected' | 'failed' | 'skipped' | 'todo'

export interface FileResult<Task> {
  readonly statuses: ReadonlyMap<Task, TaskStatus>
  /** The errors that the runner reports for the file, besides those that it gave for attempts. */
  readonly errors: readonly unknown[]
  /** How the runner has turned out to differ from the versions that the adapter knows, if it has. */
  readonly difference?: string | undefined
}

export interface FileVerdict {
  /** The failures that belong to no single test. */
  readonly error: Error | undefined
  /** The last attempt of each test that passed. Only these count for contracts. */
  readonly passed: readonly Test[]
}
