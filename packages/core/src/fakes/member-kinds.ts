// Decides what a name is on a fake right now: a method, a property, inherited or absent.
import { Set } from '../base/built-ins.js'
import { answeringStatesOf } from '../calls/double-state.js'
import { isStubbed, stubbedMembers } from '../calls/stub-lookup.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import {
  isBuiltInMember,
  isJasmineProbe,
  isLanguageProtocol,
  isLibraryProbe,
  isMockApi,
  isPrintingMember,
  MOCK_STATE,
  type MockState,
} from '../quirks/protocols.js'
import { dependsOnReader, isProbedByReader } from '../quirks/readers.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { isClass } from '../reflection/reflection.js'
import type { Assignment } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { fakeOf, type Fake } from './fake-record.js'
import { isErrorInstance } from './faked-class.js'
import { bodyOfFunction, givenKeys, givenMember, isGivenAsValue, sharedObjectOf } from './given.js'
import { isOriginalKey, originalKeysOf, realMemberOf } from './original.js'
import { PROMISIFY } from './promisified.js'

/** An `inherited` name is one that every object or function has, or that printers call. A fake does not record it. */
type MemberKind = 'method' | 'property' | 'inherited' | 'absent'

/**
 * Whether a member is a method. A class, a class stand-in and a nested function fake are functions, but count as
 * values.
 */
export function isMethodDescriptor(descriptor: PropertyDescriptor): boolean {
  const value: unknown = descriptor.value
  if (typeof value !== 'function' || isGivenAsValue(descriptor)) return false
  const double = fakeOf(value)
  return double ? !double.nested && !double.fakedClass : !isClass(value)
}

/** The value last assigned to the name, or `'deleted'`. An assignment lasts as long as a stub does. */
export function assignmentOf(fake: Fake, key: MemberName): Assignment | undefined {
  if (!fake.hasProperties) return undefined
  return answeringStatesOf(fake)
    .findLast((state) => state.assigned?.has(key))
    ?.assigned?.get(key)
}

/**
 * Whether the read is of `calls` in `api.send.mock.calls`, or its like. `mock` itself may be a real member of a nested
 * fake, as in `api.server.mock('/a')`.
 */
export function isMockStateOf({ parent }: Fake, key: MemberName): boolean {
  return parent?.member === 'mock' && parent.fake.callable && MOCK_STATE.includes(key as MockState)
}

/**
 * Whether the read comes from `mockClear(fake)` or `mockReset(fake)` of a mock-extended library. Those read
 * `_isMockObject`, and then call the method of their own name. A fake that just recorded that call would not be
 * cleared.
 */
export function isClearedAsMock(fake: Fake, key: MemberName): boolean {
  return fake.wasAskedIfMock === true && (key === 'mockClear' || key === 'mockReset')
}

/** Whether whoever reads this name takes the fake for a runner's mock. */
function isReadOfMockApi(fake: Fake, key: MemberName): boolean {
  if (!fake.callable) return isClearedAsMock(fake, key)
  if (key === 'mock') return isRunnersMock(bodyOfFunction(fake))
  return isMockApi(key) || isMockStateOf(fake, key)
}

/** Whether `JSON.stringify` shows the fake's members, and not its name. */
function isData(fake: Fake): boolean {
  if (fake.original) return !fake.callable && !fake.fakedClass && !fake.original.isOpen
  return Boolean(fake.partial || fake.literal || fake.parent?.fake.literal)
}

/** Whether the fake has a method of any name that is read. */
export function inventsMembers(fake: Fake): boolean {
  if (fake.original) return fake.original.isOpen && fake.nested === true
  return !fake.fakedClass && !(fake.partial && !fake.forwardsTo) && !(fake.callable && !fake.nested)
}

/** What the name is before any stub or assignment. For an `unknown` name, the fake invents a method. */
function initialKind(fake: Fake, key: MemberName): MemberKind | 'unknown' {
  // A function's own `toString`, as on an action creator of Redux, is a method like its others.
  const isOwnOfFunction = !fake.nested && isOriginalKey(fake, key)
  const given = givenMember(fake, key) ?? (isOwnOfFunction ? realMemberOf(fake, key) : undefined)
  if (given) return isMethodDescriptor(given) ? 'method' : 'property'
  if (key === 'toJSON' && isData(fake)) return 'absent'
  if (isPrintingMember(key) || (key === PROMISIFY && fake.original)) return 'inherited'
  // The runners print an error by its `name` and `message`.
  if ((key === 'name' || key === 'message') && isErrorInstance(fake.fakedClass)) return 'inherited'
  if (isLanguageProtocol(key) || isJasmineProbe(fake.parent?.member, key)) return 'absent'
  const declared = realMemberOf(fake, key)
  if (declared) return fake.partial ? 'absent' : isMethodDescriptor(declared) ? 'method' : 'property'
  if (isBuiltInMember(key, fake.callable)) return 'inherited'
  if (!inventsMembers(fake)) return 'absent'
  return isLibraryProbe(key) || isReadOfMockApi(fake, key) ? 'absent' : 'unknown'
}

/** Whether the fake makes up a method of this name for any reader and in any test. */
export function isAlwaysInvented(fake: Fake, key: MemberName): boolean {
  return (
    !fake.forwardsTo && !sharedObjectOf(fake) && !dependsOnReader(key) && initialKind(fake, key) === 'unknown'
  )
}

export function memberKindOf(fake: Fake, key: MemberName): MemberKind {
  if (fake.hasProperties && typeof key === 'string' && isStubbed(fake, `get ${key}`)) return 'property'
  const assignment = assignmentOf(fake, key)
  if (assignment && assignment !== 'deleted') return 'property'
  const kind = assignment === 'deleted' ? 'absent' : initialKind(fake, key)
  if (kind === 'method' || kind === 'property') return kind
  const isInvented = kind === 'unknown' && !runState.settings.absent.has(key) && !isProbedByReader(key)
  if (isInvented || isStubbed(fake, key)) return 'method'
  return kind === 'unknown' ? 'absent' : kind
}

/** Whether `knownKeys` has the name. Listing all keys for each one would make a spread take quadratic time. */
export function isKnownKey(fake: Fake, key: MemberName): boolean {
  if (isOriginalKey(fake, key)) return memberKindOf(fake, key) !== 'absent'
  const isSet =
    givenMember(fake, key) ??
    assignmentOf(fake, key) ??
    (parseMember(key).access === 'method' &&
      (isStubbed(fake, key) || (typeof key === 'string' && isStubbed(fake, `get ${key}`))))
  return isSet !== false && memberKindOf(fake, key) !== 'absent'
}

/** The original's names, and those that were given, stubbed or assigned: what a spread copies. */
export function knownKeys(fake: Fake): MemberName[] {
  const stubbed = stubbedMembers(fake)
    .map(parseMember)
    .filter(({ access }) => access === 'method' || access === 'get')
  const assigned = answeringStatesOf(fake).flatMap((state) => [...(state.assigned?.keys() ?? [])])
  const keys = new Set([
    ...originalKeysOf(fake),
    ...givenKeys(fake),
    ...stubbed.map(({ key }) => key),
    ...assigned,
  ])
  return [...keys].filter((key) => memberKindOf(fake, key) !== 'absent')
}
