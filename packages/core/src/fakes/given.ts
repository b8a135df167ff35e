// What a fake was given: members, a body, or another library's mock to forward to.
import { isForeignMock } from '../values/foreign-mock.js'
import type { MemberName } from '../values/member-names.js'
import { isForPrinting, isImplicit, isInherent, isMockApi, isProbed } from '../values/protocols.js'
import type { AnyFunction } from '../values/reflection.js'
import type { Fake } from './fake-record.js'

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

export function givenMember(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  return (
    fake.given?.get(key) ??
    (fake.forwardsTo && !fake.fakedClass?.role ? heldBy(fake.forwardsTo, key) : undefined)
  )
}

export function givenKeys({ given, forwardsTo }: Fake): MemberName[] {
  const held = forwardsTo ? Reflect.ownKeys(forwardsTo).filter((key) => heldBy(forwardsTo, key)) : []
  return [...(given?.keys() ?? []), ...held]
}

/** The function that answers for a method where no stub does. */
export function bodyOfMethod(fake: Fake, key: MemberName): AnyFunction | undefined {
  const body: unknown = fake.given?.get(key)?.value ?? (fake.forwardsTo && Reflect.get(fake.forwardsTo, key))
  return typeof body === 'function' ? (body as AnyFunction) : undefined
}

/** The function that answers for a function fake, or for a member of a nested fake, where no stub does. */
export function bodyOfFunction({ parent, body }: Fake): AnyFunction | undefined {
  return parent ? bodyOfMethod(parent.fake, parent.member) : body
}
