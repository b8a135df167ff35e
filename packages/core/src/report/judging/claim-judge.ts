// Gives the verdict on each claim about one member.
import { byText } from '../../contracts/signatures/lists.js'
import type { ExactCall } from '../../contracts/signatures/records.js'
import { printShape } from '../../contracts/signatures/shape.js'
import { describePlace, printSignature, type Signature } from '../../contracts/signatures/signature.js'
import { abridgeKey, placeInCall, shortHashOf, withoutDataKeys } from './baseline-keys.js'
import { CallPool } from './call-pool.js'
import { describeDiscrepancy, nearestOf, type Discrepancy, type Nearest } from './discrepancy.js'
import { coverageBy, type WayToEnd } from './endings.js'
import { SampleIndex } from './exact.js'
import { Generics } from './generics.js'
import { Implementations, type Divergence } from './implementations.js'
import { withAnyEmissions, withOpenNames, withoutAnyAnswer, withoutEmissions } from './read-signature.js'
import { getOrCreate, type SeenCall, type ShapePool } from './shape-pool.js'

export type Verdict = 'verified' | 'declared' | 'mismatched' | 'unverified'

/**
 * A part of a claim that no real call backs, such as an optional field. It leaves the claim unverified, but the other
 * parts can still drift.
 */
export interface Gap {
  /** The place in the form of `placeInCall`. */
  readonly place: string
  readonly difference: string
}

/** The evidence that contradicts a claim, in a form that stays the same when a test of the same behaviour is added. */
export interface RealSide {
  /** Each place that differs, with the types that the real calls had there. */
  readonly types: string
  /** What the claim has at those of the places that are in its arguments. */
  readonly passed: readonly string[]
  /** For each place, a hash of every shape there, in order. */
  readonly shapes: readonly ReadonlySet<string>[]
}

export interface Judgement {
  readonly verdict: Verdict
  /** Why a claim is unverified: the real `member` was never seen, or never in this `case`. */
  readonly reason?: 'member' | 'case' | undefined
  readonly nearest?: Nearest | undefined
  readonly hint?: string | undefined
  /** Whether the claim has an outcome that real calls back, even if they don't back its arguments. */
  readonly isOutcomeVerified: boolean
  /** Each difference from the real calls, or undefined if the member has no real calls. */
  readonly gaps?: readonly Gap[] | undefined
  /** The evidence that contradicts the claim, if any does. A declared claim has it too. */
  readonly realSide?: RealSide | undefined
}

export class ClaimJudge {
  readonly isCovered: (way: WayToEnd) => boolean
  readonly #real: CallPool
  readonly #ofArguments: ReadonlyMap<Signature, readonly Discrepancy[]>
  readonly #generics: Generics
  readonly #implementations: Implementations
  readonly #declared: CallPool | undefined
  readonly #declaredTexts: ReadonlySet<string>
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
    this.#ofArguments = this.#real.compareAllArguments(calls.length > 0 ? claims : [])
    this.#generics = new Generics([...claims, ...declared], calls)
    this.#implementations = new Implementations(subject, claims, calls, this.isCovered, this.#generics)
    this.#declared =
      declared.length > 0
        ? new CallPool(declared.map((written) => ({ signature: withAnyEmissions(written), entries: [] })))
        : undefined
    this.#declaredTexts = new Set(declared.map((signature) => printSignature(signature, 'full')))
  }

  get divergences(): Divergence[] {
    return this.#implementations.divergences
  }

  /** Judges a claim that the constructor got. `wasSeen` says that a real call had this very signature. */
  judge(claim: Signature, exact: ExactCall | undefined, wasSeen: boolean): Judgement {
    const judgement = this.#byEvidence(claim, exact, wasSeen)
    if (judgement.verdict === 'verified' || !this.#isDeclared(claim)) return judgement
    return judgement.verdict === 'mismatched'
      ? { ...judgement, verdict: 'declared' }
      : { verdict: 'declared', isOutcomeVerified: judgement.isOutcomeVerified, gaps: judgement.gaps }
  }

  unseenItems(claim: Signature): string[] {
    return this.#real.unseenItems(claim)
  }

  /** Judges the signature of a `fulfills`. It gives undefined unless the evidence contradicts that signature. */
  judgeDeclaration(written: Signature): Judgement | undefined {
    if (this.#real.calls.length === 0) return undefined
    const declared = withoutAnyAnswer(withOpenNames(written))
    const found = [
      ...this.#real.compareOutcome(declared.ending),
      ...(this.#real.compareAllArguments([declared]).get(declared) ?? []),
    ].filter(({ contradicts }) => contradicts)
    if (!found.some((one) => this.#generics.isContradiction(one, written))) return undefined
    const judgement = this.#judgementOn(found, written, 'the declaration')
    return { ...judgement, verdict: 'declared', isOutcomeVerified: false }
  }

  #byEvidence(claim: Signature, exact: ExactCall | undefined, wasSeen: boolean): Judgement {
    if (this.#real.calls.length === 0)
      return { verdict: 'unverified', reason: 'member', isOutcomeVerified: false }
    const ofOutcome = wasSeen ? [] : this.#real.compareOutcome(claim.ending)
    const found = wasSeen ? [] : [...ofOutcome, ...(this.#ofArguments.get(claim) ?? [])]
    const isOutcomeVerified = claim.ending !== undefined && ofOutcome.length === 0
    const disagreement = isOutcomeVerified && this.#implementations.findDisagreement(claim)
    if (disagreement) {
      const judgement = this.#judgementOn([disagreement.discrepancy], claim, 'the stub', disagreement.name)
      return {
        ...judgement,
        hint: `The stub fits ${disagreement.others.join(', ')}.`,
        isOutcomeVerified,
        gaps: [],
      }
    }
    const claimant = claim.ending ? 'the stub' : "the fake's call"
    const gaps = found.map((one) => ({
      place: placeInCall(one.argument, one.path),
      difference: describeDiscrepancy(one, claim, claimant, 'the real call'),
    }))
    if (found.length > 0) return { ...this.#judgementOn(found, claim, claimant), isOutcomeVerified, gaps }
    const unseen =
      exact && (this.#samples ??= new SampleIndex(this.#real.calls)).unseenValues(claim, exact.digests)
    if (!unseen) return { verdict: 'verified', isOutcomeVerified, gaps }
    const nearest = nearestOf(unseen.call, unseen.difference)
    // The real values stay out of the baseline, since a time or an id among them would differ in each run.
    const realSide = { types: abridgeKey(unseen.difference), passed: [], shapes: [] }
    return unseen.contradicts
      ? { verdict: 'mismatched', nearest, realSide, isOutcomeVerified, gaps }
      : { verdict: 'unverified', reason: 'case', nearest, isOutcomeVerified, gaps }
  }

  /** The verdict for some discrepancies. The report shows the first contradiction, or else the first discrepancy. */
  #judgementOn(
    found: readonly Discrepancy[],
    claim: Signature,
    claimant: string,
    implementation?: string,
  ): Omit<Judgement, 'isOutcomeVerified'> {
    const contradictions = found.filter(({ contradicts }) => contradicts)
    const binding = contradictions.find((one) => this.#generics.isContradiction(one, claim))
    const first = (binding ?? contradictions[0] ?? found[0]) as Discrepancy
    const difference = describeDiscrepancy(first, claim, claimant, implementation ?? 'the real call')
    const nearest = { ...nearestOf(first.call, difference), argument: first.argument }
    if (contradictions.length === 0) {
      const lacked = found.find(({ kind, claimed }) => first.kind === 'field' && kind === 'shape' && !claimed)
      const hint = lacked && `The real calls all had ${describePlace(lacked.argument, lacked.path, claim)}.`
      return { verdict: 'unverified', reason: 'case', nearest, hint }
    }
    if (!binding) {
      const hint = `The answer's type follows that of argument ${this.#generics.argumentBehind(first, claim)}, so the member may be generic.`
      return { verdict: 'unverified', reason: 'case', nearest, hint }
    }
    // The real side keeps the places that a generic member explains, since accepted mismatches in baselines list them.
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
        types: abridgeKey((implementation ? `${implementation}, ` : '') + places.join('; ')),
        passed: contradictions.flatMap(({ argument, claimed }) =>
          argument && claimed ? printShape(claimed) : [],
        ),
        shapes: contradictions.map(({ real }) => this.#hashesOf(real)),
      },
    }
  }

  #hashesOf(pool: ShapePool): ReadonlySet<string> {
    return getOrCreate(this.#hashes, pool, () => {
      const texts = new Set(pool.observed.map(({ shape }) => printShape(withoutDataKeys(shape))))
      // This shape changes as soon as a test awaits the promise, which is no change of the real member.
      texts.delete('Promise<unknown>')
      return new Set([...texts].map(shortHashOf).sort(byText))
    })
  }

  #isDeclared(claim: Signature): boolean {
    const declared = this.#declared
    if (!declared) return false
    if ([claim, withoutEmissions(claim)].some((one) => this.#declaredTexts.has(printSignature(one))))
      return true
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
