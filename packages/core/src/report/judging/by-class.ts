// The migration for baselines of version 1, which know an Observable only by its class.
//
// Such a baseline doesn't say what anything emitted, so its keys can't be rewritten. The run is taken back instead: a
// member with emissions is judged a second time without them, and drift is told from that judgement.
import { parseSignature } from '../../contracts/signatures/parse.js'
import type { Assumption } from '../../contracts/signatures/records.js'
import { OBSERVABLE } from '../../contracts/signatures/shape.js'
import { printSignature } from '../../contracts/signatures/signature.js'
import type { DriftCheck, DriftStatus } from './drift.js'
import type { JudgedClaim, JudgedMember, MemberRecords } from './member.js'
import { withoutEmissions } from './read-signature.js'

export const ACCEPT_FOR_OBSERVABLES =
  'The baseline has format version 1, so a change in what an Observable emits does not count as drift yet. Accept once to guard that too.'

function mayHaveEmissions({ text }: Assumption): boolean {
  return text.includes(`${OBSERVABLE}<`)
}

function entryByClass<E extends Assumption>(entry: E): E {
  if (!mayHaveEmissions(entry)) return entry
  const text = printSignature(withoutEmissions(parseSignature(entry.text)), 'full')
  return { ...entry, text, exact: entry.exact && { call: entry.exact.call, digests: entry.exact.digests } }
}

/** The member's records without what Observables emitted, or `undefined` if they have nothing of that. */
export function recordsByClass(records: MemberRecords): MemberRecords | undefined {
  const { key, claims, stipulated, evidence, declared } = records
  if (![claims, stipulated, evidence, declared].some((entries) => entries.some(mayHaveEmissions)))
    return undefined
  return {
    key,
    claims: claims.map(entryByClass),
    stipulated: stipulated.map(entryByClass),
    // Each real call with emissions is also recorded without them.
    evidence: evidence.filter((entry) => !mayHaveEmissions(entry)),
    declared: declared.map(entryByClass),
  }
}

function identityOf({ kind, entries }: JudgedClaim): string {
  const { text, exact } = entryByClass(entries[0] as Assumption)
  return JSON.stringify([kind, text, exact])
}

/**
 * Compares claims with a baseline of version 1. `check` has that baseline and the claims of `byClass`. A claim that has
 * drifted comes back as it was judged by class, since that is what the baseline guards.
 */
export function statusesByClass(
  claims: readonly JudgedClaim[],
  byClass: JudgedMember,
  check: DriftCheck,
): [JudgedClaim, DriftStatus][] {
  const counterparts = new Map(byClass.claims.map((claim) => [identityOf(claim), claim]))
  return claims.map((claim) => {
    const counterpart = counterparts.get(identityOf(claim))
    if (!counterpart) return [claim, { accepted: false }]
    const status = check.statusOf(counterpart)
    if (status.change) return [counterpart, status]
    // `fail: true` must not start to fail on a claim that lacks only the evidence of a subscription.
    const lacksOnlyEmissions = claim.verdict === 'unverified' && counterpart.verdict !== 'unverified'
    const isAccepted = status.accepted && claim.verdict !== 'verified'
    // A mismatch that is accepted is left out of the report, so one that is new must not pass for accepted.
    const isNewMismatch = claim.realSide !== undefined && counterpart.realSide === undefined
    return [claim, { accepted: lacksOnlyEmissions || (isAccepted && !isNewMismatch) }]
  })
}
