// The ways in which two values can differ, and what the rules of equality may ask of a comparison.
import type { Tester } from '../state/test-types.js'
import type { Pair, Step } from './path.js'

export type Fault =
  | { readonly kind: 'value' | 'identity' | 'class' | 'size' | 'matcher' | 'missing' | 'bytes' }
  | { readonly kind: 'lacks'; readonly item: unknown }
  /** No two values of this sort are equal, whatever they were made from. Two requests with bodies are an example. */
  | { readonly kind: 'incomparable'; readonly reason: string }

export interface Difference {
  readonly pair: Pair
  readonly fault: Fault
}

export const VALUE: Fault = { kind: 'value' }
export const IDENTITY: Fault = { kind: 'identity' }
export const CLASS: Fault = { kind: 'class' }
export const SIZE: Fault = { kind: 'size' }
export const MATCHER: Fault = { kind: 'matcher' }
export const MISSING: Fault = { kind: 'missing' }

/** A comparison in progress, as the rules for one pair see it. */
export interface Walk {
  readonly testers: readonly Tester[]
  /** Starts a separate comparison. The user's equality testers get it as `this.equals`. */
  equals(actual: unknown, expected: unknown): boolean
  /** The comparison has reached its limit, and takes no more pairs. */
  readonly isCutShort: boolean
  /** Queues two values that lie within `parent`. */
  descend(parent: Pair, step: Step, actual: unknown, expected: unknown, traits?: Partial<Pair>): void
  /** Queues two sets or maps whose items must be paired. */
  pairUpItems(pair: Pair): void
}
