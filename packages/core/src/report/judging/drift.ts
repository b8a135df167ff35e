// Finds what has changed for one member since the baseline was written.
import { groupByKey } from '../../contracts/signatures/lists.js'
import { isInAnswer } from './baseline-keys.js'
import {
  contradictedPartOf,
  isWhollyVerified,
  type AcceptedFinding,
  type BaselineMember,
} from './baseline.js'
import type { Gap, RealSide } from './claim-judge.js'
import { UNAWAITED } from './endings.js'
import type { JudgedClaim, JudgedMember, SeenEnding } from './member.js'

/** Why a finding is drift. */
export type Change =
  | 'was verified'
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

/** The first gap that is neither at one of the known places nor inside one. */
function findNewGap(gaps: readonly Gap[], known: ReadonlySet<string>): Gap | undefined {
  const isKnown = (place: string): boolean =>
    [...place.matchAll(/[.[]|$/g)].some(({ index }) => known.has(place.slice(0, index)))
  return gaps.find(({ place }) => !isKnown(place))
}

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

  constructor(before: BaselineMember | undefined) {
    this.#verified = new Set(before?.verified)
    this.#outcomes = new Set(before?.outcomes)
    this.#endings = new Set(before?.endings)
    this.#accepted = groupByKey(before?.accepted ?? [], ({ claim }) => claim)
    this.#mismatches = groupByKey(before?.accepted ?? [], ({ stub }) => stub)
    for (const { claim, except } of before?.partly ?? [])
      this.#exceptions.set(claim, new Set([...(this.#exceptions.get(claim) ?? []), ...except]))
  }

  /** Whether the baseline has this verified claim, so that losing it would be drift. */
  guards(claim: JudgedClaim): boolean {
    const key = claim.keys.claim
    return this.#verified.has(key) || (!isWhollyVerified(claim) && this.#exceptions.has(key))
  }

  hasEnding(ending: string): boolean {
    return this.#endings.has(ending)
  }

  statusOf(claim: JudgedClaim): DriftStatus {
    const status = this.#statusAsWhole(claim)
    if (status.change || claim.verdict === 'verified' || claim.kind !== 'claim') return status
    return this.#lostPartOf(claim) ?? status
  }

  /** The drift of a partly verified claim or outcome, if real calls no longer back a part that they did. */
  #lostPartOf({ keys, gaps }: JudgedClaim): DriftStatus | undefined {
    const [ofClaim, ofOutcome] = [this.#exceptions.get(keys.claim), this.#exceptions.get(keys.outcome)]
    const change = 'part was verified'
    if (!gaps) return (ofClaim ?? ofOutcome) && { change, accepted: false }
    const inAnswer = gaps.filter(({ place }) => isInAnswer(place))
    const lost = (ofOutcome && findNewGap(inAnswer, ofOutcome)) ?? (ofClaim && findNewGap(gaps, ofClaim))
    return lost && { change, accepted: false, difference: lost.difference }
  }

  #statusAsWhole(claim: JudgedClaim): DriftStatus {
    const { verdict, keys, realSide, isOutcomeVerified, kind } = claim
    if (verdict === 'verified') return { accepted: false }
    const accepted = this.#accepted.get(keys.claim) ?? []
    // Two claims can share a key, as when only a base class tells their answers apart.
    const isAmbiguous = accepted.length > 0 && this.#verified.has(keys.claim)
    if (kind === 'claim' && !isAmbiguous) {
      if (this.#verified.has(keys.claim)) return { change: 'was verified', accepted: false }
      if (!isOutcomeVerified && this.#outcomes.has(keys.outcome))
        return { change: 'outcome was verified', accepted: false }
    }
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
    return endings.filter(({ name, kind, broader, isCovered }) => {
      if (kind === 'value' || isCovered || before.has(name)) return false
      // An error that has only become more specific, as `NotFound` in place of `Error`, is not new.
      if (broader.some((base) => before.has(base) && !now.has(base))) return false
      return !(wasNeverAwaited && name.startsWith('resolves '))
    })
  }
}
