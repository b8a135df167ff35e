// A discrepancy in words, and the real call that shows it.
import { byText } from '../../contracts/signatures/lists.js'
import { describePlace, UNSEEN } from '../../contracts/signatures/paths.js'
import { isAtom, type Shape } from '../../contracts/signatures/shape.js'
import { printSignature, type Ending, type Signature } from '../../contracts/signatures/signature.js'
import { plural } from '../../text/words.js'
import type { Discrepancy } from './discrepancy.js'
import { listOptions, outline } from './outline.js'
import { isEmptyCollection, type Observed, type SeenCall, type ShapePool } from './shape-pool.js'

const MAX_SEARCHED = 20

/** The real call that shows a difference. */
export interface Nearest {
  readonly signature: string
  /** Where it was witnessed. */
  readonly at: string
  /** Where its test made the call, if that is elsewhere. */
  readonly test?: string | undefined
  /** The class that played the subject. */
  readonly by?: string | undefined
  readonly difference: string
  /** The argument that differs, from 1. Undefined where the outcome does. */
  readonly argument?: number | undefined
}

export function nearestOf({ signature, entries: [first] }: SeenCall, difference: string): Nearest {
  const { at, test, by } = first as SeenCall['entries'][number]
  return { signature: printSignature(signature), at, test, by, difference }
}

function show(shape: Shape | undefined): string {
  return shape ? outline(shape) : 'missing'
}

/** An empty collection says the least. */
function mostTelling(observed: readonly Observed[]): Shape | undefined {
  return (observed.find(({ shape }) => !isEmptyCollection(shape)) ?? observed[0])?.shape
}

/** One shape of each type. */
function showPool(pool: ShapePool): string {
  const types = [...pool.valueTypes, 'null', 'undefined']
  const shapes = types.flatMap((type) => mostTelling(pool.ofType(type).slice(0, MAX_SEARCHED)) ?? [])
  return shapes.every((shape) => isAtom(shape, 'unknown'))
    ? UNSEEN
    : listOptions(shapes.map(outline).sort(byText))
}

function showEnding(ending: Ending | undefined): string {
  return ending ? `${ending.kind} ${show(ending.shape)}` : 'gives no answer'
}

/** `claimant` and `real` name the two sides: 'the stub', 'the real call'. */
export function describeDiscrepancy(
  discrepancy: Discrepancy,
  claim: Signature,
  claimant: string,
  real: string,
): string {
  const { kind, argument, path, claimed, call } = discrepancy
  if (kind === 'count')
    return `${claimant} has ${plural(claim.args.length, 'argument')}, but ${real} had ${call.signature.args.length}`
  if (kind === 'ending')
    return `${claimant} ${showEnding(claim.ending)}, but ${real} ${showEnding(call.signature.ending)}`
  const found = kind === 'field' ? 'missing' : showPool(discrepancy.real)
  return `${describePlace(argument, path, claim)} is ${show(claimed)} in ${claimant}, but ${found} in ${real}`
}
