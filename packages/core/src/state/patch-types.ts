// The records of the members of real objects that we have changed.
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Scope } from './test-types.js'

/** The descriptor of an own property, or `undefined` if the object has no such property. */
export type Property = PropertyDescriptor | undefined

export interface Patch {
  readonly owner: object
  readonly key: MemberName
  readonly installed: PropertyDescriptor
  /** The scope whose end takes the patch off. A patch made outside tests has none, and stays until `restoreAll()`. */
  scope: Scope | undefined
  /** The own property that restoring puts back. */
  previous: Property
  /** The value of `runState.scopesOpened` when the patch came off. */
  restoredAt: number | undefined
  /** The function that has replaced the patch's wrapper, such as a `vi.spyOn`, and how many calls it has passed on. */
  replacedBy?: { readonly replacement: unknown; callsPassedOn: number }
  /** The function fake or the runner's mock that the member held before it was watched. */
  wrapped?: WrappedRecorder
  /** The patch watches a binding decorator's getter, which instances that are bound already no longer consult. */
  missesBoundCopies?: boolean
  /** `witness` made the patch over a module's export. It changes no answer. */
  isOfWitness?: boolean
}

/** A function fake or a runner's mock that a watch wraps. Its calls are known by their numbers on its own clock. */
export interface WrappedRecorder {
  readonly recorder: AnyFunction
  /** The recorder is on a prototype, so other objects call it too. */
  readonly isInherited: boolean
  /** The number of the recorder's last call before the watch. */
  readonly since: number
  /** The numbers of the calls that came through the watch. */
  readonly seen: Set<number>
}

/** A patch that came off after something else had replaced it. That may have saved the patch, and may bring it back. */
export interface CoveredPatch extends Pick<Patch, 'owner' | 'key' | 'installed' | 'previous'> {
  /** A runner's mock, a sinon spy or a fake timer had replaced the patch, and not a plain value. */
  readonly isCoveredByDouble: boolean
}

/** A member that we have restored, and the functions that we took off it. `restoreAllMocks()` may bring one back. */
export interface RestoredMember {
  readonly owner: WeakRef<object>
  readonly key: MemberName
  readonly functions: WeakSet<object>
}
