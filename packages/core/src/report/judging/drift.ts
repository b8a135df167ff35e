// Finds what has changed for one member since the baseline was written.
import { groupByKey } from '../../contracts/signatures/lists.js'
import { DECLARED, isInAnswer } from './baseline-keys.js'
import {
  contradictedPartOf,
  isWhollyVerified,
  type AcceptedFinding,
  type BaselineMember,
} from './baseline.js'
import type { Gap, RealSide, Verdict } from './claim-judge.js'
import { UNAWAITED } from './endings.js'
import type { JudgedClaim, JudgedMember, SeenEnding } from './member.js'

/** Why a finding is drift. */
export type Change =
  | 'was verified'
  | 'was declared'
  | 'outcome was verified'
  | 'part was verified'
  | 'new mismatch'
  | 'real side changed'
  | 'new ending'

/** How a claim compares with the baseline. The claim is drift if there is a `change`. */
export interface DriftStatus {
  readonly change?: Change
  readonly accepted: boolean
  /** What differs now in a part that was verified. */
  readonly difference?: string | undefined
}

function isSameRealSide({ real, shapes = [] }: AcceptedFinding, now: RealSide): boolean {
  return real === now.types && shapes.every((hash) => now.shapes.some((hashes) => hashes.has(hash)))
}

function gapsInAnswer(gaps: readonly Gap[]): Gap[] {
  return gaps.filter(({ place }) => isInAnswer(place))
}

/** The first gap that is neither at one of the known places nor inside one. */
function findNewGap(gaps: readonly Gap[], known: ReadonlySet<string>): Gap | undefined {
  const isKnown = (place: string): boolean =>
    [...place.matchAll(/[.[]|$/g)].some(({ index }) => known.has(place.slice(0, index)))
  return gaps.find(({ place }) => !isKnown(place))
}

/**
 * Compares one member's claims with the baseline.
 *
 * Two claims can share a key, as when only a base class tells their answers apart. The baseline may then have that key
 * both as backed and as accepted. The accepted claim is no drift as long as its twin keeps the backing.
 */
export class DriftCheck {
  readonly #verified: ReadonlySet<string>
  readonly #outcomes: ReadonlySet<string>
  readonly #endings: ReadonlySet<string>
  /** The accepted findings, by claim. */
  readonly #accepted: ReadonlyMap<string, AcceptedFinding[]>
  /** The accepted mismatches, by the part that is contradicted. */
  readonly #mismatches: ReadonlyMap<string | undefined, AcceptedFinding[]>
  /** For each claim or outcome that was partly verified, the places that were not. */
  readonly #exceptions = new Map<string, Set<string>>()

  /** This run's claims, by key. */
  readonly #claims: ReadonlyMap<string, JudgedClaim[]>
  /** The keys of the outcomes that this run backs as far as the baseline's run did. */
  readonly #outcomesNow: ReadonlySet<string>

  constructor(before: BaselineMember | undefined, claims: readonly JudgedClaim[]) {
    this.#verified = new Set(before?.verified)
    this.#outcomes = new Set(before?.outcomes)
    this.#endings = new Set(before?.endings)
    this.#accepted = groupByKey(before?.accepted ?? [], ({ claim }) => claim)
    this.#mismatches = groupByKey(before?.accepted ?? [], ({ stub }) => stub)
    for (const { claim, except } of before?.partly ?? [])
      this.#exceptions.set(claim, new Set([...(this.#exceptions.get(claim) ?? []), ...except]))
    this.#claims = groupByKey(
      claims.filter(({ kind }) => kind === 'claim'),
      ({ keys }) => keys.claim,
    )
    this.#outcomesNow = new Set(
      claims.filter((one) => this.#keepsOutcome(one)).map(({ keys }) => keys.outcome),
    )
  }

  /** Whether the baseline has this verified or declared claim, so that losing it would be drift. */
  guards(claim: JudgedClaim): boolean {
    const key = claim.keys.claim
    if (claim.verdict === 'declared') return this.#verified.has(DECLARED + key)
    return this.#verified.has(key) || (!isWhollyVerified(claim) && this.#exceptions.has(key))
  }

  hasEnding(ending: string): boolean {
    return this.#endings.has(ending)
  }

  statusOf(claim: JudgedClaim): DriftStatus {
    if (claim.verdict === 'verified') return { accepted: false }
    if (claim.kind === 'declaration') return this.#acceptanceOf(claim)
    const change = this.#lostBackingOf(claim)
    if (change) return { change, accepted: false }
    const status = this.#acceptanceOf(claim)
    return status.change ? status : (this.#lostPartOf(claim) ?? status)
  }

  #keepsOutcome({ keys, gaps, isOutcomeVerified }: JudgedClaim): boolean {
    const known = this.#outcomes.has(keys.outcome) ? undefined : this.#exceptions.get(keys.outcome)
    return known && gaps ? !findNewGap(gapsInAnswer(gaps), known) : isOutcomeVerified
  }

  /** Whether the baseline has the key of this claim, which is not verified, as accepted or as declared. */
  #wasUnverified({ keys, verdict }: JudgedClaim): boolean {
    return (
      this.#accepted.has(keys.claim) || (verdict === 'declared' && this.#verified.has(DECLARED + keys.claim))
    )
  }

  /** Whether the backing that the baseline has under this claim's key was a twin's, which keeps it or was removed. */
  #wasTwinsBacking(claim: JudgedClaim, backed: readonly Verdict[]): boolean {
    const twins = this.#claims.get(claim.keys.claim) ?? []
    if (twins.some(({ verdict }) => backed.includes(verdict))) return this.#wasUnverified(claim)
    if (twins.length > 1) return false
    // A claim that is now alone under its key is the twin that lacked the backing, if it has that twin's verdict.
    if (claim.verdict === 'declared' && !claim.realSide) return this.guards(claim)
    const verdictNow = claim.realSide ? 'mismatched' : 'unverified'
    return (this.#accepted.get(claim.keys.claim) ?? []).some(({ verdict }) => verdict === verdictNow)
  }

  #wasTwinsOutcome(claim: JudgedClaim): boolean {
    return this.#wasUnverified(claim) && this.#outcomesNow.has(claim.keys.outcome)
  }

  /** What backed the whole claim or its whole outcome in the baseline and no longer does, if anything. */
  #lostBackingOf(claim: JudgedClaim): Change | undefined {
    const { verdict, keys, isOutcomeVerified } = claim
    if (this.#verified.has(keys.claim))
      return this.#wasTwinsBacking(claim, ['verified']) ? undefined : 'was verified'
    const isNoLongerDeclared = verdict !== 'declared' && this.#verified.has(DECLARED + keys.claim)
    if (isNoLongerDeclared && !this.#wasTwinsBacking(claim, ['verified', 'declared'])) return 'was declared'
    const isOutcomeLost = !isOutcomeVerified && this.#outcomes.has(keys.outcome)
    return isOutcomeLost && !this.#wasTwinsOutcome(claim) ? 'outcome was verified' : undefined
  }

  /** The drift of a partly verified claim or outcome, if real calls no longer back a part that they did. */
  #lostPartOf(claim: JudgedClaim): DriftStatus | undefined {
    const { keys, gaps } = claim
    const ofClaim = this.#wasTwinsBacking(claim, ['verified']) ? undefined : this.#exceptions.get(keys.claim)
    const ofOutcome = this.#wasTwinsOutcome(claim) ? undefined : this.#exceptions.get(keys.outcome)
    const change = 'part was verified'
    if (!gaps) return (ofClaim ?? ofOutcome) && { change, accepted: false }
    const lost =
      (ofOutcome && findNewGap(gapsInAnswer(gaps), ofOutcome)) ?? (ofClaim && findNewGap(gaps, ofClaim))
    return lost && { change, accepted: false, difference: lost.difference }
  }

  /** Whether the baseline accepts a claim that is not verified. A mismatch that it doesn't accept is drift. */
  #acceptanceOf(claim: JudgedClaim): DriftStatus {
    const { verdict, keys, realSide } = claim
    const accepted = this.#accepted.get(keys.claim) ?? []
    if (!realSide) return { accepted: verdict === 'unverified' && accepted.length > 0 }
    const mismatches = accepted.filter((finding) => finding.verdict === 'mismatched')
    const alike = this.#mismatches.get(contradictedPartOf(claim)) ?? []
    if ([...mismatches, ...alike].some((finding) => isSameRealSide(finding, realSide)))
      return { accepted: true }
    return { change: mismatches.length > 0 ? 'real side changed' : 'new mismatch', accepted: false }
  }

  /** The real endings that neither the baseline nor a stub has. A member's first witness shows none that are new. */
  newEndings({ endings }: JudgedMember): SeenEnding[] {
    const before = this.#endings
    if (before.size === 0) return []
    const now = new Set(endings.map(({ name }) => name))
    const wasNeverAwaited = before.has(UNAWAITED) && ![...before].some((name) => name.startsWith('resolves '))
    const wasNeverSubscribed = ![...before].some((name) => /^(?:emits|errors with) /.test(name))
    return endings.filter(({ name, kind, broader, isCovered }) => {
      if (kind === 'value' || isCovered || before.has(name)) return false
      // An error that has only become more specific, as `NotFound` in place of `Error`, is not new.
      if (broader.some((base) => before.has(base) && !now.has(base))) return false
      if (name.startsWith('emits ')) return !wasNeverSubscribed
      return !(wasNeverAwaited && name.startsWith('resolves '))
    })
  }
}
