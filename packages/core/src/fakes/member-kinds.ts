// What each name is on a fake right now.
import { settings } from '../base/settings.js'
import { answeringStatesOf, type Assignment } from '../calls/double-state.js'
import { isStubbed, stubbedMembers } from '../calls/stub-lookup.js'
import { isClass } from '../values/kinds.js'
import { parseMember, type MemberName } from '../values/member-names.js'
import { isForPrinting, isImplicit, isInherent, isJasmineProbe, isProbed } from '../values/protocols.js'
import { fakeOf, type Fake, type Method } from './fake-record.js'
import { declaredMember, isOfErrors } from './faked-class.js'
import { isOrdinaryMethod } from './ordinary.js'
import { dependsOnReader, isProbedByReader } from './readers.js'

/** `inherent` is what every object or function has, and what printers call. It is not recorded. */
type MemberKind = 'method' | 'property' | 'inherent' | 'absent'

/** A class, a class stand-in and a member of a deep fake are functions too, but they are given as values. */
export function isMethod(descriptor: PropertyDescriptor): boolean {
  const value: unknown = descriptor.value
  if (typeof value !== 'function') return false
  const double = fakeOf(value)
  return double?.kind === 'fake' ? !double.deep && !double.fakedClass : !isClass(value)
}

export function assignmentOf(fake: Fake, key: MemberName): Assignment | undefined {
  if (!fake.hasProperties) return undefined
  return answeringStatesOf(fake)
    .findLast((state) => state.assigned?.has(key))
    ?.assigned?.get(key)
}

/** What the name is before any stub or assignment. */
function initialKind(fake: Fake, key: MemberName): MemberKind {
  const given = fake.given?.get(key)
  if (given) return isMethod(given) ? 'method' : 'property'
  if (isForPrinting(key)) return 'inherent'
  // The runners print any error by these two.
  if ((key === 'name' || key === 'message') && isOfErrors(fake.fakedClass)) return 'inherent'
  if (isImplicit(key) || isJasmineProbe(fake.parent?.member, key)) return 'absent'
  const declared = fake.fakedClass && declaredMember(fake.fakedClass, key)
  if (declared) return isMethod(declared) ? 'method' : 'property'
  if (isInherent(key, fake.callable)) return 'inherent'
  if (fake.fakedClass || (fake.callable && !fake.deep)) return 'absent'
  // Finding out who reads a name takes a stack, which a stubbed one is spared.
  if (dependsOnReader(key) && isStubbed(fake, key)) return 'method'
  return isProbed(key) || isProbedByReader(key) || settings.absent.has(key) ? 'absent' : 'method'
}

/** Whether a read still gives this method, as an earlier one found. */
export function isSettled(fake: Fake, method: Method | undefined): boolean {
  return !fake.hasProperties && method?.settledUnder === settings.absent
}

/** Whether the name is a method with no stub, and stays one until the fake gets a property. */
export function isLastingMethod(fake: Fake, key: MemberName): boolean {
  if (isOrdinaryMethod(fake, key) || isSettled(fake, fake.methods?.get(key))) return true
  return !fake.hasProperties && !dependsOnReader(key) && initialKind(fake, key) === 'method'
}

export function memberKindOf(fake: Fake, key: MemberName): MemberKind {
  if (isLastingMethod(fake, key)) return 'method'
  if (fake.hasProperties && typeof key === 'string' && isStubbed(fake, `get ${key}`)) return 'property'
  const assignment = assignmentOf(fake, key)
  if (assignment && assignment !== 'deleted') return 'property'
  const kind = assignment === 'deleted' ? 'absent' : initialKind(fake, key)
  return (kind === 'absent' || kind === 'inherent') && isStubbed(fake, key) ? 'method' : kind
}

/** The names that were given, stubbed or assigned: what a spread copies. */
export function knownKeys(fake: Fake): MemberName[] {
  const stubbed = stubbedMembers(fake)
    .map(parseMember)
    .filter(({ access }) => access === 'method' || access === 'get')
  const assigned = answeringStatesOf(fake).flatMap((state) => [...(state.assigned?.keys() ?? [])])
  const keys = new Set([...(fake.given?.keys() ?? []), ...stubbed.map(({ key }) => key), ...assigned])
  return [...keys].filter((key) => memberKindOf(fake, key) !== 'absent')
}
