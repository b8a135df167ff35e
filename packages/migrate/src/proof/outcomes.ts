// Joins the runner's results with the probe's records.
import { stripVTControlCharacters } from 'node:util'
import type { FileRecord, FileResult, TestRecord } from './records.js'

export interface TestOutcome extends TestRecord {
  /** `passed`, `failed` or `skipped`. With several projects, the results in all of them. */
  readonly status: string
  readonly error: string | undefined
}

export interface FileOutcome {
  /** By the test's full name and, since names may repeat, its number among the tests of that name. */
  readonly tests: ReadonlyMap<string, TestOutcome>
  /** What ran outside tests. Where files share modules, that depends on their order, and is left out. */
  readonly outsideTests: TestRecord | undefined
  readonly sharesModules: boolean
  /** A failure that is no test's. */
  readonly error: string | undefined
  /** Whether the probe followed all that the file ran. */
  readonly isComplete: boolean
  /** The files whose new text the runner read in this run. */
  readonly served: ReadonlySet<string>
}

const NO_RECORD = { line: undefined, statements: [], assertions: {}, lostStubs: [] }

function numbered<T>(items: readonly T[], nameOf: (item: T) => string): [string, T][] {
  const counts = new Map<string, number>()
  return items.map((item) => {
    const name = nameOf(item)
    counts.set(name, (counts.get(name) ?? 0) + 1)
    return [`${counts.get(name)} ${name}`, item]
  })
}

/** With `projects`, a file may run several times. Its records are then added up. */
function sum(records: readonly TestRecord[], name: string): TestRecord {
  return {
    ...NO_RECORD,
    ...records[0],
    name,
    statements: [...new Set(records.flatMap(({ statements }) => statements))],
  }
}

function outcomeOf(
  results: readonly FileResult[],
  records: readonly FileRecord[],
  served: ReadonlySet<string>,
): FileOutcome {
  const ran = results.flatMap(({ assertionResults }) => {
    const named = assertionResults.map((test) => ({
      ...test,
      name: [...test.ancestorTitles, test.title].join(' > '),
    }))
    return numbered(
      named.filter(({ status }) => status === 'passed' || status === 'failed'),
      ({ name }) => name,
    )
  })
  const recorded = records.flatMap(({ tests }) => numbered(tests, ({ name }) => name))
  const all = <T>(entries: readonly [string, T][], key: string): T[] =>
    entries.flatMap(([other, item]) => (other === key ? [item] : []))

  const tests = new Map<string, TestOutcome>()
  for (const [key, { name }] of ran) {
    const runsOfTest = all(ran, key)
    const [error] = runsOfTest.flatMap(({ failureMessages }) => failureMessages ?? [])
    const status = runsOfTest.some((test) => test.status === 'failed') ? 'failed' : 'passed'
    tests.set(key, {
      ...sum(all(recorded, key), name),
      status,
      error: status === 'failed' ? stripVTControlCharacters(error ?? '') : undefined,
    })
  }
  const hasFailedTest = [...tests.values()].some(({ error }) => error !== undefined)
  const sharesModules = results.some((result) => result.sharesModules)
  const failed = results.find(({ status }) => status === 'failed')
  return {
    tests,
    sharesModules,
    outsideTests: sharesModules
      ? undefined
      : sum(
          records.map(({ outsideTests }) => outsideTests),
          '',
        ),
    error: failed && !hasFailedTest ? stripVTControlCharacters(failed.message) : undefined,
    isComplete:
      records.length > 0 &&
      records.every(({ isComplete }) => isComplete) &&
      ran.every(([key]) => all(recorded, key).length > 0),
    served,
  }
}

export function outcomesOf(
  files: readonly string[],
  results: readonly FileResult[],
  records: readonly FileRecord[],
  served: ReadonlySet<string>,
): Map<string, FileOutcome> {
  const outcomes = new Map<string, FileOutcome>()
  for (const file of files) {
    const own = results.filter(({ name }) => name.replaceAll('\\', '/') === file)
    if (own.length > 0)
      outcomes.set(
        file,
        outcomeOf(
          own,
          records.filter((record) => record.file === file),
          served,
        ),
      )
  }
  return outcomes
}
