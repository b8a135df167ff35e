import { fakeOf, type Fake } from '../fakes/fake-record.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Real } from '../state/call-types.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'

export function doubleOf(value: unknown): Fake | Real | undefined {
  return fakeOf(value) ?? runState.reals.get(value as object)
}

/** The newest patch that still watches the member. If several wrappers lie around a member, only this one records. */
export function recordingPatchOf(real: Real, member: MemberName): Patch | undefined {
  return real.watched.get(member)?.findLast((patch) => patch.restoredAt === undefined)
}
