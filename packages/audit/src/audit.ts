// An audit goes one way: a run writes records, the checks turn records into findings, and a format prints those.
import type { Progress } from '../../commands/src/progress.js'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Entry } from './baseline.js'
import { CHECKS } from './checks/all.js'
import { swallowedCrash } from './checks/swallowed-crash.js'
import { Evidence } from './evidence.js'
import type { Check } from './finding.js'
import type { ReportedFinding, Summary } from './report/report.js'
import { runSuite, type Run, type Suite } from './runners/run-suite.js'
import { requireSomethingSeen, summarise } from './summary.js'

export interface Audit {
  readonly findings: readonly ReportedFinding[]
  readonly summary: Summary
  /** Whether this audit would have found a baseline's entry, if its fault were still there. */
  wouldFind(entry: Entry): boolean
}

export async function audit(suite: Suite, chosen: readonly Check[], progress: Progress): Promise<Audit> {
  const { root, runner } = suite
  const running = `Running the tests with ${runner.name}`
  progress(running)
  const run = await runSuite(suite, { watchesCrashes: chosen.includes(swallowedCrash) }, (detail) =>
    progress(running, detail),
  )
  requireSomethingSeen(suite, run)

  progress('Reading the code')
  const evidence = new Evidence(root, run, (testsToSkip) =>
    runSuite(suite, { watchesCrashes: false, testsToSkip }, (detail) =>
      progress('Running tests again, to confirm leaked stubs', detail),
    ),
  )
  const off = CHECKS.flatMap((check) => {
    const reason = chosen.includes(check) ? reasonToSkip(check, evidence) : 'not chosen with --checks'
    return reason ? { check: check.name, reason } : []
  })
  const checks = CHECKS.filter(({ name }) => !off.some(({ check }) => check === name))

  const findings: ReportedFinding[] = []
  for (const check of checks) {
    for (const finding of await check.find(evidence)) findings.push({ ...finding, check: check.name })
  }
  return {
    findings: joinByLine(findings),
    summary: summarise(suite, run, evidence, { off, needTypes: checks.some(({ needsTypes }) => needsTypes) }),
    wouldFind: (entry) =>
      !existsSync(join(root, entry.file)) ||
      (checks.some(({ name }) => name === entry.check) && hasRun(entry, run, root)),
  }
}

function reasonToSkip({ needsTypes }: Check, { calls, types }: Evidence): string | undefined {
  const callers = calls
    .filter(({ isInProduction }) => isInProduction)
    .map(({ node }) => node.getSourceFile().fileName)
  const hasNoTypes = callers.length > 0 && !callers.some((file) => types.hasTypes(file))
  return needsTypes && hasNoTypes
    ? 'no types: the code that calls mocks is not TypeScript under a readable tsconfig.json'
    : undefined
}

/** Whether the entry's test passed in this run, or is gone from a file that ran. */
function hasRun({ file, testFile, test }: Entry, { records, files }: Run, root: string): boolean {
  const path = join(root, testFile || file)
  if (!existsSync(path)) return true
  const hasLoaded = files.some((ran) => join(ran.file) === path && ran.state === 'ran')
  const tests = records.filter((record) => join(record.file) === path).flatMap((record) => record.tests)
  return hasLoaded && tests.every(({ name, status }) => name !== test || status === 'passed')
}

/** One cause is one finding: all that is found at one line is the first finding there, with the tests of the others. */
function joinByLine(findings: readonly ReportedFinding[]): ReportedFinding[] {
  const lines = new Map<string, ReportedFinding[]>()
  for (const finding of findings) {
    const line = `${finding.at.file}\0${String(finding.at.line).padStart(9, '0')}`
    lines.set(line, lines.get(line) ?? [])
    lines.get(line)?.push(finding)
  }
  return [...lines.keys()].sort().map((line) => {
    const all = lines.get(line) as [ReportedFinding, ...ReportedFinding[]]
    const tests = new Map(
      all.flatMap(({ tests }) => tests).map((test) => [`${test.file}\0${test.name}`, test]),
    )
    return { ...all[0], tests: [...tests.values()] }
  })
}
