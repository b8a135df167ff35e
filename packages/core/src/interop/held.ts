// Members that hold a function fake or a runner's mock. They need no watch, since those keep their own record.
import { fakeOf, isRecorder, type Fake } from '../fakes/fake-record.js'
import { isGivenAsValue } from '../fakes/given.js'
import { assignmentOf, knownKeys, memberKindOf } from '../fakes/member-kinds.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { checkStubsReachInstances } from '../real/any-instance.js'
import { canRedefine, isNamespace, valueAt } from '../real/patchable.js'
import { doubleOf } from '../real/real-record.js'
import { newReal, watchedMembers } from '../real/watch.js'
import { CALL, NEW, parseMember, type MemberName } from '../reflection/member-names.js'
import { declaredKeys, findDescriptor, isObjectLike, type AnyFunction } from '../reflection/reflection.js'
import type { Real } from '../state/call-types.js'
import { recorderBeneath } from './shadowed.js'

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
    if (!double.hasProperties && !double.export) return []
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
  return fake !== undefined && fake.export !== undefined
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
  return (fake !== undefined && fake.export !== undefined) || !canRedefine(real.object, member, 'value')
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
