// Turns the arguments of `fake`, `fakeFunction` and `fakeClass` into `FakeOptions`, or refuses them.
import { Array, Map, Reflect } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { kindOf } from '../reflection/kinds.js'
import { CALL, parseMember, type MemberName } from '../reflection/member-names.js'
import { findDescriptor, isObject, type AnyClass, type AnyFunction } from '../reflection/reflection.js'
import { classOfRole, definitionOf, type Rules } from '../roles/definition.js'
import { isFakeValue } from '../state/fake-mark.js'
import { print } from '../text/print.js'
import { fakeOf, type FakeKind, type FakeOptions } from './fake-record.js'
import { fakedClassOf } from './faked-class.js'
import { descriptorsOf } from './given.js'

export const UNNAMED_FAKE = 'fake'

/**
 * For `fake(role, mock)`: takes each of the role's members from the mock, so that the role checks it like any given
 * member.
 */
function membersOfMock(mock: object, rules: Rules): Map<MemberName, PropertyDescriptor> {
  const given = new Map<MemberName, PropertyDescriptor>()
  for (const member of rules.keys()) {
    const { access, key } = parseMember(member)
    const held = access === 'get' && findDescriptor(mock, key)
    if (access === 'method') given.set(key, { value: Reflect.get(mock, key) })
    else if (held && !isForeignMock(held.value)) given.set(key, held)
  }
  return given
}

function givenFrom(
  members: unknown,
  caller: string,
  rules?: Rules,
): Pick<FakeOptions, 'given' | 'forwardsTo'> {
  if (members === undefined) return {}
  if (isObject(members) && isForeignMock(members))
    return { forwardsTo: members, given: rules && membersOfMock(members, rules) }
  if (isObject(members) && !isFakeValue(members) && kindOf(members) === 'plain')
    return { given: descriptorsOf(members) }
  throw new UsageError(
    `${caller} takes its members as a plain object, but got ${print(members)}. ` +
      "Use fake<T>('Name', { … }) for an interface, fake(Class) for a class, or spy(object) to watch a real object.",
  )
}

/** The class that the user passed, or the real class if that was a stand-in for it. */
export function realClassFrom(value: unknown, caller: string): AnyClass {
  const double = fakeOf(value)
  if (double?.fakedClass?.side === 'static') return double.fakedClass.class
  if (typeof value === 'function' && !double && isObject(value.prototype)) return value
  const hint = typeof value === 'function' ? ' For a function, use fakeFunction().' : ''
  throw new UsageError(`${caller} takes a class, but got ${print(value)}.${hint}`)
}

export function objectOptions(args: readonly unknown[], caller: string): FakeOptions {
  const [first, second] = args
  // Nest's `useMocker(fake)` passes each provider's token, which may be a symbol.
  const name = typeof first === 'symbol' ? (first.description ?? '') : first
  if (typeof name === 'string') return { name: name || UNNAMED_FAKE, ...givenFrom(second, caller) }
  const role = definitionOf(first)
  if (role || typeof first === 'function') {
    const Class = role ? classOfRole(role) : realClassFrom(first, caller)
    return {
      name: Class.name || UNNAMED_FAKE,
      callable: role?.members.has(CALL),
      fakedClass: fakedClassOf(Class, 'instance'),
      ...givenFrom(second, caller, role?.members),
    }
  }
  if (args.length > 0 && (first === undefined || second !== undefined)) {
    throw new UsageError(
      `${caller} takes a name or a class first, but got ${print(first)}. If that is meant to be a class, check its import.`,
    )
  }
  return { name: UNNAMED_FAKE, ...givenFrom(first, caller) }
}

export function functionOptions(args: readonly unknown[], caller: string, kind: FakeKind): FakeOptions {
  // `names.map(fakeFunction)` passes an index and the array too.
  const own = typeof args[1] === 'number' && Array.isArray(args[2]) ? args.slice(0, 1) : args
  const [name, body] = own.length === 1 && typeof own[0] === 'function' ? [undefined, own[0]] : own
  if (name !== undefined && typeof name !== 'string')
    throw new UsageError(`${caller} takes a name and then a body, but got ${print(name)} first.`)
  const options = { name: name || UNNAMED_FAKE, callable: true }
  if (body === undefined || typeof body === 'function') return { ...options, body: body as AnyFunction }
  if (kind.nested && isObject(body)) return { ...options, ...givenFrom(body, caller) }
  throw new UsageError(
    `${caller} takes a function as its body, but got ${print(body)}. To answer with a value: stub(fn).andReturn(value).`,
  )
}

export function standInOptions([Class, members]: readonly unknown[], caller: string): FakeOptions {
  const role = definitionOf(Class)
  const real = role ? classOfRole(role) : realClassFrom(Class, caller)
  return {
    name: real.name || UNNAMED_FAKE,
    callable: true,
    fakedClass: fakedClassOf(real, 'static'),
    ...givenFrom(members, caller, role?.statics),
  }
}
