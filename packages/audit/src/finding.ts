// What a check is given, and what it gives.
import type { Place, FileRecord, TestRecord } from './records.js'
import type { Evidence } from './evidence.js'

/** A test, as a report names it. */
export interface TestName {
  readonly file: string
  readonly name: string
}

export interface Finding {
  /** The line to edit. */
  readonly at: Place
  readonly message: string
  readonly remedy: string
  /** The line of production code that shows the fault, if there is one. */
  readonly shownAt?: Place | undefined
  readonly tests: readonly TestName[]
  /** Tells the finding from the others of its check and file in a baseline. It has no line number, and no prose. */
  readonly subject: string
}

export interface Check {
  readonly name: string
  /** One line, for `--help` and SARIF. */
  readonly description: string
  readonly needsTypes?: boolean
  /** May give one cause several times, once for each test. The audit joins the findings that are at one line. */
  find(evidence: Evidence): Iterable<Finding> | Promise<Iterable<Finding>>
}

/** Gives no name for what happened outside all tests. */
export function testsOf({ file }: FileRecord, test: TestRecord | undefined): TestName[] {
  return test ? [{ file, name: test.name }] : []
}
