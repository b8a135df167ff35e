// What the command and the probe in the runner's processes tell each other, through the files of one directory.

export const DIRECTORY_VARIABLE = 'TRUEFAKE_MIGRATE_RUN'
export const ORDERS_FILE = 'orders.json'
/** The results, in the form of Jest's `--json`. */
export const RESULTS_FILE = 'results.json'
/** Each line is a file whose new text the runner has read. */
export const SERVED_FILE = 'served.txt'
export const RECORD_ENDING = '.record.json'

/** The global through which instrumented code reaches the probe. */
export const PROBE_GLOBAL = '__truefakeProbe'
/** The key under which Vitest's `process` has the probe, and a test's global object has the hook for core. */
export const PROBE_KEY = Symbol.for('truefake.migrate')

export interface Orders {
  /** From a file to the copy that the runner reads in its place. */
  readonly newTexts: Readonly<Record<string, string>>
  /** The files that are no production code. */
  readonly testCode: readonly string[]
  readonly ignoredDirectories: readonly string[]
  /** Holds the instrumented modules, for all runs. */
  readonly cache: string
}

/** What an assertion such as `toHaveBeenCalled` had before it. */
export interface SeenCalls {
  /** `path:line:column` of the assertion. */
  readonly at: string
  readonly count: number
}

/** A call that no stub answers now, and that a stub of an earlier test would have answered. */
export interface LostStub {
  /** The last name in the path of the member, such as `findMany`. */
  readonly member: string
  readonly earlierTest: string
}

export interface TestRecord {
  readonly name: string
  readonly line: number | undefined
  /** Each statement and branch of production code that ran, as `path:line:column`. */
  readonly statements: readonly string[]
  /** By the assertion's file and its number in that file. */
  readonly assertions: Readonly<Record<string, SeenCalls>>
  readonly lostStubs: readonly LostStub[]
}

export interface FileRecord {
  readonly file: string
  /** The tests that ran, in order. */
  readonly tests: readonly TestRecord[]
  /** What ran on import, in `beforeAll` and `afterAll`, and in concurrent tests. */
  readonly outsideTests: TestRecord
  /** Whether the probe saw the runner compile the test file, and could read every module. */
  readonly isComplete: boolean
}

export interface TestResult {
  readonly ancestorTitles: readonly string[]
  readonly title: string
  readonly status: string
  readonly failureMessages?: readonly string[] | null
}

export interface FileResult {
  readonly name: string
  readonly status: string
  readonly message: string
  readonly assertionResults: readonly TestResult[]
  /** Set if the file shares modules with other files, as in Vitest with `isolate: false` or a vm pool. */
  readonly sharesModules?: boolean
}
