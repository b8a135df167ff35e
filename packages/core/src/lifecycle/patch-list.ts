// The members of real objects that we have changed.
import { shared } from '../base/shared-state.js'
import type { MemberName } from '../values/member-names.js'
import type { Property } from './property.js'
import type { Scope } from './timeline.js'

export interface Patch {
  readonly owner: object
  readonly key: MemberName
  readonly installed: PropertyDescriptor
  /** The tests whose end takes it off. None where it stays. */
  scope: Scope | undefined
  previous: Property
  /** The value of `timeline.scopesOpened` when the patch came off. */
  restoredAt: number | undefined
}

export const patching = shared(
  'patching',
  (): {
    /** Those in place, oldest first. */
    patches: Patch[]
  } => ({ patches: [] }),
)
