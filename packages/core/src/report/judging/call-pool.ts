// The real calls of one member, pooled. A claim's outcome is compared with all of their outcomes, and its arguments
// with all of their arguments.
import { isAtom, optionsOf, UNDEFINED, type Shape } from '../../contracts/signatures/shape.js'
import { isAnyPromise, type Ending, type Signature } from '../../contracts/signatures/signature.js'
import { placeInCall } from './baseline-keys.js'
import { compareShape, unseenItems } from './compare-shapes.js'
import { asUntestedCase, type Discrepancy } from './discrepancy.js'
import { getOrCreate, ShapePool, typeNameOf, type Observed, type SeenCall } from './shape-pool.js'

/** A parameter that has been passed more types than this is taken to accept any, as a key or a payload does. */
const MAX_TYPES = 2

export function endsInFailure(ending: Ending | undefined): boolean {
  return ending !== undefined && ending.kind !== 'returns'
}

/** One pool for each argument of some calls. */
export class ArgumentPools {
  readonly calls: readonly SeenCall[]
  readonly #pools = new Map<number, ShapePool>()
  readonly #maxArguments: number

  constructor(calls: readonly SeenCall[]) {
    this.calls = calls
    this.#maxArguments = calls.reduce((most, { signature }) => Math.max(most, signature.args.length), 0)
  }

  #at(index: number): ShapePool {
    const observed = (call: SeenCall): Observed => ({ shape: call.signature.args[index] ?? UNDEFINED, call })
    return getOrCreate(this.#pools, index, () => new ShapePool(this.calls.map(observed)))
  }

  unseenItems(args: readonly Shape[]): string[] {
    return args.flatMap((shape, index) =>
      unseenItems(shape, this.#at(index)).map((path) => placeInCall(index + 1, path)),
    )
  }

  fit(args: readonly Shape[]): boolean {
    return this.calls.length > 0 && this.compare(args).length === 0
  }

  compare(args: readonly Shape[]): Discrepancy[] {
    return Array.from({ length: Math.max(args.length, this.#maxArguments) }, (_, index): Discrepancy[] => {
      const place = { real: this.#at(index), argument: index + 1, path: '' }
      const found = compareShape(args[index] ?? UNDEFINED, place)
      const isOfCount = index >= args.length || index >= this.#maxArguments
      return isOfCount ? found.map((discrepancy) => ({ ...discrepancy, kind: 'count' })) : found
    }).flat()
  }
}

function withoutTypes({ observed }: ShapePool, ...except: string[]): ShapePool {
  return new ShapePool(observed.filter(({ shape }) => !('name' in shape && except.includes(shape.name))))
}

export class CallPool {
  readonly calls: readonly SeenCall[]
  /** The arguments of the calls that didn't fail. Tests of errors pass wrong ones on purpose, so those are kept apart. */
  readonly #accepted: ArgumentPools
  readonly #refused: ArgumentPools
  readonly #endings: Readonly<Record<Ending['kind'], ShapePool>>
  readonly #values: ShapePool
  readonly #resolved: ShapePool

  constructor(calls: readonly SeenCall[]) {
    const endingIn = (kind: Ending['kind']): ShapePool =>
      new ShapePool(
        calls.flatMap((call) =>
          call.signature.ending?.kind === kind ? [{ shape: call.signature.ending.shape, call }] : [],
        ),
      )
    this.calls = calls
    this.#accepted = new ArgumentPools(calls.filter(({ signature }) => !endsInFailure(signature.ending)))
    this.#refused = new ArgumentPools(calls.filter(({ signature }) => endsInFailure(signature.ending)))
    this.#endings = { returns: endingIn('returns'), throws: endingIn('throws'), rejects: endingIn('rejects') }
    // An answer whose shape is unknown neither backs a claim nor contradicts it.
    this.#values = withoutTypes(this.#endings.returns, 'unknown', 'Promise')
    this.#resolved = withoutTypes(this.#endings.returns.contents('Promise'), 'unknown')
  }

  /** Whether some call ended in this way with the shape `unknown`, or with a promise of it if `isPromised`. */
  endedUnseen(kind: Ending['kind'], isPromised: boolean): boolean {
    const pool = this.#endings[kind]
    return pool.has('unknown') || (isPromised && pool.contents('Promise').has('unknown'))
  }

  /** The places at which the claim has items, and the real calls that back it only empty collections. */
  unseenItems({ args, ending }: Signature): string[] {
    const inAnswer = ending ? unseenItems(ending.shape, this.#endings[ending.kind]) : []
    const inRefused = this.#refused.unseenItems(args)
    const restsOnRefused = inRefused.length > 0 && !this.#accepted.fit(args)
    return [
      ...inAnswer.map((path) => placeInCall(undefined, path)),
      ...(restsOnRefused ? inRefused : this.#accepted.unseenItems(args)),
    ]
  }

  compareArguments({ args, ending }: Signature): Discrepancy[] {
    if (this.#accepted.calls.length === 0) return this.#refused.compare(args).map(asUntestedCase)
    const found = this.#accepted.compare(args)
    const mayFail = ending?.kind !== 'returns' || isAnyPromise(ending)
    if (found.length > 0 && mayFail && this.#refused.fit(args)) return []
    return endsInFailure(ending) ? found.map(asUntestedCase) : found
  }

  /** Compares the arguments of all of a member's claims. Only together do they show a parameter that takes any type. */
  compareAllArguments(claims: readonly Signature[]): Map<Signature, Discrepancy[]> {
    const all = claims.map((claim) => ({ claim, found: this.compareArguments(claim) }))
    const typesPassed = new Map<ShapePool, Set<string>>()
    for (const { kind, contradicts, claimed, real } of all.flatMap(({ found }) => found)) {
      if (kind === 'shape' && contradicts && claimed)
        getOrCreate(typesPassed, real, () => new Set(real.valueTypes)).add(typeNameOf(claimed))
    }
    const relax = (one: Discrepancy): Discrepancy =>
      one.kind === 'shape' && (typesPassed.get(one.real)?.size ?? 0) > MAX_TYPES ? asUntestedCase(one) : one
    return new Map(all.map(({ claim, found }) => [claim, found.map(relax)]))
  }

  compareOutcome(ending: Ending | undefined): Discrepancy[] {
    if (!ending) return []
    if (ending.kind !== 'returns') return this.#compareFailure(ending)
    return optionsOf(ending.shape).flatMap((shape) =>
      shape.kind === 'container' && shape.name === 'Promise'
        ? this.#comparePromise(shape, shape.of[0] as Shape)
        : this.#compareValue(shape),
    )
  }

  /** Compares an outcome for a consumer that awaits the answer, and so can take a value in place of a promise. */
  compareAwaited(ending: Ending | undefined): Discrepancy[] {
    if (!ending || this.#endings.returns.has('Promise') || !this.#endings.rejects.isEmpty)
      return this.compareOutcome(ending)
    const { kind, shape } = ending
    if (kind !== 'returns') return this.compareOutcome({ kind: 'throws', shape })
    const isPromise = shape.kind === 'container' && shape.name === 'Promise'
    return this.compareOutcome(isPromise ? { kind, shape: shape.of[0] as Shape } : ending)
  }

  /** Whether the member answers without promises. `null` alone doesn't show that: it may be an early return. */
  get #isSynchronous(): boolean {
    const { returns, rejects } = this.#endings
    const gaveValues = this.#values.valueTypes.length > 0 || this.#values.has('undefined')
    return gaveValues && !returns.has('Promise') && rejects.isEmpty
  }

  #endingDiscrepancy(contradicts: boolean, ...pools: ShapePool[]): Discrepancy[] {
    const real = pools.find(({ isEmpty }) => !isEmpty) ?? new ShapePool([])
    const call = (real.observed[0]?.call ?? this.calls[0]) as SeenCall
    return [{ kind: 'ending', contradicts, path: '', real, call }]
  }

  #answerDiscrepancy(claimed: Shape, real: ShapePool, contradicts: boolean): Discrepancy[] {
    const [first] = real.observed
    return first
      ? [{ kind: 'shape', contradicts, path: '', claimed, real, call: first.call }]
      : this.#endingDiscrepancy(contradicts, this.#endings.rejects, this.#endings.throws)
  }

  #compareValue(claimed: Shape): Discrepancy[] {
    const { returns, rejects } = this.#endings
    if (!this.#values.isEmpty)
      return compareShape(claimed, { real: this.#values, argument: undefined, path: '' })
    if (returns.has('unknown'))
      return isAtom(claimed, 'unknown') ? [] : this.#answerDiscrepancy(claimed, returns, false)
    return this.#answerDiscrepancy(claimed, returns, returns.has('Promise') || !rejects.isEmpty)
  }

  #comparePromise(claimed: Shape, value: Shape): Discrepancy[] {
    const { returns, rejects } = this.#endings
    if (!returns.has('Promise') && rejects.isEmpty)
      return this.#answerDiscrepancy(claimed, returns, this.#isSynchronous)
    // A promise that nobody looked into may have ended either way.
    if (isAtom(value, 'unknown')) return []
    return this.#resolved.isEmpty
      ? this.#answerDiscrepancy(value, returns.contents('Promise'), false)
      : compareShape(value, { real: this.#resolved, argument: undefined, path: '' })
  }

  /** Compares a claimed error. Another class of error is no mismatch, but a throw for a rejection is, and the reverse. */
  #compareFailure({ kind, shape }: Ending): Discrepancy[] {
    const { returns, throws, rejects } = this.#endings
    const real = this.#endings[kind]
    if (!real.isEmpty) return compareShape(shape, { real, argument: undefined, path: '' }).map(asUntestedCase)
    if (kind === 'throws')
      return this.#endingDiscrepancy(!rejects.isEmpty && this.#values.isEmpty, rejects, returns)
    return returns.has('Promise')
      ? this.#endingDiscrepancy(false, returns)
      : this.#endingDiscrepancy(this.#isSynchronous || !throws.isEmpty, throws, returns)
  }
}
