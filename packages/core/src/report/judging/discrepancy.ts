// Where the evidence doesn't back a claim, as data.
import type { Shape } from '../../contracts/signatures/shape.js'
import type { SeenCall, ShapePool } from './shape-pool.js'

export interface Discrepancy {
  /** `count` is of the arguments, `ending` between returning, throwing and rejecting, `class` between two objects. */
  readonly kind: 'shape' | 'class' | 'field' | 'count' | 'ending'
  /** Otherwise the real tests only lack this case. */
  readonly contradicts: boolean
  /** The position of the argument, from 1. Undefined for the outcome. */
  readonly argument?: number | undefined
  readonly path: string
  /** Undefined for a field that the claim lacks. */
  readonly claimed?: Shape | undefined
  /** What the real calls had there. For a `field` that they lack, the objects that lack it. */
  readonly real: ShapePool
  /** The call to show. */
  readonly call: SeenCall
  /** Of a `field`: where the real one seems to have it. */
  readonly movedTo?: string | undefined
}
