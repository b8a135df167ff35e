// Members that hold a function fake or a runner's mock. They need no watch, since those keep their own record.
import { fakeOf, type Fake } from '../fakes/fake-record.js'
import { isGivenAsValue } from '../fakes/given.js'
import { assignmentOf, knownKeys, memberKindOf } from '../fakes/member-kinds.js'
import { isRecorder } from '../fakes/recorders.js'
import { isRunnersMock } from '../fakes/runners-mock.js'
import { declaredKeys } from '../values/class-members.js'
import { CALL, NEW, parseMember, type MemberName } from '../values/member-names.js'
import { findDescriptor, isObjectLike, type AnyFunction } from '../values/reflection.js'
import { checkStubsReachInstances } from './any-instance.js'
import { exportOf } from './module-exports.js'
import { canRedefine, isNamespace, valueAt } from './patchable.js'
import { doubleOf, type Real } from './real-record.js'
import { recorderBeneath } from './shadowed.js'
import { newReal, watchedMembers } from './watch.js'

function propertyOf(fake: Fake, key: MemberName): unknown {
  if (!fake.hasProperties && !fake.given?.has(key)) return undefined
  if (memberKindOf(fake, key) !== 'property') return undefined
  const assignment = assignmentOf(fake, key)
  return typeof assignment === 'object' ? assignment.value : fake.given?.get(key)?.value
}

/** The recorder in a fake's property, or in a member of a real object that is not watched. */
export function heldBy(double: Fake | Real, member: MemberName): AnyFunction | undefined {
  if (double.kind === 'fake' && !double.hasProperties && !double.given) return undefined
  if (double.kind === 'real' && member === CALL)
    return isRunnersMock(double.object) ? double.object : undefined
  if (parseMember(member).access !== 'method') return undefined
  if (double.kind === 'real' && double.watched.has(member) && watchedMembers(double).includes(member))
    return undefined
  const value = double.kind === 'fake' ? propertyOf(double, member) : valueAt(double.object, member)
  return isRecorder(value) ? value : undefined
}

/** No getter runs, but those of a module's exports. */
export function heldMembersOf(double: Fake | Real): MemberName[] {
  if (double.kind === 'fake') {
    if (!double.hasProperties && !exportOf(double)) return []
    const isHeld = (key: MemberName): unknown =>
      assignmentOf(double, key) ?? isGivenAsValue(double.given?.get(key))
    return knownKeys(double).filter((key) => isHeld(key) && heldBy(double, key))
  }
  const { object } = double
  const readsGetters = isNamespace(object)
  const keys = declaredKeys(object).filter((key) => readsGetters || !findDescriptor(object, key)?.get)
  return [CALL, ...keys].filter((key) => heldBy(double, key))
}

/** Of an object whose real methods are watched, the other functions are collaborators, such as a callback. */
export function standsForItsMocks(real: Real): boolean {
  const watched = watchedMembers(real)
  return watched.length === 0 || watched.some((member) => recorderBeneath(real, member))
}

function holdsExport(real: Real, member: MemberName): boolean {
  const fake = fakeOf(heldBy(real, member))
  return fake !== undefined && exportOf(fake) !== undefined
}

/** The members that may hold a recorder, for what takes a subject whole: `callsTo`, `reset` and their like. */
export function membersWithRecorders(double: Fake | Real): MemberName[] {
  const held = heldMembersOf(double)
  if (double.kind === 'fake') return held
  const own = standsForItsMocks(double) ? held : held.filter((member) => holdsExport(double, member))
  return [...own, ...watchedMembers(double)]
}

/** The recorders that these members hold or, with none named, that any member does. Those under a watch too. */
export function recordersIn(double: Fake | Real, members: readonly MemberName[]): AnyFunction[] {
  return (members.length > 0 ? members : membersWithRecorders(double)).flatMap(
    (member) =>
      heldBy(double, member) ??
      (double.kind === 'real' ? recorderBeneath(double, member)?.recorder : undefined) ??
      [],
  )
}

/** An export of `fakeModule` is the same function for every importer, which a patch of one namespace is not. */
export function needsNoWatch(real: Real, member: MemberName): boolean {
  const held = heldBy(real, member)
  if (!held || member === CALL) return false
  const fake = fakeOf(held)
  return (fake !== undefined && exportOf(fake) !== undefined) || !canRedefine(real.object, member, 'value')
}

/** Where a stub of this member goes, if not onto the target: the function fake that the member holds. */
export function stubbedInstead(
  target: unknown,
  member: MemberName,
): { target: object; member: MemberName } | undefined {
  if (!isObjectLike(target)) return undefined
  const double = doubleOf(target) ?? newReal(target)
  if (double.kind === 'real') checkStubsReachInstances(double, member)
  const held = heldBy(double, member)
  const fake = fakeOf(held)
  if (!held || !fake || (double.kind === 'real' && !needsNoWatch(double, member))) return undefined
  return { target: held, member: fake.fakedClass?.side === 'static' ? NEW : CALL }
}
