// The contract report as data, and the rule for which findings fail a run.
import type { Verdict } from '../judging/claim-judge.js'
import type { Finding, Findings } from '../judging/findings.js'
import type { JudgedRecords } from '../judging/join.js'

/**
 * What `checkContracts` gives, and `--format json` prints.
 *
 * @example
 * const { findings, partial }: ContractReport = checkContracts(readContracts(['contracts']))
 */
export interface ContractReport extends Findings, Omit<JudgedRecords, 'members'> {
  readonly hasBaseline: boolean
  /** The reasons why the run was not whole. The list is empty for a whole run. */
  readonly partial: readonly string[]
  /** Sentences for the end of the report. They hold no control characters. */
  readonly notes: readonly string[]
}

/** `'drift'` fails on drift. `true` also fails on an unverified claim that the baseline doesn't accept. */
export type FailOn = boolean | 'drift'

export function isFailing({ verdict, drift, accepted }: Finding, fail: FailOn): boolean {
  return fail !== false && (drift || (fail === true && verdict === 'unverified' && !accepted))
}

/** Clears `drift` on each finding that only lacks evidence, since the tests that did not run may have that evidence. */
export function excuseMissingEvidence(report: ContractReport): ContractReport {
  const findings = report.findings.map((finding) =>
    finding.contradicted ? finding : { ...finding, drift: false, change: undefined },
  )
  return { ...report, findings }
}

export function countVerdicts(findings: readonly Finding[]): Record<Verdict, number> {
  const counts = { verified: 0, declared: 0, mismatched: 0, unverified: 0 }
  for (const { verdict } of findings) counts[verdict]++
  return counts
}

export function countWithoutOutcome(findings: readonly Finding[]): number {
  return findings.filter(({ verdict, hasOutcome }) => verdict === 'verified' && !hasOutcome).length
}
