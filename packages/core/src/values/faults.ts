// The ways in which two values can differ.
import type { Pair } from './path.js'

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
