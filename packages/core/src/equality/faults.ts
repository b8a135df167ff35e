// The ways in which two values can differ.
import type { Tester } from '../state/test-types.js'
import type { Pair, Step } from './path.js'

export type Fault =
  | { readonly kind: 'value' | 'identity' | 'class' | 'size' | 'matcher' | 'missing' | 'bytes' }
  | { readonly kind: 'lacks'; readonly item: unknown }
  /** Two such values never equal each other, whatever they were made from: see closures.ts. */
  | { readonly kind: 'inevitable'; readonly reason: string }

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

export interface Walk {
  readonly testers: readonly Tester[]
  /** A comparison of its own, for the user's equality testers to call. */
  equals(actual: unknown, expected: unknown): boolean
  /** There is no room for more pairs. */
  readonly isCutShort: boolean
  /** Compares two values within `parent`, later. */
  descend(parent: Pair, step: Step, actual: unknown, expected: unknown, traits?: Partial<Pair>): void
  /** Finds partners for the items of two sets or maps, later. */
  pairUpItems(pair: Pair): void
}
