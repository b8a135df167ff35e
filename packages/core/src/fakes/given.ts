// What a fake was given: members, a body, or another library's mock to forward to.
import { isForeignMock } from '../quirks/foreign-mock.js'
import { isForPrinting, isImplicit, isInherent, isMockApi, isProbed } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import { fakeOf, type Fake } from './fake-record.js'

/** Describes a given function that comes back untouched, where it would otherwise be the body of a method. */
export function asValue(value: unknown): PropertyDescriptor {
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

/** A mock invents a member for each name that a printer or a matcher asks for. Those are not the test's doing. */
function heldBy(mock: object, key: MemberName): PropertyDescriptor | undefined {
  const isFunction = typeof mock === 'function'
  const own = Object.getOwnPropertyDescriptor(mock, key)
  if (!own || key === '_isMockObject' || (isFunction && isMockApi(key))) return undefined
  const hasMeaning = isProbed(key) || isImplicit(key) || isForPrinting(key) || isInherent(key, isFunction)
  return hasMeaning && (isFunction || isForeignMock(own.value)) ? undefined : own
}

/** A deep fake keeps no copy of an object among its members: the test may go on to use and change that object. */
export function sharedObjectOf({ deep, literal }: Fake): object | undefined {
  return deep ? literal : undefined
}

function ownMember(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  const given = fake.given?.get(key)
  const object = sharedObjectOf(fake)
  if (!object) return given
  const now = Object.getOwnPropertyDescriptor(object, key)
  const nested = fakeOf(given?.value)?.literal
  return nested && nested === now?.value ? given : now
}

export function givenMember(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  return (
    ownMember(fake, key) ??
    (fake.forwardsTo && !fake.fakedClass?.role ? heldBy(fake.forwardsTo, key) : undefined)
  )
}

export function givenKeys(fake: Fake): MemberName[] {
  const { given, forwardsTo } = fake
  const object = sharedObjectOf(fake)
  if (object) return Reflect.ownKeys(object)
  const held = forwardsTo ? Reflect.ownKeys(forwardsTo).filter((key) => heldBy(forwardsTo, key)) : []
  return [...(given?.keys() ?? []), ...held]
}

/** The function that answers for a method where no stub does. */
export function bodyOfMethod(fake: Fake, key: MemberName): AnyFunction | undefined {
  if (!fake.given && !fake.literal && !fake.forwardsTo) return undefined
  const body: unknown = ownMember(fake, key)?.value ?? (fake.forwardsTo && Reflect.get(fake.forwardsTo, key))
  return typeof body === 'function' ? (body as AnyFunction) : undefined
}

/** The function that answers for a function fake, or for a member of a nested fake, where no stub does. */
export function bodyOfFunction({ parent, body }: Fake): AnyFunction | undefined {
  return parent ? bodyOfMethod(parent.fake, parent.member) : body
}
