// A discrepancy is one place where the evidence doesn't back a claim. This file has it as data, and puts it in words.
import { byText } from '../../contracts/signatures/lists.js'
import { isAtom, type Shape } from '../../contracts/signatures/shape.js'
import {
  describePlace,
  ERROR,
  printSignature,
  UNSEEN,
  type Ending,
  type Signature,
} from '../../contracts/signatures/signature.js'
import { plural } from '../../text/words.js'
import { listOptions, outlineShape } from './outline.js'
import { isEmptyCollection, type SeenCall, type ShapePool } from './shape-pool.js'

export interface Discrepancy {
  /**
   * What differs: a type, a class, a field that no real object has, the number of arguments, or the way to end. An
   * `emission` is a value or an error of an Observable, where no real subscription got any.
   */
  readonly kind: 'shape' | 'class' | 'field' | 'count' | 'ending' | 'emission'
  /** Whether the evidence contradicts the claim. If not, the real tests only lack this case. */
  readonly contradicts: boolean
  /** The position of the argument, from 1, or undefined for the outcome. */
  readonly argument?: number | undefined
  readonly path: string
  /** What the claim has at this place, or undefined for a field that the claim lacks. */
  readonly claimed?: Shape | undefined
  /** What the real calls had at this place. For a `field`, these are the objects that lack it. */
  readonly real: ShapePool
  /** The real call that the report shows. */
  readonly call: SeenCall
  /** Where the real objects seem to have a missing `field` now. */
  readonly movedTo?: string | undefined
}

/** The real call that shows a difference. */
export interface Nearest {
  readonly signature: string
  /** The place of the `witness`. */
  readonly at: string
  /** Where the test made the call, if that is elsewhere. */
  readonly test?: string | undefined
  /** The class that played the subject. */
  readonly by?: string | undefined
  readonly difference: string
  /** The argument that differs, from 1, or undefined if the outcome differs. */
  readonly argument?: number | undefined
}

export function nearestOf({ signature, entries: [first] }: SeenCall, difference: string): Nearest {
  const { at, test, by } = first as SeenCall['entries'][number]
  return { signature: printSignature(signature), at, test, by, difference }
}

/** At most this many shapes of a type are searched for one that is not an empty collection. */
const MAX_SEARCHED = 20

/** Lists one shape of each type in the pool. An empty collection is the last choice, since it hides its items' type. */
function describePool(pool: ShapePool): string {
  const types = [...pool.valueTypes, 'null', 'undefined']
  const shapes = types.flatMap((type) => {
    const some = pool.ofType(type).slice(0, MAX_SEARCHED)
    return (some.find(({ shape }) => !isEmptyCollection(shape)) ?? some[0])?.shape ?? []
  })
  return shapes.every((shape) => isAtom(shape, 'unknown'))
    ? UNSEEN
    : listOptions(shapes.map(outlineShape).sort(byText))
}

function outlineEnding(ending: Ending | undefined): string {
  return ending ? `${ending.kind} ${outlineShape(ending.shape)}` : 'gives no answer'
}

/** Turns a contradiction into a case that the real tests only lack. */
export function asUntestedCase(discrepancy: Discrepancy): Discrepancy {
  return { ...discrepancy, contradicts: false }
}

/** `claimant` and `real` name the two sides in the sentence, such as 'the stub' and 'the real call'. */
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
    return `${claimant} ${outlineEnding(claim.ending)}, but ${real} ${outlineEnding(call.signature.ending)}`
  if (kind === 'emission') {
    const [verb, noun] = path.endsWith(ERROR) ? ['errors with', 'an error'] : ['emits', 'a value']
    return `${claimant} ${verb} ${outlineShape(claimed as Shape)}, but no subscription got ${noun} from ${real}`
  }
  const found = kind === 'field' ? 'missing' : describePool(discrepancy.real)
  return `${describePlace(argument, path, claim)} is ${claimed ? outlineShape(claimed) : 'missing'} in ${claimant}, but ${found} in ${real}`
}
