// The records of the members of real objects that we have changed.
import type { MemberName } from '../reflection/member-names.js'
import type { Property } from '../reflection/own-property.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Scope } from './test-types.js'

export interface Patch {
  readonly owner: object
  readonly key: MemberName
  readonly installed: PropertyDescriptor
  /** The tests whose end takes it off. None where it stays. */
  scope: Scope | undefined
  previous: Property
  /** The value of `runState.scopesOpened` when the patch came off. */
  restoredAt: number | undefined
  /** How many calls still reached the patch's wrapper while another function, `cover`, stood in its place. */
  arrivals?: { readonly cover: unknown; count: number }
  /** The function fake or the runner's mock that the member held before it was watched. */
  shadowed?: ShadowedRecorder
  /** `witness` made the patch over a module's export. It changes no answer. */
  isOfWitness?: boolean
}

/** The recorder that a watch lies over. Its calls are told apart by their numbers on its own clock. */
export interface ShadowedRecorder {
  readonly recorder: AnyFunction
  /** It is a prototype's, so other objects call it too. */
  readonly isInherited: boolean
  /** The number of the last call before the watch. */
  readonly since: number
  /** The calls that came through the watch. */
  readonly seen: Set<number>
}

/** A patch that came off while something else lay over it, which may have saved it. */
export interface Covered extends Pick<Patch, 'owner' | 'key' | 'installed' | 'previous'> {
  readonly isUnderDouble: boolean
}

/** A member from which we took a function off. A spy that was on that may be off too, and yet be restored once more. */
export interface Removed {
  readonly owner: WeakRef<object>
  readonly key: MemberName
  readonly functions: WeakSet<object>
}
