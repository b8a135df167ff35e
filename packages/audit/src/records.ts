// What the command and the runner's processes tell each other. They do so through files in one temporary directory.

/** The environment variable that holds the path of that directory. */
export const DIRECTORY_VARIABLE = 'TRUEFAKE_AUDIT_DIRECTORY'

export const PLAN_FILE = 'plan.json'
export const PROGRESS_FILE = 'progress.txt'
export const RESULT_FILE = 'result.json'
/** Each test file writes one `FileRecord`, under a name with this ending. */
export const RECORD_ENDING = '.record.json'

/** What the command asks of one run. */
export interface Plan {
  readonly runnerMajor: number
  readonly watchesCrashes: boolean
  /** A confirming run has only these test files, each without the tests that have these ids. */
  readonly testsToSkip?: Readonly<Record<string, readonly string[]>>
}

/** What the runner's reporter saw of a run. */
export interface RunResult {
  readonly files: readonly FileResult[]
  /** The mocked modules, if this runner resolves them in its main process. */
  readonly modules: readonly MockedModule[]
  /** Why the run is not whole, with the remedy. */
  readonly problem?: string | undefined
}

export interface FileResult {
  readonly file: string
  /** `broken`: the file did not load, or a hook outside its tests threw. `lost`: its worker died. */
  readonly state: 'ran' | 'skipped' | 'broken' | 'lost'
  readonly error?: string | undefined
}

/** A position in an original source file. The path is absolute, lines count from 1 and columns from 0. */
export interface Place {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** What one test file did. Its parts refer to a test by the index in `tests`, which is absent outside all tests. */
export interface FileRecord {
  readonly file: string
  readonly setupFiles: readonly string[]
  /** False if the runner's mocks don't report to the recorder. */
  readonly hearsMocks: boolean
  /** False if the file's `expect` is not the runner's. */
  readonly hearsAssertions: boolean
  /** Such tests overlap, so nothing in their file is ascribed to a test. */
  readonly hasConcurrentTests: boolean
  readonly tests: readonly TestRecord[]
  readonly stubs: readonly StubRecord[]
  readonly calls: readonly CallRecord[]
  readonly leaks: readonly LeakRecord[]
  readonly crashes: readonly CrashRecord[]
  readonly assertions: readonly AssertionRecord[]
  readonly modules: readonly MockedModule[]
  readonly mocksCreated: number
  /** All calls of mocks, those with no `CallRecord` too. */
  readonly callsMade: number
}

/** `unsteady`: the test passed on a retry, or is marked as one that fails. */
export type TestStatus = 'passed' | 'failed' | 'unsteady' | 'skipped'

export interface TestRecord {
  /** Tells the test from the others of its file, in every run. */
  readonly id: string
  readonly name: string
  readonly at: Place | undefined
  readonly status: TestStatus
}

/** All the stubs that one line gave during one test, the test's `beforeEach` and `afterEach` hooks included. */
export interface StubRecord {
  readonly at: Place
  readonly test: number | undefined
  readonly isOneShot: boolean
  readonly hasAnswered: boolean
}

/** All the calls that one line made during one test, and that one stub answered. */
export interface CallRecord {
  readonly id: number
  readonly test: number | undefined
  /** The line that called the mock, then the line that called that line's function, and so on. */
  readonly callers: readonly Place[]
  /** Absent if the mock had no stub. */
  readonly stub: StubRecord | undefined
  /** The first few distinct answers. A call that threw has none. */
  readonly answers: readonly Shape[]
  readonly count: number
}

/** A stub from one test answered in a later one. */
export interface LeakRecord {
  readonly stub: StubRecord
  readonly test: number
  readonly caller: Place | undefined
  /** Every earlier test that stubbed the same mock. */
  readonly earlierTests: readonly number[]
}

/** The engine threw a `TypeError` or a `ReferenceError` in the project's code. */
export interface CrashRecord {
  readonly test: number
  readonly message: string
  readonly stack: readonly Place[]
  /** A built-in such as `Object.keys` threw, and `stack` starts at its call. */
  readonly isInBuiltIn: boolean
  /** If an object lacked a method: the id of the call whose answer held that object. */
  readonly call: number | undefined
}

export interface AssertionRecord {
  readonly test: number | undefined
  /** The line of the test file that led to `expect`. Absent if the stack did not show one. */
  readonly at: Place | undefined
}

/** What the runner makes of a path that a file mocks. */
export interface MockedModule {
  readonly importer: string
  readonly specifier: string
  /** Absent if the runner finds no such module. */
  readonly resolved: string | undefined
}

/** What the checks need to know of an answer. */
export type Shape =
  | { readonly kind: 'unknown' | 'undefined' | 'null' | 'function' | 'symbol' | 'bigint' }
  | { readonly kind: 'string' | 'number' | 'boolean'; readonly value?: string | number | boolean }
  | { readonly kind: 'promise'; readonly value: Shape | undefined; readonly isRejected: boolean }
  | { readonly kind: 'array'; readonly items: readonly Shape[] }
  /** `fields` lists every field of a plain object. It is absent for an instance, and for a large or a deep object. */
  | { readonly kind: 'object'; readonly fields?: Readonly<Record<string, Shape>> }
