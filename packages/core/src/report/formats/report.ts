// What a check of contracts found, as data, and which of it fails a run.
import type { Verdict } from '../judging/claim-judge.js'
import type { Finding, Findings } from '../judging/findings.js'
import type { Joined } from '../judging/join.js'

/**
 * What `checkContracts` gives, and `--format json` prints.
 *
 * @example
 * const { findings, partial }: ContractReport = checkContracts(readContracts(['contracts']))
 */
export interface ContractReport extends Findings, Omit<Joined, 'members'> {
  readonly hasBaseline: boolean
  /** Why the run was not whole. Empty if it was. */
  readonly partial: readonly string[]
  /** Further sentences, safe to print. */
  readonly notes: readonly string[]
}

/** `true` is stricter: it also fails on what nothing backs, unless the baseline accepts that. */
export type FailOn = boolean | 'drift'

export function isFailing({ verdict, drift, accepted }: Finding, fail: FailOn): boolean {
  return fail !== false && (drift || (fail === true && verdict === 'unverified' && !accepted))
}

/** A partial run lacks evidence by its nature, so there only a contradiction is drift. */
export function asPartial(report: ContractReport): ContractReport {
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
