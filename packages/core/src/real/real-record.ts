// The record of a real object, and of the patches that watch its members.
import { Map } from '../base/built-ins.js'
import { fakeOf, type Fake } from '../fakes/fake-record.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Real } from '../state/call-types.js'
import { doubleCreated } from '../state/observers.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { checkIsObject, nameOfReal } from './patchable.js'

export function doubleOf(value: unknown): Fake | Real | undefined {
  return fakeOf(value) ?? runState.reals.get(value as object)
}

export function newReal(object: object): Real {
  return { kind: 'real', name: nameOfReal(object), object, watched: new Map(), stateOutsideTests: undefined }
}

/** The record of a real object, which is made at its first use. */
export function realFor(object: unknown, caller: string): Real {
  checkIsObject(object, caller)
  const known = doubleOf(object)
  if (known?.kind === 'real') return known
  const real = newReal(object)
  runState.reals.set(object, real)
  doubleCreated(real)
  return real
}

/** The newest patch that still watches the member. If several wrappers lie around a member, only this one records. */
export function recordingPatchOf(real: Real, member: MemberName): Patch | undefined {
  return real.watched.get(member)?.findLast((patch) => patch.restoredAt === undefined)
}

/** The members whose calls are on record: those watched now, and those restored since the last test began. */
export function watchedMembers(real: Real): MemberName[] {
  const isOnRecord = ({ restoredAt }: Patch): boolean =>
    restoredAt === undefined || restoredAt === runState.scopesOpened
  return [...real.watched].filter(([, patches]) => patches.some(isOnRecord)).map(([member]) => member)
}
