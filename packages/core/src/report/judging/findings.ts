// Turns judged members into the findings that the report lists: one for each claim, and one for each new ending.
import { byPlace, byText, groupByKey } from '../../contracts/signatures/lists.js'
import type { Entry } from '../../contracts/signatures/records.js'
import { isBackedByDeclaration, type Baseline } from './baseline.js'
import { statusesByClass } from './by-class.js'
import type { Verdict } from './claim-judge.js'
import type { Nearest } from './discrepancy.js'
import { DriftCheck, type Change, type DriftStatus } from './drift.js'
import type { Divergence } from './implementations.js'
import type { JudgedClaim, JudgedMember, SeenEnding } from './member.js'

/**
 * One claim with its verdict, or a new way for a real member to end.
 *
 * @example
 * const drifted: Finding[] = checkContracts(readContracts(['contracts'])).findings.filter(({ drift }) => drift)
 */
export interface Finding {
  /** An `ending` is a new way to end. A `declaration` is a `fulfills` that the evidence contradicts. */
  readonly kind: 'claim' | 'ending' | 'declaration'
  /** The class, role or name that the finding is about. It is empty for a stipulated free text. */
  readonly subject: string
  /** The subject and the member, as in `Gateway#charge`. It is empty for a stipulated free text. */
  readonly member: string
  /** The whole signature, in the form that `fulfills` takes. */
  readonly signature: string
  /** The signature with its long shapes cut down. */
  readonly outline: string
  /** The call with its values, if the stub is `.exact()`. */
  readonly exact?: string | undefined
  /** Whether an outcome is claimed, and not only arguments. */
  readonly hasOutcome: boolean
  readonly verdict: Verdict
  /** Why a claim is unverified: the real `member` was never seen, or never in this `case`. */
  readonly reason?: 'member' | 'case' | undefined
  /** Whether the evidence contradicts the claim. A declared claim can be contradicted too. */
  readonly contradicted: boolean
  readonly drift: boolean
  /** Why the finding is drift. */
  readonly change?: Change | undefined
  /** Whether the baseline accepts the finding. */
  readonly accepted: boolean
  /** The `file:line` of each stub that makes this claim. */
  readonly places: readonly string[]
  /** Where tests made the call, if the stub is not in the test itself. */
  readonly tests: readonly string[]
  /** Where the `fulfills` are that hide the mismatch, if a declared claim is contradicted. */
  readonly declaredAt?: readonly string[] | undefined
  readonly nearest?: Nearest | undefined
  /** All the ways in which the real member ended. Only a finding with `nearest` has them. */
  readonly endings?: readonly string[] | undefined
  /** A likely cause, such as a similar name that was witnessed. */
  readonly hint?: string | undefined
}

export interface Findings {
  /** The findings are sorted by subject, member and signature. Free texts come last. */
  readonly findings: readonly Finding[]
  /** Implementations of a role that fail where others return, and that no finding names. */
  readonly divergences: readonly (Divergence & { readonly member: string })[]
  /** How many verified claims the baseline doesn't have. */
  readonly unguarded: number
  /** How many declared claims the baseline doesn't have. */
  readonly unguardedDeclared: number
}

function distinctPlaces(places: readonly (string | undefined)[]): string[] {
  return [...new Set(places)].filter((place) => place !== undefined).sort(byPlace)
}

function placesOfEntries(entries: readonly Entry[]): Pick<Finding, 'places' | 'tests'> {
  return {
    places: distinctPlaces(entries.map(({ at }) => at)),
    tests: distinctPlaces(entries.map(({ test }) => test)),
  }
}

/** The places of the `fulfills` with this very signature, or else of all the member's, since any may cover it. */
function declarationsOf({ declared }: JudgedMember, signature: string): string[] {
  return distinctPlaces((declared.get(signature) ?? [...declared.values()].flat()).map(({ at }) => at))
}

function findingOfClaim(
  member: JudgedMember,
  claim: JudgedClaim,
  { change, accepted, difference }: DriftStatus,
): Finding {
  const { kind, signature, outline, exact, verdict, reason, nearest } = claim
  return {
    kind,
    subject: member.subject,
    member: member.name,
    signature,
    outline,
    exact,
    hasOutcome: claim.keys.outcome !== '',
    verdict,
    reason,
    contradicted: claim.realSide !== undefined,
    drift: change !== undefined,
    change,
    accepted,
    ...placesOfEntries(claim.entries),
    declaredAt:
      verdict === 'declared' && kind === 'claim' && nearest ? declarationsOf(member, signature) : undefined,
    nearest: nearest && difference ? { ...nearest, difference } : nearest,
    endings: nearest && member.endingsInWords,
    hint: difference ? undefined : claim.hint,
  }
}

/** The finding for a new ending. Its places are those of the stubs that would have to cover the ending. */
function findingOfEnding(member: JudgedMember, { nearest, outline }: SeenEnding): Finding {
  const claims = member.claims.filter(({ kind }) => kind === 'claim')
  const stubbed = claims.filter(({ keys }) => keys.outcome !== '')
  return {
    kind: 'ending',
    subject: member.subject,
    member: member.name,
    signature: nearest.signature,
    outline,
    hasOutcome: true,
    verdict: 'mismatched',
    contradicted: true,
    drift: true,
    change: 'new ending',
    accepted: false,
    ...placesOfEntries((stubbed.length > 0 ? stubbed : claims).flatMap(({ entries }) => entries)),
    nearest,
    endings: member.endingsInWords,
  }
}

function statusKeyOf({ verdict, kind, contradicted, drift, accepted }: Finding): string {
  return [verdict, kind, contradicted, drift, accepted].join()
}

function byClaim(a: Finding, b: Finding): number {
  return (
    byText(a.signature, b.signature) ||
    byText(a.exact ?? '', b.exact ?? '') ||
    byText(statusKeyOf(a), statusKeyOf(b))
  )
}

/** Sorts one member's findings, and merges those that differ only in detail that the report leaves out. */
function mergeEqualFindings(findings: Finding[]): Finding[] {
  const keyOf = (one: Finding): string => JSON.stringify([one.signature, one.exact, statusKeyOf(one)])
  return [...groupByKey(findings.sort(byClaim), keyOf).values()].map((group) => ({
    ...(group[0] as Finding),
    places: distinctPlaces(group.flatMap(({ places }) => places)),
    tests: distinctPlaces(group.flatMap(({ tests }) => tests)),
  }))
}

function countDistinctClaims(claims: readonly JudgedClaim[]): number {
  return new Set(claims.map(({ signature, exact }) => `${signature} ${exact}`)).size
}

/** Compares the judged members with the baseline. With no baseline, nothing is accepted, and every mismatch is drift. */
export function findingsOf(members: readonly JudgedMember[], baseline: Baseline | undefined): Findings {
  const divergences: Findings['divergences'][number][] = []
  let [unguarded, unguardedDeclared] = [0, 0]
  const findings = members.flatMap((member) => {
    const guarded = member.byClass ?? member
    const check = new DriftCheck(baseline?.get(member.name), guarded.claims)
    const statusOf = (claim: JudgedClaim): DriftStatus =>
      baseline || claim.verdict === 'mismatched' ? check.statusOf(claim) : { accepted: false }
    const statuses = member.byClass
      ? statusesByClass(member.claims, member.byClass, check)
      : member.claims.map((claim) => [claim, statusOf(claim)] as const)
    const own = mergeEqualFindings([
      ...statuses.map(([claim, status]) => findingOfClaim(member, claim, status)),
      ...check.newEndings(guarded).map((ending) => findingOfEnding(member, ending)),
    ])
    const named = new Set(own.map(({ contradicted, nearest }) => contradicted && nearest?.by))
    for (const divergence of member.divergences) {
      if (!named.has(divergence.implementation) && !check.hasEnding(divergence.ending))
        divergences.push({ member: member.name, ...divergence })
    }
    const unknown = member.claims.filter((claim) => !check.guards(claim))
    unguarded += countDistinctClaims(unknown.filter(({ verdict }) => verdict === 'verified'))
    unguardedDeclared += countDistinctClaims(unknown.filter(isBackedByDeclaration))
    return own
  })
  return { findings, divergences, unguarded, unguardedDeclared }
}
