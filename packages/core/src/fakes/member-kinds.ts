// What each name is on a fake right now.
import { answeringStatesOf } from '../calls/double-state.js'
import { isStubbed, stubbedMembers } from '../calls/stub-lookup.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import {
  isForPrinting,
  isImplicit,
  isInherent,
  isJasmineProbe,
  isMockApi,
  isProbed,
  MOCK_STATE,
  type MockState,
} from '../quirks/protocols.js'
import { dependsOnReader, isProbedByReader } from '../quirks/readers.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { isClass } from '../reflection/reflection.js'
import type { Assignment } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { fakeOf, type Fake } from './fake-record.js'
import { declaredMember, isOfErrors } from './faked-class.js'
import { bodyOfFunction, givenKeys, givenMember, isGivenAsValue, sharedObjectOf } from './given.js'

/** `inherent` is what every object or function has, and what printers call. It is not recorded. */
type MemberKind = 'method' | 'property' | 'inherent' | 'absent'

/** A class, a class stand-in and a nested function fake are functions too, but they are given as values. */
export function isMethod(descriptor: PropertyDescriptor): boolean {
  const value: unknown = descriptor.value
  if (typeof value !== 'function' || isGivenAsValue(descriptor)) return false
  const double = fakeOf(value)
  return double ? !double.nested && !double.fakedClass : !isClass(value)
}

export function assignmentOf(fake: Fake, key: MemberName): Assignment | undefined {
  if (!fake.hasProperties) return undefined
  return answeringStatesOf(fake)
    .findLast((state) => state.assigned?.has(key))
    ?.assigned?.get(key)
}

/** `mock` may be a real member of a nested fake, as in `api.server.mock('/a')`. `mock.calls` is the runner's. */
export function isMockStateOf({ parent }: Fake, key: MemberName): boolean {
  return parent?.member === 'mock' && parent.fake.callable && MOCK_STATE.includes(key as MockState)
}

/**
 * `mockClear(x)` and `mockReset(x)` of the mock-extended libraries ask whether `x` is an `_isMockObject`, and if not,
 * call its own method of that name. An object fake must not just record that, though it may have such a method.
 */
export function isClearedAsMock(fake: Fake, key: MemberName): boolean {
  return fake.wasAskedIfMock && (key === 'mockClear' || key === 'mockReset')
}

function isRunnersName(fake: Fake, key: MemberName): boolean {
  if (!fake.callable) return isClearedAsMock(fake, key)
  if (key === 'mock') return isRunnersMock(bodyOfFunction(fake))
  return isMockApi(key) || isMockStateOf(fake, key)
}

/** What the name is before any stub or assignment. `unknown` is for the fake to invent, unless something probes it. */
function initialKind(fake: Fake, key: MemberName): MemberKind | 'unknown' {
  const given = givenMember(fake, key)
  if (given) return isMethod(given) ? 'method' : 'property'
  if (key === 'toJSON' && (fake.partial || fake.literal || fake.parent?.fake.literal)) return 'absent'
  if (isForPrinting(key)) return 'inherent'
  // The runners print any error by these two.
  if ((key === 'name' || key === 'message') && isOfErrors(fake.fakedClass)) return 'inherent'
  if (isImplicit(key) || isJasmineProbe(fake.parent?.member, key)) return 'absent'
  const declared = fake.fakedClass && declaredMember(fake.fakedClass, key)
  if (declared) return fake.partial ? 'absent' : isMethod(declared) ? 'method' : 'property'
  if (isInherent(key, fake.callable)) return 'inherent'
  if (fake.fakedClass || (fake.partial && !fake.forwardsTo) || (fake.callable && !fake.nested))
    return 'absent'
  return isProbed(key) || isRunnersName(fake, key) ? 'absent' : 'unknown'
}

const ordinary = new Set<MemberName>()
const MAX_ORDINARY = 1000

/** A name that means nothing to the language, to printers or to other libraries. */
function isOrdinary(key: MemberName): boolean {
  if (ordinary.has(key)) return true
  if (
    isForPrinting(key) ||
    isImplicit(key) ||
    isInherent(key, false) ||
    isProbed(key) ||
    dependsOnReader(key)
  )
    return false
  if (ordinary.size < MAX_ORDINARY) ordinary.add(key)
  return true
}

/** An object fake that was made from a name at most, and of which only the name of a member decides what it is. */
function isBare(fake: Fake): boolean {
  const { given, forwardsTo, fakedClass, literal, parent, partial, callable, wasAskedIfMock } = fake
  return !(given || forwardsTo || fakedClass || literal || parent || partial || callable || wasAskedIfMock)
}

/** Whether the fake makes up a method of this name for any reader and in any test. */
export function isAlwaysInvented(fake: Fake, key: MemberName): boolean {
  if (isBare(fake)) return isOrdinary(key)
  return (
    !fake.forwardsTo && !sharedObjectOf(fake) && !dependsOnReader(key) && initialKind(fake, key) === 'unknown'
  )
}

export function memberKindOf(fake: Fake, key: MemberName): MemberKind {
  // Most reads are of a method that the fake makes up, and that nothing can have hidden.
  const isInvented = fake.methods?.get(key)?.isInvented ?? (isBare(fake) && isOrdinary(key))
  if (isInvented && !fake.hasProperties && !runState.settings.absent.has(key)) return 'method'
  if (fake.hasProperties && typeof key === 'string' && isStubbed(fake, `get ${key}`)) return 'property'
  const assignment = assignmentOf(fake, key)
  if (assignment && assignment !== 'deleted') return 'property'
  const kind = assignment === 'deleted' ? 'absent' : initialKind(fake, key)
  if (kind === 'method' || kind === 'property') return kind
  if (kind === 'unknown' && !dependsOnReader(key) && !runState.settings.absent.has(key)) return 'method'
  if (isStubbed(fake, key)) return 'method'
  if (kind !== 'unknown') return kind
  return runState.settings.absent.has(key) || isProbedByReader(key) ? 'absent' : 'method'
}

/** Whether `knownKeys` has the name. */
export function isKnownKey(fake: Fake, key: MemberName): boolean {
  const isSet =
    givenMember(fake, key) ??
    assignmentOf(fake, key) ??
    (parseMember(key).access === 'method' &&
      (isStubbed(fake, key) || (typeof key === 'string' && isStubbed(fake, `get ${key}`))))
  return isSet !== false && memberKindOf(fake, key) !== 'absent'
}

/** The names that were given, stubbed or assigned: what a spread copies. */
export function knownKeys(fake: Fake): MemberName[] {
  const stubbed = stubbedMembers(fake)
    .map(parseMember)
    .filter(({ access }) => access === 'method' || access === 'get')
  const assigned = answeringStatesOf(fake).flatMap((state) => [...(state.assigned?.keys() ?? [])])
  const keys = new Set([...givenKeys(fake), ...stubbed.map(({ key }) => key), ...assigned])
  return [...keys].filter((key) => memberKindOf(fake, key) !== 'absent')
}
