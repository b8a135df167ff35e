// `restrict`, which gives a view of an object with only the members of a role.
import { Object, Proxy, Reflect, String } from '../base/built-ins.js'
import { UsageError, VerificationError } from '../base/errors.js'
import {
  INSPECT,
  isBuiltInMember,
  isLanguageProtocol,
  isLibraryProbe,
  isPrintingMember,
} from '../quirks/protocols.js'
import { isProbedByReader } from '../quirks/readers.js'
import { CALL, parseMember, type MemberName } from '../reflection/member-names.js'
import { isObjectLike, type AnyFunction } from '../reflection/reflection.js'
import { didYouMean, joinSentences, printMember, quoteMember } from '../text/words.js'
import { arityOf } from './arity.js'
import { nameOfSubject } from './conformance.js'
import {
  accessesOf,
  atCallerOf,
  classOfRole,
  describeArity,
  labelOfRole,
  nameOfRole,
  printBriefly,
  type Arity,
  type RoleDefinition,
} from './definition.js'
import { definitionFrom } from './derive.js'
import type { RoleLike } from './role-types.js'

/** Whether the language, printers or frameworks read this key of any object, so that a view must not refuse it. */
function isReadOfAnyObject(key: MemberName): boolean {
  return (
    isLanguageProtocol(key) ||
    isLibraryProbe(key) ||
    isPrintingMember(key) ||
    isBuiltInMember(key, false) ||
    key === 'hasAttribute' ||
    isProbedByReader(key)
  )
}

function membersOfView(object: object, { members, provides }: RoleDefinition): MemberName[] {
  const provided = [...provides]
    .filter(([key]) => key in object)
    .flatMap(([key, descriptor]) => ('value' in descriptor ? [key] : accessesOf(key, descriptor)))
  return [...provided, ...members.keys()].filter((member) => member !== CALL)
}

/** Throws if a call has a wrong number of arguments. As on a fake, a trailing `undefined` is never one too many. */
function checkCount(role: RoleDefinition, member: MemberName, arity: Arity, args: readonly unknown[]): void {
  if (args.length >= arity.min && args.findLastIndex((value) => value !== undefined) < arity.max) return
  throw new UsageError(
    `${nameOfRole(role)}'s ${member === CALL ? 'call' : printMember(member)} takes ${describeArity(arity)}, ` +
      `but this call has ${args.length || 'none'}.`,
  )
}

function makeView(object: object, role: RoleDefinition): object {
  const source = object as Record<MemberName, unknown>
  // A method that returns `this` must not hand out the whole object.
  const hideObject = (value: unknown): unknown => (value === object ? view : value)
  const forwarding = (member: MemberName): AnyFunction => {
    const rule = role.members.get(member)
    const arity = rule?.isArityStrict ? arityOf(rule) : undefined
    const forward = (...args: unknown[]): unknown => {
      if (arity) atCallerOf(forward, () => checkCount(role, member, arity, args))
      return hideObject(
        Reflect.apply((member === CALL ? object : source[member]) as AnyFunction, object, args),
      )
    }
    return forward
  }
  const label = (): string => `[Restricted ${labelOfRole(role)}]`
  const printing = { toString: { value: label }, [INSPECT]: { value: label } }
  const target = Object.setPrototypeOf(
    role.members.has(CALL) ? forwarding(CALL) : {},
    Object.create(Object.prototype, { ...printing, constructor: { value: classOfRole(role) } }) as object,
  ) as object

  for (const member of membersOfView(object, role)) {
    const { access, key } = parseMember(member)
    const { get, set } = Object.getOwnPropertyDescriptor(target, key) ?? {}
    const descriptor =
      access === 'method'
        ? { value: forwarding(key) }
        : access === 'get'
          ? { get: () => hideObject(source[key]), set }
          : { get, set: (value: unknown) => void (source[key] = value) }
    Object.defineProperty(target, key, {
      ...descriptor,
      enumerable: access !== 'set' || Boolean(get),
      configurable: true,
    })
  }

  const refuse = (entry: Function, key: MemberName, member: MemberName): never =>
    atCallerOf(entry, () => {
      throw new UsageError(
        joinSentences(
          `This object is restricted to ${nameOfRole(role)}, which has no member ${quoteMember(member)}.`,
          !Object.hasOwn(target, key) && didYouMean(key, Reflect.ownKeys(target)),
          'Add it to the role, or use the object itself.',
        ),
      )
    })
  const traps: Required<Pick<ProxyHandler<object>, 'get' | 'set'>> = {
    get(_, key) {
      const own = Object.getOwnPropertyDescriptor(target, key)
      if (own?.set && !own.get) refuse(traps.get, key, `get ${String(key)}`)
      if (own || isReadOfAnyObject(key)) return Reflect.get(target, key) as unknown
      if (typeof target === 'function' && isBuiltInMember(key, true))
        return Reflect.get(Function.prototype, key, target) as unknown
      return refuse(traps.get, key, key)
    },
    set(_, key, value) {
      if (!Object.getOwnPropertyDescriptor(target, key)?.set) refuse(traps.set, key, `set ${String(key)}`)
      return Reflect.set(target, key, value)
    },
  }
  const view = new Proxy(target, traps)
  return view
}

/**
 * A view of the object with only the role's members. Reaching for another throws. The members run on the object
 * itself, so its `#private` state works.
 *
 * @example
 * const reader = restrict(store, Readable)
 */
export function restrict<T>(object: object, role: RoleLike<T>): T {
  return atCallerOf(restrict, () => {
    if (!isObjectLike(object))
      throw new UsageError(`restrict takes an object, but got ${printBriefly(object)}.`)
    const definition = definitionFrom(role, 'restrict')
    // Only methods are checked. A property may be assigned later, and a method's extra parameter may be optional.
    const lacking = [...definition.members.keys()].filter(
      (member) =>
        parseMember(member).access === 'method' && typeof Reflect.get(object, member) !== 'function',
    )
    if (lacking.length === 0) return makeView(object, definition) as T
    throw new VerificationError(
      `Can't restrict ${nameOfSubject(object)} to ${nameOfRole(definition)}: it has no method ${lacking.map(quoteMember).join(', ')}.`,
    )
  })
}
