import type { Scope, Test } from '../lifecycle/timeline.js'
import type { Snapshot } from '../values/copies.js'
import type { MemberName } from '../values/member-names.js'
import type { Answer } from './answers.js'
import type { Double } from './double.js'
import type { Stub } from './stub-list.js'

/** How a call ended. A returned promise counts as returned, however it settles. */
export type Outcome =
  | { readonly kind: 'returned'; readonly value: unknown }
  | { readonly kind: 'threw'; readonly error: unknown }
  | { readonly kind: 'running' }

export interface Call {
  readonly double: Double
  readonly member: MemberName
  readonly snapshot: Snapshot
  /** These two read the snapshot's arguments without making a list of them. */
  readonly argumentCount: number
  argumentAt(index: number): unknown
  readonly self: unknown
  readonly order: number
  /** The test that made the call, where that is certain. */
  readonly test: Test | undefined
  readonly outcome: Outcome
  stub: Stub | undefined
  /** Which of the stub's answers it got. */
  answer: Answer | undefined
  /** Where a passing assertion last covered this call. */
  verifiedIn: Scope | 'outside' | undefined
}
