// Says how much of a run the audit saw, and refuses a run in which it saw nothing.
import { CannotRun } from '../../commands/src/cannot-run.js'
import { pathFrom } from '../../commands/src/project.js'
import { count } from '../../commands/src/words.js'
import type { Evidence } from './evidence.js'
import type { TestStatus } from './records.js'
import type { Summary } from './report/report.js'
import type { Run, Suite } from './runners/run-suite.js'
import { readText } from './source/sources.js'

/** A call that makes a mock, at the start of a line or after code, or an import of a library whose mocks go unheard. */
const MAKES_MOCKS =
  /^[^/'"`*\n]*\b(?:vi|jest)\.(?:fn|spyOn)\b|(?:from |require\()['"](?:jest-mock|sinon|testdouble|ts-mockito)['"]/m

const NAMED_FILES = 3

export function requireSomethingSeen({ root, runner }: Suite, { records, files }: Run): void {
  if (!records.some(({ tests }) => tests.some(({ status }) => status === 'passed'))) {
    throw new CannotRun(
      `No test passed, so there is nothing to audit. Make the suite pass with ${runner.name} alone, and check the arguments after --.`,
      files.find(({ error }) => error)?.error,
    )
  }
  if (!records.some(({ tests }) => tests.some(({ at }) => at))) {
    throw new CannotRun(
      "The audit can't tell which lines ran, because the project's transformer gives no source maps. Turn them on in its options.",
    )
  }
  if (records.some(({ mocksCreated }) => mocksCreated > 0)) return
  const withMocks = records.find(
    ({ file, tests }) =>
      tests.length > 0 &&
      tests.every(({ status }) => status === 'passed') &&
      MAKES_MOCKS.test(readText(file)),
  )
  if (withMocks) {
    throw new CannotRun(
      `The audit saw no mock, though ${pathFrom(root, withMocks.file)} has some. The audit sees only ` +
        `the mocks of ${runner.name} itself, those built on them, and truefake's. Audit the tests that use these.`,
    )
  }
}

export function summarise(
  { root, runner }: Suite,
  run: Run,
  evidence: Evidence,
  checks: { off: Summary['checksOff']; needTypes: boolean },
): Summary {
  const { records, files } = run
  const tests = (...statuses: TestStatus[]): number =>
    sum(records, (record) => record.tests.filter(({ status }) => statuses.includes(status)).length)
  const broken = files.filter(({ state }) => state === 'broken').map(({ file }) => file)
  const listed = (what: string, paths: readonly string[]): string[] => {
    const more = paths.length > NAMED_FILES ? `, and ${count(paths.length - NAMED_FILES, 'more file')}` : ''
    return paths.length > 0
      ? [
          `${what}: ${paths
            .slice(0, NAMED_FILES)
            .map((file) => pathFrom(root, file))
            .join(', ')}${more}.`,
        ]
      : []
  }
  const filesWhere = (test: (record: (typeof records)[number]) => boolean): string[] =>
    records.filter(test).map(({ file }) => file)

  return {
    runner: `${runner.name} ${runner.version}`,
    files: { ran: records.filter((record) => record.tests.length > 0).length, broken: broken.length },
    tests: { passed: tests('passed'), leftOut: tests('failed', 'unsteady'), skipped: tests('skipped') },
    calls: {
      made: sum(records, ({ callsMade }) => callsMade),
      located: sum(
        records.flatMap(({ calls }) => calls),
        (call) => call.count,
      ),
      inProduction: sum(evidence.calls, (call) => (call.isInProduction ? call.count : 0)),
      typed: checks.needTypes ? sum([...evidence.typedCalls()], ([call]) => call.count) : undefined,
    },
    checksOff: checks.off,
    notes: [
      ...listed('Failures are in', [
        ...new Set([
          ...broken,
          ...filesWhere((record) => record.tests.some(({ status }) => status === 'failed')),
        ]),
      ]),
      ...listed(
        'leaked-stub, swallowed-crash and unreached-stub skip the files whose tests run concurrently',
        filesWhere((record) => record.hasConcurrentTests),
      ),
      ...listed(
        "dead-assertion and unreached-stub skip the files whose expect is not the runner's",
        filesWhere((record) => !record.hearsAssertions),
      ),
      ...evidence.types.problems,
      ...evidence.notes,
    ],
  }
}

function sum<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0)
}
