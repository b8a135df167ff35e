// Compares what the tests of one file did before and after a move.
import { count as countOf } from '../../../commands/src/words.js'
import type { FileOutcome, TestOutcome } from './outcomes.js'
import type { LostStub, TestRecord } from './records.js'

export interface Difference {
  /** The test as it was before the move. A difference outside tests has none. */
  readonly test: TestRecord | undefined
  /** What is different, as the rest of a sentence whose subject is the test or the file. */
  readonly what: string
  /** An error with its stack, or the place of an assertion. Its positions are those of the new text. */
  readonly evidence: string
  /** Whether the results are the same, and only the production code that ran is not. */
  readonly isOfStatements: boolean
  readonly lostStubs: readonly LostStub[]
  /** The statements that only the moved test runs. */
  readonly gained: readonly string[]
}

export interface Comparing {
  /** Makes a `path:line:column` into what the report shows. */
  shorten(place: string): string
  /** The statements that don't count. */
  readonly ignored: ReadonlySet<string>
}

type Change = Pick<Difference, 'what'> & Partial<Difference>

const LONGEST_ERROR = 160

function differenceFrom(change: Change): Difference {
  return { test: undefined, evidence: '', isOfStatements: false, lostStubs: [], gained: [], ...change }
}

/** A difference that is no single test's. */
export function ofFile(what: string, evidence = ''): Difference[] {
  return [differenceFrom({ what, evidence })]
}

/** The first line of an error that says something. Jest starts a file's error with a heading. */
export function summaryOf(error: string): string {
  const lines = error.split('\n').map((line) => line.trim())
  const line = lines.find((text) => text !== '' && !text.startsWith('●')) ?? 'The runner gave no reason.'
  return line.length > LONGEST_ERROR ? `${line.slice(0, LONGEST_ERROR)}…` : line
}

export function differencesBetween(
  before: FileOutcome,
  after: FileOutcome,
  comparing: Comparing,
): Difference[] {
  if (after.error !== undefined && before.error === undefined)
    return ofFile(`fails: ${summaryOf(after.error)}`, after.error)

  const differences = [...before.tests].flatMap(([key, test]) => {
    const now = after.tests.get(key)
    if (!now) return differenceFrom({ test, what: 'no longer runs under that name.' })
    const change = changeOfResult(test, now) ?? changeOfRecord(test, now, comparing)
    return change
      ? differenceFrom({ ...change, test, lostStubs: now.lostStubs, gained: onlyIn(now, test) })
      : []
  })
  if (differences.length > 0) return differences
  if (after.tests.size > before.tests.size) return ofFile('runs a test that it skipped.')
  if (!after.isComplete) return ofFile("runs code that the proof can't follow.")
  const outside =
    before.outsideTests &&
    after.outsideTests &&
    changeOfRecord(before.outsideTests, after.outsideTests, comparing)
  return outside ? [differenceFrom({ ...outside, what: `${outside.what} That is outside its tests.` })] : []
}

/** The statements on which two runs of the same text disagree, in tests that have the same result in both. */
export function unsteadyStatements(first: FileOutcome, second: FileOutcome): string[] {
  const pairs: (TestRecord | undefined)[][] = [[first.outsideTests, second.outsideTests]]
  for (const [key, test] of first.tests)
    if (second.tests.get(key)?.status === test.status) pairs.push([test, second.tests.get(key)])
  return pairs.flatMap(([one, other]) =>
    one && other && second.isComplete ? [...onlyIn(one, other), ...onlyIn(other, one)] : [],
  )
}

function changeOfResult(before: TestOutcome, after: TestOutcome): Change | undefined {
  if (before.status === after.status) return undefined
  if (after.error === undefined) return { what: 'passes, and it failed before.' }
  return { what: `fails: ${summaryOf(after.error)}`, evidence: after.error }
}

function changeOfRecord(
  before: TestRecord,
  after: TestRecord,
  { shorten, ignored }: Comparing,
): Change | undefined {
  const counts = (statement: string): boolean => !ignored.has(statement)
  const [lost, gained] = [onlyIn(before, after).find(counts), onlyIn(after, before).find(counts)]
  if (lost) return { what: `no longer runs the code at ${shorten(lost)}.`, isOfStatements: true }
  if (gained) return { what: `also runs the code at ${shorten(gained)}.`, isOfStatements: true }

  for (const [id, { at, count }] of Object.entries(before.assertions)) {
    const now = after.assertions[id]
    if (!now) return { what: `no longer reaches its assertion at ${shorten(at)}.` }
    // Fewer calls are no harm: the missing ones were those of earlier tests, and the assertion holds without them.
    if (now.count <= count) continue
    const cause =
      "since the runner's clearing doesn't reach a fake. Write clearCalls where the mock was cleared."
    return {
      what: `sees ${countOf(now.count, 'call')} here where it saw ${count}, ${cause}`,
      evidence: now.at,
    }
  }
  return undefined
}

function onlyIn(record: TestRecord, other: TestRecord): string[] {
  const others = new Set(other.statements)
  return record.statements.filter((statement) => !others.has(statement))
}
