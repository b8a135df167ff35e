// Looks up what a test gave to a fake: members, a body, or another library's mock to forward to.
import { Map, Object, Reflect } from '../base/built-ins.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import {
  isBuiltInMember,
  isLanguageProtocol,
  isLibraryProbe,
  isMockApi,
  isPrintingMember,
} from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import { fakeOf, type Fake } from './fake-record.js'

/** A descriptor for a function that the fake gives back as it is, and does not use as the body of a method. */
export function plainValueDescriptor(value: unknown): PropertyDescriptor {
  return { value, isValue: true } as PropertyDescriptor
}

export function isGivenAsValue(descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor !== undefined && 'isValue' in descriptor
}

export function descriptorsOf(members: object): Map<MemberName, PropertyDescriptor> {
  return new Map(
    Reflect.ownKeys(members).map((key) => [key, Object.getOwnPropertyDescriptor(members, key) ?? {}]),
  )
}

/**
 * A member that the test put on a mock of jest-mock-extended or its like. Such a mock also keeps a function for each
 * name that a printer or a matcher has read, and those are left out.
 */
function ownMemberOfMock(mock: object, key: MemberName): PropertyDescriptor | undefined {
  const isFunction = typeof mock === 'function'
  const own = Object.getOwnPropertyDescriptor(mock, key)
  if (!own || key === '_isMockObject' || (isFunction && isMockApi(key))) return undefined
  const isReadByLibraries =
    isLibraryProbe(key) ||
    isLanguageProtocol(key) ||
    isPrintingMember(key) ||
    isBuiltInMember(key, isFunction)
  return isReadByLibraries && (isFunction || isForeignMock(own.value)) ? undefined : own
}

/**
 * The object literal that a member of a deep fake stands for. The fake reads and writes that object itself, because the
 * test may go on using it.
 */
export function sharedObjectOf({ deep, literal }: Fake): object | undefined {
  return deep ? literal : undefined
}

function directlyGivenMember(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  const given = fake.given?.get(key)
  const object = sharedObjectOf(fake)
  if (!object) return given
  const current = Object.getOwnPropertyDescriptor(object, key)
  // While the test has not replaced an inner object, the fake that was made for it stays in its place.
  const innerObject = fakeOf(given?.value)?.literal
  return innerObject && innerObject === current?.value ? given : current
}

/** The member that the test gave, to the fake or to the mock that the fake forwards to. */
export function givenMember(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  return (
    directlyGivenMember(fake, key) ??
    (fake.forwardsTo && !fake.fakedClass?.role ? ownMemberOfMock(fake.forwardsTo, key) : undefined)
  )
}

export function givenKeys(fake: Fake): MemberName[] {
  const { given, forwardsTo } = fake
  const object = sharedObjectOf(fake)
  if (object) return Reflect.ownKeys(object)
  const mockKeys = forwardsTo
    ? Reflect.ownKeys(forwardsTo).filter((key) => ownMemberOfMock(forwardsTo, key))
    : []
  return [...(given?.keys() ?? []), ...mockKeys]
}

/** The function that answers for a method where no stub does. */
export function bodyOfMethod(fake: Fake, key: MemberName): AnyFunction | undefined {
  const body: unknown =
    directlyGivenMember(fake, key)?.value ?? (fake.forwardsTo && Reflect.get(fake.forwardsTo, key))
  return typeof body === 'function' ? (body as AnyFunction) : undefined
}

/** The function that answers for a function fake, or for a member of a nested fake, where no stub does. */
export function bodyOfFunction({ parent, body }: Fake): AnyFunction | undefined {
  return parent ? bodyOfMethod(parent.fake, parent.member) : body
}
