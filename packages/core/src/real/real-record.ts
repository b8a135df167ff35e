import { shared } from '../base/shared-state.js'
import type { Double } from '../calls/double.js'
import { fakeOf, type Fake } from '../fakes/fake-record.js'
import type { Patch } from '../lifecycle/patch-list.js'
import type { MemberName } from '../values/member-names.js'

/** A real object, or the prototype behind `anyInstance`. */
export interface Real extends Double {
  readonly kind: 'real'
  readonly object: object
  /** The patches that record each member, or that last did, oldest first. */
  readonly watched: Map<MemberName, Patch[]>
}

/** By the object, or by a handle that `anyInstance` gave for it. */
export const reals: WeakMap<object, Real> = shared('reals', () => new WeakMap())

export function doubleOf(value: unknown): Fake | Real | undefined {
  return fakeOf(value) ?? reals.get(value as object)
}

/** Of several wrappers around one member, only the outermost records. */
export function recordingPatchOf(real: Real, member: MemberName): Patch | undefined {
  return real.watched.get(member)?.findLast((patch) => patch.restoredAt === undefined)
}
