// The verdict on each claim about one member.
import { byText } from '../../contracts/signatures/lists.js'
import { describePlace } from '../../contracts/signatures/paths.js'
import type { Assumption } from '../../contracts/signatures/records.js'
import { printShape } from '../../contracts/signatures/shape.js'
import { printSignature, type Signature } from '../../contracts/signatures/signature.js'
import { compareAllArguments } from './arguments.js'
import { abridged, hashOf, withoutDataKeys } from './baseline-keys.js'
import { CallPool } from './call-pool.js'
import { describeDiscrepancy, nearestOf, type Nearest } from './describe-discrepancy.js'
import type { Discrepancy } from './discrepancy.js'
import { coverageBy, type WayToEnd } from './endings.js'
import { SampleIndex } from './exact.js'
import { placeInCall, type Gap } from './gaps.js'
import { Implementations, type Divergence } from './implementations.js'
import { withOpenNames, withoutAnyAnswer } from './read-signature.js'
import { cached, type SeenCall, type ShapePool } from './shape-pool.js'

export type Verdict = 'verified' | 'declared' | 'mismatched' | 'unverified'

/** What contradicts a claim, in a form that another test of the same behaviour leaves as it is. */
export interface RealSide {
  /** Each place, with the types that the real calls had there. */
  readonly types: string
  /** What the claim has at those of the places that are in its arguments. */
  readonly passed: readonly string[]
  /** For each place, a hash of every shape there, in order. */
  readonly shapes: readonly ReadonlySet<string>[]
}

export interface Judgement {
  readonly verdict: Verdict
  /** Of an unverified claim: the real `member` was never seen, or never in this `case`. */
  readonly reason?: 'member' | 'case' | undefined
  readonly nearest?: Nearest | undefined
  readonly hint?: string | undefined
  /** Whatever became of the arguments. False for a claim with no outcome. */
  readonly isOutcomeVerified: boolean
  /** Each difference between its shapes and those of the real calls, if there are any such calls. */
  readonly gaps?: readonly Gap[] | undefined
  /** Where the evidence contradicts it, also if it is declared. */
  readonly realSide?: RealSide | undefined
}

function claimantOf({ ending }: Signature): string {
  return ending ? 'the stub' : "the fake's call"
}

export class ClaimJudge {
  readonly isCovered: (way: WayToEnd) => boolean
  readonly #real: CallPool
  readonly #ofArguments: ReadonlyMap<Signature, readonly Discrepancy[]>
  readonly #implementations: Implementations
  readonly #declared: CallPool | undefined
  readonly #pasted: ReadonlySet<string>
  readonly #hashes = new Map<ShapePool, ReadonlySet<string>>()
  #samples: SampleIndex | undefined

  constructor(
    subject: string,
    claims: readonly Signature[],
    calls: readonly SeenCall[],
    declared: readonly Signature[],
  ) {
    this.isCovered = coverageBy(claims)
    this.#real = new CallPool(calls)
    this.#ofArguments = compareAllArguments(calls.length > 0 ? claims : [], this.#real)
    this.#implementations = new Implementations(subject, claims, calls, this.isCovered)
    this.#declared =
      declared.length > 0
        ? new CallPool(declared.map((signature) => ({ signature, entries: [] })))
        : undefined
    this.#pasted = new Set(declared.map((signature) => printSignature(signature, 'full')))
  }

  get divergences(): Divergence[] {
    return this.#implementations.divergences
  }

  /** `claim` is one of those given. `wasSeen` says that a real call had this very signature. */
  judge(claim: Signature, exact: Assumption['exact'], wasSeen: boolean): Judgement {
    const judgement = this.#byEvidence(claim, exact, wasSeen)
    if (judgement.verdict === 'verified' || !this.#isDeclared(claim)) return judgement
    return judgement.verdict === 'mismatched'
      ? { ...judgement, verdict: 'declared' }
      : { verdict: 'declared', isOutcomeVerified: judgement.isOutcomeVerified, gaps: judgement.gaps }
  }

  unseenItems(claim: Signature): string[] {
    return this.#real.unseenItems(claim)
  }

  /** Undefined unless the evidence contradicts it. */
  judgeDeclaration(written: Signature): Judgement | undefined {
    if (this.#real.calls.length === 0) return undefined
    const declared = withoutAnyAnswer(withOpenNames(written))
    const found = [
      ...this.#real.compareOutcome(declared.ending),
      ...(compareAllArguments([declared], this.#real).get(declared) ?? []),
    ].filter(({ contradicts }) => contradicts)
    if (found.length === 0) return undefined
    const judgement = this.#judgementOn(found, written, 'the declaration')
    return { ...judgement, verdict: 'declared', isOutcomeVerified: false }
  }

  #byEvidence(claim: Signature, exact: Assumption['exact'], wasSeen: boolean): Judgement {
    if (this.#real.calls.length === 0)
      return { verdict: 'unverified', reason: 'member', isOutcomeVerified: false }
    const ofOutcome = wasSeen ? [] : this.#real.compareOutcome(claim.ending)
    const found = wasSeen ? [] : [...ofOutcome, ...(this.#ofArguments.get(claim) ?? [])]
    const isOutcomeVerified = claim.ending !== undefined && ofOutcome.length === 0
    const dissent = isOutcomeVerified && this.#implementations.dissentFrom(claim)
    if (dissent) {
      const judgement = this.#judgementOn([dissent.discrepancy], claim, 'the stub', dissent.name)
      return {
        ...judgement,
        hint: `The stub fits ${dissent.others.join(', ')}.`,
        isOutcomeVerified,
        gaps: [],
      }
    }
    const gaps = found.map((one) => ({
      place: placeInCall(one.argument, one.path),
      difference: describeDiscrepancy(one, claim, claimantOf(claim), 'the real call'),
    }))
    if (found.length > 0)
      return { ...this.#judgementOn(found, claim, claimantOf(claim)), isOutcomeVerified, gaps }
    const unseen =
      exact && (this.#samples ??= new SampleIndex(this.#real.calls)).unseenValues(claim, exact.digests)
    if (!unseen) return { verdict: 'verified', isOutcomeVerified, gaps }
    const nearest = nearestOf(unseen.call, unseen.difference)
    // Not the real values themselves: a time or an id among them would differ in each run.
    const realSide = { types: abridged(unseen.difference), passed: [], shapes: [] }
    return unseen.contradicts
      ? { verdict: 'mismatched', nearest, realSide, isOutcomeVerified, gaps }
      : { verdict: 'unverified', reason: 'case', nearest, isOutcomeVerified, gaps }
  }

  /** `found` has those of the outcome first, and so the report names them first. */
  #judgementOn(
    found: readonly Discrepancy[],
    claim: Signature,
    claimant: string,
    implementation?: string,
  ): Omit<Judgement, 'isOutcomeVerified'> {
    const contradictions = found.filter(({ contradicts }) => contradicts)
    const first = (contradictions[0] ?? found[0]) as Discrepancy
    const difference = describeDiscrepancy(first, claim, claimant, implementation ?? 'the real call')
    const nearest = { ...nearestOf(first.call, difference), argument: first.argument }
    if (contradictions.length === 0) {
      const lacked = found.find(({ kind, claimed }) => first.kind === 'field' && kind === 'shape' && !claimed)
      const hint = lacked && `The real calls all had ${describePlace(lacked.argument, lacked.path, claim)}.`
      return { verdict: 'unverified', reason: 'case', nearest, hint }
    }
    const places = contradictions.map(({ argument, path, real, movedTo, kind, call }) => {
      const types = [...real.valueTypes, ...['null', 'undefined'].filter((type) => real.has(type))]
      const how = kind === 'ending' ? `${call.signature.ending?.kind} ` : ''
      const what = kind === 'field' ? (movedTo ?? 'missing') : how + types.sort(byText).join(' | ')
      return `${describePlace(argument, path, claim)}: ${what}`
    })
    return {
      verdict: 'mismatched',
      nearest,
      hint: first.movedTo && `It looks renamed to ${first.movedTo}.`,
      realSide: {
        types: abridged((implementation ? `${implementation}, ` : '') + places.join('; ')),
        passed: contradictions.flatMap(({ argument, claimed }) =>
          argument && claimed ? printShape(claimed) : [],
        ),
        shapes: contradictions.map(({ real }) => this.#hashesOf(real)),
      },
    }
  }

  #hashesOf(pool: ShapePool): ReadonlySet<string> {
    return cached(this.#hashes, pool, () => {
      const texts = new Set(pool.observed.map(({ shape }) => printShape(withoutDataKeys(shape))))
      // It goes once a test awaits that promise.
      texts.delete('Promise<unknown>')
      return new Set([...texts].map(hashOf).sort(byText))
    })
  }

  #isDeclared(claim: Signature): boolean {
    const declared = this.#declared
    if (!declared) return false
    if (this.#pasted.has(printSignature(claim))) return true
    const { ending } = claim
    // A declared `unknown` covers any answer.
    const isAnyAnswer =
      ending && declared.endedUnseen(ending.kind, printShape(ending.shape).startsWith('Promise<'))
    return (
      declared.compareArguments(claim).length === 0 &&
      (isAnyAnswer || declared.compareOutcome(ending).length === 0)
    )
  }
}
