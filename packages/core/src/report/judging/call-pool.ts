// The real calls of one member, pooled. A claim's outcome is held against all of their outcomes, and its arguments
// against all of their arguments.
import { isAtom, optionsOf, UNDEFINED, type Shape } from '../../contracts/signatures/shape.js'
import { isAnyPromise, type Ending, type Signature } from '../../contracts/signatures/signature.js'
import { compareShape, unseenItems } from './compare-shapes.js'
import type { Discrepancy } from './discrepancy.js'
import { placeInCall } from './gaps.js'
import { cached, ShapePool, type Observed, type SeenCall } from './shape-pool.js'

export function isFailure(ending: Ending | undefined): boolean {
  return ending !== undefined && ending.kind !== 'returns'
}

function asGap(discrepancy: Discrepancy): Discrepancy {
  return { ...discrepancy, contradicts: false }
}

export class ArgumentPools {
  readonly calls: readonly SeenCall[]
  readonly #pools = new Map<number, ShapePool>()
  readonly #most: number

  constructor(calls: readonly SeenCall[]) {
    this.calls = calls
    this.#most = calls.reduce((most, { signature }) => Math.max(most, signature.args.length), 0)
  }

  #at(index: number): ShapePool {
    const observed = (call: SeenCall): Observed => ({ shape: call.signature.args[index] ?? UNDEFINED, call })
    return cached(this.#pools, index, () => new ShapePool(this.calls.map(observed)))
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
    return Array.from({ length: Math.max(args.length, this.#most) }, (_, index): Discrepancy[] => {
      const place = { real: this.#at(index), argument: index + 1, path: '' }
      const found = compareShape(args[index] ?? UNDEFINED, place)
      const isOfCount = index >= args.length || index >= this.#most
      return isOfCount ? found.map((discrepancy) => ({ ...discrepancy, kind: 'count' })) : found
    }).flat()
  }
}

/** What wasn't looked at speaks neither for a whole answer nor against it. */
function known({ observed }: ShapePool, ...except: string[]): ShapePool {
  return new ShapePool(observed.filter(({ shape }) => !('name' in shape && except.includes(shape.name))))
}

export class CallPool {
  readonly calls: readonly SeenCall[]
  /** Of the calls that didn't fail. Tests of errors pass wrong arguments on purpose. */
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
    this.#accepted = new ArgumentPools(calls.filter(({ signature }) => !isFailure(signature.ending)))
    this.#refused = new ArgumentPools(calls.filter(({ signature }) => isFailure(signature.ending)))
    this.#endings = { returns: endingIn('returns'), throws: endingIn('throws'), rejects: endingIn('rejects') }
    this.#values = known(this.#endings.returns, 'unknown', 'Promise')
    this.#resolved = known(this.#endings.returns.contents('Promise'), 'unknown')
  }

  /** Whether some call ended so, with a shape that wasn't looked at. */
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
    if (this.#accepted.calls.length === 0) return this.#refused.compare(args).map(asGap)
    const found = this.#accepted.compare(args)
    const mayFail = ending?.kind !== 'returns' || isAnyPromise(ending)
    if (found.length > 0 && mayFail && this.#refused.fit(args)) return []
    return isFailure(ending) ? found.map(asGap) : found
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

  /** For a consumer that awaits the answer, and so can take a value in place of a promise. */
  compareAwaited(ending: Ending | undefined): Discrepancy[] {
    if (!ending || this.#endings.returns.has('Promise') || !this.#endings.rejects.isEmpty)
      return this.compareOutcome(ending)
    const { kind, shape } = ending
    if (kind !== 'returns') return this.compareOutcome({ kind: 'throws', shape })
    const isPromise = shape.kind === 'container' && shape.name === 'Promise'
    return this.compareOutcome(isPromise ? { kind, shape: shape.of[0] as Shape } : ending)
  }

  /** A value against a promise. `null` may be an early return from a member that otherwise gives promises. */
  get #isSynchronous(): boolean {
    const { returns, rejects } = this.#endings
    const gaveValues = this.#values.valueTypes.length > 0 || this.#values.has('undefined')
    return gaveValues && !returns.has('Promise') && rejects.isEmpty
  }

  #otherEnding(contradicts: boolean, ...pools: ShapePool[]): Discrepancy[] {
    const real = pools.find(({ isEmpty }) => !isEmpty) ?? new ShapePool([])
    const call = (real.observed[0]?.call ?? this.calls[0]) as SeenCall
    return [{ kind: 'ending', contradicts, path: '', real, call }]
  }

  #otherAnswer(claimed: Shape, real: ShapePool, contradicts: boolean): Discrepancy[] {
    const [first] = real.observed
    return first
      ? [{ kind: 'shape', contradicts, path: '', claimed, real, call: first.call }]
      : this.#otherEnding(contradicts, this.#endings.rejects, this.#endings.throws)
  }

  #compareValue(claimed: Shape): Discrepancy[] {
    const { returns, rejects } = this.#endings
    if (!this.#values.isEmpty)
      return compareShape(claimed, { real: this.#values, argument: undefined, path: '' })
    if (returns.has('unknown'))
      return isAtom(claimed, 'unknown') ? [] : this.#otherAnswer(claimed, returns, false)
    return this.#otherAnswer(claimed, returns, returns.has('Promise') || !rejects.isEmpty)
  }

  #comparePromise(claimed: Shape, value: Shape): Discrepancy[] {
    const { returns, rejects } = this.#endings
    if (!returns.has('Promise') && rejects.isEmpty)
      return this.#otherAnswer(claimed, returns, this.#isSynchronous)
    // A promise that nobody looked into may have ended either way.
    if (isAtom(value, 'unknown')) return []
    return this.#resolved.isEmpty
      ? this.#otherAnswer(value, returns.contents('Promise'), false)
      : compareShape(value, { real: this.#resolved, argument: undefined, path: '' })
  }

  /** Whatever errors the real tests provoke, there may be others. */
  #compareFailure({ kind, shape }: Ending): Discrepancy[] {
    const { returns, throws, rejects } = this.#endings
    const real = this.#endings[kind]
    if (!real.isEmpty) return compareShape(shape, { real, argument: undefined, path: '' }).map(asGap)
    if (kind === 'throws')
      return this.#otherEnding(!rejects.isEmpty && this.#values.isEmpty, rejects, returns)
    return returns.has('Promise')
      ? this.#otherEnding(false, returns)
      : this.#otherEnding(this.#isSynchronous || !throws.isEmpty, throws, returns)
  }
}
