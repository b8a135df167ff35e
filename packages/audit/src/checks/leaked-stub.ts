// A stub that one test left answers a later test, which fails without it.
import { CannotRun } from '../../../commands/src/cannot-run.js'
import type { Evidence } from '../evidence.js'
import { testsOf, type Check, type Finding } from '../finding.js'
import type { FileRecord, LeakRecord, TestRecord } from '../records.js'

/** Each confirming run starts the runner once, for all files that still have a suspect. */
const MOST_CONFIRMING_RUNS = 8

/** All that one test got from one earlier test. */
interface Suspect {
  readonly record: FileRecord
  readonly leak: LeakRecord
  readonly victim: TestRecord
  readonly leaker: TestRecord
  /** The tests to leave out: the leaker, and those whose stubs of the same mocks would answer in its place. */
  readonly without: Set<TestRecord>
}

export const leakedStub: Check = {
  name: 'leaked-stub',
  description: 'A test passes only because an earlier test left a stub behind',
  async find(evidence) {
    const findings: Finding[] = []
    let waiting = evidence.records.flatMap(suspectsIn)
    for (let runs = 0; waiting.length > 0 && runs < MOST_CONFIRMING_RUNS; runs++) {
      const tried = nextToTry(waiting)
      waiting = waiting.filter((suspect) => !tried.includes(suspect))
      findings.push(...(await confirm(tried, evidence)).map(toFinding))
    }
    if (waiting.length > 0) {
      evidence.notes.push(
        `leaked-stub: ${waiting.length} more possible leaks were not checked, because the audit runs the tests again at most ${MOST_CONFIRMING_RUNS} times. Audit fewer files to check them.`,
      )
    }
    return findings
  },
}

function suspectsIn(record: FileRecord): Suspect[] {
  const suspects = new Map<string, Suspect>()
  const testAt = (index: number | undefined): TestRecord => record.tests[index as number] as TestRecord
  for (const leak of record.leaks) {
    const [victim, leaker] = [testAt(leak.test), testAt(leak.stub.test)]
    if (victim.status !== 'passed' || leaker.status !== 'passed') continue
    const key = `${leak.test} ${leak.stub.test}`
    const suspect = suspects.get(key) ?? { record, leak, victim, leaker, without: new Set() }
    for (const earlier of leak.earlierTests) suspect.without.add(testAt(earlier))
    suspects.set(key, suspect)
  }
  return [...suspects.values()]
}

/** As many suspects as one run can judge: it must keep each victim, and take from none the stubs of another leaker. */
function nextToTry(waiting: readonly Suspect[]): Suspect[] {
  const disturbs = (one: Suspect, other: Suspect): boolean =>
    one.record === other.record &&
    (one.without.has(other.victim) ||
      other.record.leaks.some(({ test, stub }) => {
        const leaker = other.record.tests[stub.test as number] as TestRecord
        return (
          other.record.tests[test] === other.victim && one.without.has(leaker) && !other.without.has(leaker)
        )
      }))
  const chosen: Suspect[] = []
  for (const suspect of waiting) {
    if (!chosen.some((other) => disturbs(suspect, other) || disturbs(other, suspect))) chosen.push(suspect)
  }
  return chosen
}

/** Gives the suspects whose victim fails without the earlier tests. */
async function confirm(suspects: readonly Suspect[], evidence: Evidence): Promise<Suspect[]> {
  const testsToSkip: Record<string, string[]> = {}
  for (const { record, without } of suspects) {
    testsToSkip[record.file] = [...(testsToSkip[record.file] ?? []), ...[...without].map(({ id }) => id)]
  }
  const { records } = await evidence.runAgain(testsToSkip).catch((error: unknown) => {
    if (!(error instanceof CannotRun)) throw error
    evidence.notes.push(
      `leaked-stub: a run to confirm possible leaks did not finish, so those are not reported. ${error.message}`,
    )
    return { records: [] }
  })
  return suspects.filter(({ record, victim }) =>
    records.some(
      ({ file, tests }) =>
        file === record.file && tests.some(({ id, status }) => id === victim.id && status === 'failed'),
    ),
  )
}

function toFinding({ record, leak, victim, leaker }: Suspect): Finding {
  const what = leak.stub.isOneShot ? 'never uses this one-shot answer' : 'leaves this stub in place'
  return {
    at: leak.stub.at,
    message: `The test "${leaker.name}" ${what}. A later test depends on it, and fails when the earlier test is skipped.`,
    remedy:
      'Reset the mocks between tests, with mockReset: true in Vitest or resetMocks: true in Jest. Then give the later test a stub of its own.',
    shownAt: leak.caller,
    tests: testsOf(record, victim),
    subject: leaker.name,
  }
}
