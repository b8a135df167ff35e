// Finds the members that hold a recorder: a function fake or a runner's mock, as in `{ send: vi.fn() }`. A test can
// assert on such a member without a watch, since the recorder keeps its own calls.
import { fakeOf, isRecorder, type Fake } from '../fakes/fake-record.js'
import { isGivenAsValue } from '../fakes/given.js'
import { assignmentOf, knownKeys, memberKindOf } from '../fakes/member-kinds.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { checkStubsReachInstances } from '../real/any-instance.js'
import { canRedefine, isNamespace, tryRead } from '../real/patchable.js'
import { doubleOf, newReal, watchedMembers } from '../real/real-record.js'
import { CALL, NEW, parseMember, type MemberName } from '../reflection/member-names.js'
import { declaredKeys, findDescriptor, isObjectLike, type AnyFunction } from '../reflection/reflection.js'
import type { Real } from '../state/call-types.js'
import { wrappedRecorderOf } from './other-records.js'

/** The value that the test assigned or gave to a property of the fake. */
function propertyValueOf(fake: Fake, key: MemberName): unknown {
  if (!fake.hasProperties && !fake.given?.has(key)) return undefined
  if (memberKindOf(fake, key) !== 'property') return undefined
  const assignment = assignmentOf(fake, key)
  return typeof assignment === 'object' ? assignment.value : fake.given?.get(key)?.value
}

/** The recorder in a fake's property, or in a member of a real object that is not watched. */
export function heldRecorderOf(double: Fake | Real, member: MemberName): AnyFunction | undefined {
  if (double.kind === 'real' && member === CALL)
    return isRunnersMock(double.object) ? double.object : undefined
  if (parseMember(member).access !== 'method') return undefined
  if (double.kind === 'real' && watchedMembers(double).includes(member)) return undefined
  const value = double.kind === 'fake' ? propertyValueOf(double, member) : tryRead(double.object, member)
  return isRecorder(value) ? value : undefined
}

/** The members that hold a recorder. The only getters that this runs are those of a module's exports. */
export function membersHoldingRecorders(double: Fake | Real): MemberName[] {
  if (double.kind === 'fake') {
    if (!double.hasProperties && !double.export) return []
    const isValue = (key: MemberName): unknown =>
      assignmentOf(double, key) ?? isGivenAsValue(double.given?.get(key))
    return knownKeys(double).filter((key) => isValue(key) && heldRecorderOf(double, key))
  }
  const { object } = double
  const readsGetters = isNamespace(object)
  const keys = declaredKeys(object).filter((key) => readsGetters || !findDescriptor(object, key)?.get)
  return [CALL, ...keys].filter((key) => heldRecorderOf(double, key))
}

/**
 * Whether calls of the recorders that the object holds count as the object's own. They don't after
 * `spy(new Service(onDone))`: an object whose real methods are watched holds `onDone` as a collaborator.
 */
export function countsHeldRecorders(real: Real): boolean {
  const watched = watchedMembers(real)
  return watched.length === 0 || watched.some((member) => wrappedRecorderOf(real, member))
}

function isFakedExport(value: unknown): boolean {
  return fakeOf(value)?.export !== undefined
}

/** The members whose recorders count when no member is named, as in `callsTo(subject)` and `reset(subject)`. */
export function membersOfWholeSubject(double: Fake | Real): MemberName[] {
  const held = membersHoldingRecorders(double)
  if (double.kind === 'fake') return held
  const own = countsHeldRecorders(double)
    ? held
    : held.filter((member) => isFakedExport(heldRecorderOf(double, member)))
  return [...own, ...watchedMembers(double)]
}

/** The recorders that these members hold, or that their watches wrap. With no member named, those of all members. */
export function recordersIn(double: Fake | Real, members: readonly MemberName[]): AnyFunction[] {
  return (members.length > 0 ? members : membersOfWholeSubject(double)).flatMap(
    (member) =>
      heldRecorderOf(double, member) ??
      (double.kind === 'real' ? wrappedRecorderOf(double, member)?.recorder : undefined) ??
      [],
  )
}

/**
 * Whether to use the member's recorder in place of a watch. That is so if the member can't be patched, and for an export
 * of `fakeModule`: every importer has that same function, but may have its own copy of the namespace.
 */
export function needsNoWatch(real: Real, member: MemberName): boolean {
  const held = heldRecorderOf(real, member)
  if (!held || member === CALL) return false
  return isFakedExport(held) || !canRedefine(real.object, member, 'value')
}

/** The function fake that the member holds, if a stub of the member must go onto that fake and not onto the target. */
export function heldFakeToStub(
  target: unknown,
  member: MemberName,
): { target: object; member: MemberName } | undefined {
  if (!isObjectLike(target)) return undefined
  const double = doubleOf(target) ?? newReal(target)
  if (double.kind === 'real') checkStubsReachInstances(double, member)
  const held = heldRecorderOf(double, member)
  const fake = fakeOf(held)
  if (!held || !fake || (double.kind === 'real' && !needsNoWatch(double, member))) return undefined
  return { target: held, member: fake.fakedClass?.side === 'static' ? NEW : CALL }
}
