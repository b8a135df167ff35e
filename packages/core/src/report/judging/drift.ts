// What has changed for one member since the baseline.
import { append } from '../../contracts/signatures/lists.js'
import {
  contradictedPartOf,
  isWhollyVerified,
  type AcceptedFinding,
  type BaselineMember,
} from './baseline.js'
import type { RealSide } from './claim-judge.js'
import { UNAWAITED } from './endings.js'
import { isInAnswer, newGap } from './gaps.js'
import type { JudgedClaim, JudgedMember, SeenEnding } from './member.js'

/** Why a finding is drift. */
export type Change =
  | 'was verified'
  | 'outcome was verified'
  | 'part was verified'
  | 'new mismatch'
  | 'real side changed'
  | 'new ending'

export interface Standing {
  readonly change?: Change
  readonly accepted: boolean
  /** Where a part was verified: what differs there now. */
  readonly difference?: string | undefined
}

function isSameRealSide({ real, shapes = [] }: AcceptedFinding, now: RealSide): boolean {
  return real === now.types && shapes.every((hash) => now.shapes.some((hashes) => hashes.has(hash)))
}

export class DriftCheck {
  readonly #verified: ReadonlySet<string>
  readonly #outcomes: ReadonlySet<string>
  readonly #endings: ReadonlySet<string>
  readonly #accepted = new Map<string, AcceptedFinding[]>()
  /** The accepted mismatches, by the part that is contradicted. */
  readonly #mismatches = new Map<string, AcceptedFinding[]>()
  /** For each claim or outcome that was partly verified, the places that were not. */
  readonly #exceptions = new Map<string, Set<string>>()

  constructor(before: BaselineMember | undefined) {
    this.#verified = new Set(before?.verified)
    this.#outcomes = new Set(before?.outcomes)
    this.#endings = new Set(before?.endings)
    for (const finding of before?.accepted ?? []) {
      append(this.#accepted, finding.claim, finding)
      if (finding.stub !== undefined) append(this.#mismatches, finding.stub, finding)
    }
    for (const { claim, except } of before?.partly ?? [])
      this.#exceptions.set(claim, new Set([...(this.#exceptions.get(claim) ?? []), ...except]))
  }

  /** Of a verified claim. */
  guards(claim: JudgedClaim): boolean {
    const key = claim.keys.claim
    return this.#verified.has(key) || (!isWhollyVerified(claim) && this.#exceptions.has(key))
  }

  knows(ending: string): boolean {
    return this.#endings.has(ending)
  }

  standingOf(claim: JudgedClaim): Standing {
    const standing = this.#standingAsWhole(claim)
    if (standing.change || claim.verdict === 'verified' || claim.kind !== 'claim') return standing
    return this.#lostPartOf(claim) ?? standing
  }

  #lostPartOf({ keys, gaps }: JudgedClaim): Standing | undefined {
    const [ofClaim, ofOutcome] = [this.#exceptions.get(keys.claim), this.#exceptions.get(keys.outcome)]
    const change = 'part was verified'
    if (!gaps) return (ofClaim ?? ofOutcome) && { change, accepted: false }
    const inAnswer = gaps.filter(({ place }) => isInAnswer(place))
    const lost = (ofOutcome && newGap(inAnswer, ofOutcome)) ?? (ofClaim && newGap(gaps, ofClaim))
    return lost && { change, accepted: false, difference: lost.difference }
  }

  #standingAsWhole(claim: JudgedClaim): Standing {
    const { verdict, keys, realSide, isOutcomeVerified, kind } = claim
    if (verdict === 'verified') return { accepted: false }
    const accepted = this.#accepted.get(keys.claim) ?? []
    // Two claims can share a name, as when only a base class tells their answers apart.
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

  /** A member that was never seen to end has none: its first witness changes nothing in it. */
  newEndings({ endings }: JudgedMember): SeenEnding[] {
    const before = this.#endings
    if (before.size === 0) return []
    const now = new Set(endings.map(({ name }) => name))
    const wasNeverAwaited = before.has(UNAWAITED) && ![...before].some((name) => name.startsWith('resolves '))
    return endings.filter(({ name, kind, broader, isCovered }) => {
      if (kind === 'value' || isCovered || before.has(name)) return false
      // An error that only became more specific.
      if (broader.some((base) => before.has(base) && !now.has(base))) return false
      return !(wasNeverAwaited && name.startsWith('resolves '))
    })
  }
}
