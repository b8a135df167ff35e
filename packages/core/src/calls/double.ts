import type { Origin } from '../lifecycle/current.js'
import type { Scope } from '../lifecycle/timeline.js'
import type { DoubleState } from './double-state.js'

/** What the call log and the stubs need of a fake or a watched object. */
export interface Double extends Origin {
  readonly kind: 'fake' | 'real'
  readonly name: string
  readonly createdInScope?: Scope | undefined
  /** What happened in the scope that made it. It outlasts that scope, for the test's late callbacks. */
  firstState?: DoubleState | undefined
  /** What happened outside all tests. */
  base: DoubleState | undefined
}
