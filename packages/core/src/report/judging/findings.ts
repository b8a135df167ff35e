// What the report lists: each claim with its verdict and its standing against the baseline, and each new ending.
import { byPlace, byText } from '../../contracts/signatures/lists.js'
import type { Entry } from '../../contracts/signatures/records.js'
import type { Baseline } from './baseline.js'
import type { Verdict } from './claim-judge.js'
import type { Nearest } from './describe-discrepancy.js'
import { DriftCheck, type Change, type Standing } from './drift.js'
import type { Divergence } from './implementations.js'
import type { JudgedClaim, JudgedMember, SeenEnding } from './member.js'

/**
 * One claim with its verdict, or a new way for a real member to end.
 *
 * @example
 * const drifted: Finding[] = checkContracts(readContracts(['contracts'])).findings.filter(({ drift }) => drift)
 */
export interface Finding {
  /** An `ending` is a new one. A `declaration` is one that the evidence contradicts. */
  readonly kind: 'claim' | 'ending' | 'declaration'
  /** Empty for free text. */
  readonly subject: string
  /** `Gateway#charge`. Empty for free text. */
  readonly member: string
  /** As `fulfills` takes it. */
  readonly signature: string
  /** The signature with its long shapes cut down. */
  readonly outline: string
  /** Of an `.exact()` stub: the call with its values. */
  readonly exact?: string | undefined
  /** False where only the arguments are claimed. */
  readonly hasOutcome: boolean
  readonly verdict: Verdict
  /** Of an unverified claim: the real `member` was never seen, or never in this `case`. */
  readonly reason?: 'member' | 'case' | undefined
  /** Whether the evidence contradicts it. A declared claim can be contradicted too. */
  readonly contradicted: boolean
  readonly drift: boolean
  /** Why it is drift. */
  readonly change?: Change | undefined
  /** Whether the baseline accepts it. */
  readonly accepted: boolean
  /** The `file:line` of each stub that makes this claim. */
  readonly places: readonly string[]
  /** Where tests made the call, if that is elsewhere. */
  readonly tests: readonly string[]
  /** Of a declared claim that is contradicted: the `fulfills` that hide the mismatch. */
  readonly declaredAt?: readonly string[] | undefined
  readonly nearest?: Nearest | undefined
  /** Beside `nearest`: all the ways in which the real one ended. */
  readonly endings?: readonly string[] | undefined
  /** A near name that was seen, or another likely cause. */
  readonly hint?: string | undefined
}

export interface Findings {
  /** By subject, then by member and signature. Free texts come last. */
  readonly findings: readonly Finding[]
  /** Implementations of a role that fail where others return, and that no finding names. */
  readonly divergences: readonly (Divergence & { readonly member: string })[]
  /** How many verified claims the baseline doesn't have. */
  readonly unguarded: number
}

function distinctPlaces(places: readonly (string | undefined)[]): string[] {
  return [...new Set(places)].filter((place) => place !== undefined).sort(byPlace)
}

function placesOf(entries: readonly Entry[]): Pick<Finding, 'places' | 'tests'> {
  return {
    places: distinctPlaces(entries.map(({ at }) => at)),
    tests: distinctPlaces(entries.map(({ test }) => test)),
  }
}

/** The one pasted from the report, or else all that may have covered it. */
function declarationsOf({ declared }: JudgedMember, signature: string): string[] {
  return distinctPlaces((declared.get(signature) ?? [...declared.values()].flat()).map(({ at }) => at))
}

function findingOfClaim(
  member: JudgedMember,
  claim: JudgedClaim,
  { change, accepted, difference }: Standing,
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
    ...placesOf(claim.entries),
    declaredAt:
      verdict === 'declared' && kind === 'claim' && nearest ? declarationsOf(member, signature) : undefined,
    nearest: nearest && difference ? { ...nearest, difference } : nearest,
    endings: nearest && member.endingsInWords,
    hint: difference ? undefined : claim.hint,
  }
}

/** Its places are those of the stubs that would have to cover it. */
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
    ...placesOf((stubbed.length > 0 ? stubbed : claims).flatMap(({ entries }) => entries)),
    nearest,
    endings: member.endingsInWords,
  }
}

function byClaim(a: Finding, b: Finding): number {
  const standing = (one: Finding): string =>
    [one.verdict, one.kind, one.contradicted, one.drift, one.accepted].join()
  return (
    byText(a.signature, b.signature) ||
    byText(a.exact ?? '', b.exact ?? '') ||
    byText(standing(a), standing(b))
  )
}

/** Sorts one member's findings. Those that differ only in what the report leaves out become one. */
function merged(findings: Finding[]): Finding[] {
  const groups: Finding[][] = []
  for (const finding of findings.sort(byClaim)) {
    const last = groups.at(-1)
    if (last && byClaim(last[0] as Finding, finding) === 0) last.push(finding)
    else groups.push([finding])
  }
  return groups.map((group) => ({
    ...(group[0] as Finding),
    places: distinctPlaces(group.flatMap(({ places }) => places)),
    tests: distinctPlaces(group.flatMap(({ tests }) => tests)),
  }))
}

/** With no baseline nothing is accepted, and every mismatch is drift. */
export function findingsOf(members: readonly JudgedMember[], baseline: Baseline | undefined): Findings {
  const divergences: Findings['divergences'][number][] = []
  let unguarded = 0
  const findings = members.flatMap((member) => {
    const check = new DriftCheck(baseline?.get(member.name))
    const standingOf = (claim: JudgedClaim): Standing =>
      baseline || claim.verdict === 'mismatched' ? check.standingOf(claim) : { accepted: false }
    const own = merged([
      ...member.claims.map((claim) => findingOfClaim(member, claim, standingOf(claim))),
      ...check.newEndings(member).map((ending) => findingOfEnding(member, ending)),
    ])
    const named = new Set(own.map(({ contradicted, nearest }) => contradicted && nearest?.by))
    for (const divergence of member.divergences) {
      if (!named.has(divergence.implementation) && !check.knows(divergence.ending))
        divergences.push({ member: member.name, ...divergence })
    }
    const unknown = member.claims.filter((claim) => claim.verdict === 'verified' && !check.guards(claim))
    unguarded += new Set(unknown.map(({ signature, exact }) => `${signature} ${exact}`)).size
    return own
  })
  return { findings, divergences, unguarded }
}
