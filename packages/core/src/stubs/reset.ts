// `reset` and `clearCalls`.
import { patternFrom, subjectFrom } from '../assertions/subject.js'
import { Map, Object, Reflect } from '../base/built-ins.js'
import { stateFor, statesOf } from '../calls/double-state.js'
import { fakeOf, type Fake } from '../fakes/fake-record.js'
import { fakeTreeOf } from '../fakes/fake-tree.js'
import { checkMemberName, checkStubbable, ownerOfMember } from '../fakes/member-checks.js'
import { memberKindOf } from '../fakes/member-kinds.js'
import { clearGivenMocks } from '../interop/given-mocks.js'
import { heldRecorderOf, recordersIn } from '../interop/held.js'
import { currentScope, currentTest, isOpen } from '../lifecycle/current.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { doubleOf } from '../real/real-record.js'
import { namedMethodOf } from '../real/recorded-member.js'
import { CALL, parseMember, type MemberName } from '../reflection/member-names.js'
import { isObject } from '../reflection/reflection.js'
import type { Member } from '../signature-types/member-types.js'
import type { Double, Real } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { isFakeValue } from '../state/fake-mark.js'

type Extent = 'calls' | 'everything'

function without<V>(map: Map<MemberName, V> | undefined, key: MemberName): Map<MemberName, V> {
  return new Map([...(map ?? [])].filter(([other]) => other !== key))
}

/** Forgets one member, or all. What was set up outside the running test comes back when that test ends. */
function forgetIn(double: Double, extent: Extent, member?: MemberName): void {
  if (double.kind === 'fake') clearGivenMocks(double as Fake, member)
  const scope = currentScope(currentTest(double))
  for (const state of statesOf(double)) {
    const before = { ...state }
    if (scope && isOpen(scope) && state !== stateFor(double, scope))
      scope.undo.push(() => Object.assign(state, before))
    state.calls = member === undefined ? [] : state.calls.filter((call) => call.member !== member)
    if (extent === 'calls') continue
    state.stubs = member === undefined ? undefined : without(state.stubs, member)
    if (member === undefined) state.assigned = undefined
    else if (parseMember(member).access !== 'get')
      state.assigned = without(state.assigned, parseMember(member).key)
  }
}

function forgetAll(double: Fake | Real, extent: Extent): void {
  for (const relative of fakeTreeOf(double)) forgetIn(relative, extent)
  if (double.kind === 'fake' && double.parent) forgetIn(double.parent.fake, extent, double.parent.member)
}

/** Forgets one member, and all that happened to the fakes that were reached through it, such as `db.user` of `db`. */
function forgetMember(double: Double, extent: Extent, member: MemberName): void {
  forgetIn(double, extent, member)
  if (double.kind !== 'fake') return
  const { methods, results } = double as Fake
  for (const value of [methods?.get(member)?.value, results?.get(member)]) {
    const child = fakeOf(value)
    if (child && fakeTreeOf(double).includes(child)) forgetAll(child, extent)
  }
}

/** The members that a name stands for: `'size'` also means `'get size'` and `'set size'`. Throws for a misspelt name. */
function membersNamed(
  subject: unknown,
  known: Fake | Real,
  name: unknown,
): { double: Double; member: MemberName }[] {
  const named = checkMemberName(name)
  if (heldRecorderOf(known, named)) return [{ double: known, member: named }]
  const accesses =
    typeof named === 'string' && parseMember(named).access === 'method'
      ? [`get ${named}`, `set ${named}`]
      : []
  if (known.kind === 'real') {
    const watched = [named, ...accesses].filter((member) => known.watched.has(member))
    // For a member that is not watched, `patternFrom` throws the error that an assertion would.
    return watched.length > 0
      ? watched.map((member) => ({ double: known, member }))
      : [patternFrom(subject, named, [])]
  }
  const { double, member } = ownerOfMember(known, named)
  if (double !== known || accesses.length === 0 || memberKindOf(double, member) !== 'property')
    checkStubbable(double, member)
  return [member, ...accesses].map((each) => ({ double, member: each }))
}

/** Whether the further arguments are the key and the collection that `fakes.forEach(reset)` passes, and not members. */
function isFromForEach(subject: unknown, [key, collection, ...others]: readonly unknown[]): boolean {
  if (others.length > 0 || !isObject(collection) || isFakeValue(collection)) return false
  const { get, has } = collection as Partial<Map<unknown, unknown>>
  if (typeof get === 'function') return get.call(collection, key) === subject
  if (typeof has === 'function') return key === subject
  return (typeof key === 'number' || typeof key === 'string') && Reflect.get(collection, key) === subject
}

function forget(subject: unknown, names: readonly unknown[], extent: Extent): void {
  const named = isFromForEach(subject, names) ? [] : names
  const method = !doubleOf(subject) && named.every((name) => name === CALL) && namedMethodOf(subject)
  if (method) return forget(method.owner, [method.member], extent)
  const known = doubleOf(subject) ?? subjectFrom(subject, named[0])
  const members = named.flatMap((name) => membersNamed(subject, known, name))
  // The recorders are found first, because the reset forgets those that were assigned to a fake.
  const recorders = recordersIn(known, named.map(checkMemberName))
  if (named.length === 0) forgetAll(known, extent)
  for (const { double, member } of members) forgetMember(double, extent, member)
  for (const recorder of recorders) {
    if (isRunnersMock(recorder)) recorder.mockClear()
    else forgetAll(fakeOf(recorder) as Fake, extent)
  }
}

/**
 * Forgets the stubs, calls and assigned values of a fake or a watched object. Given members stay, and so does
 * what will fail the test at its end: a strict violation, or an unmet `.expected`.
 *
 * @example
 * reset(mailer)
 */
export function reset(subject: object): void
/**
 * Forgets the stubs, calls and assigned values of these members only.
 *
 * @example
 * reset(mailer, 'send')
 */
export function reset<T extends object>(subject: T, ...members: Member<T>[]): void
export function reset(subject: unknown, ...members: unknown[]): void {
  enter(reset, () => forget(subject, members, 'everything'))
}

/**
 * Forgets the calls of a fake or a watched object, and keeps its stubs.
 *
 * @example
 * clearCalls(mailer)
 */
export function clearCalls(subject: object): void
/**
 * Forgets the calls of these members only.
 *
 * @example
 * clearCalls(mailer, 'send')
 */
export function clearCalls<T extends object>(subject: T, ...members: Member<T>[]): void
export function clearCalls(subject: unknown, ...members: unknown[]): void {
  enter(clearCalls, () => forget(subject, members, 'calls'))
}
