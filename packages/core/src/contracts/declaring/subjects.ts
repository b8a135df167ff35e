// The name under which a real collaborator gives evidence.
import { Object, Reflect } from '../../base/built-ins.js'
import { UsageError } from '../../base/errors.js'
import { kindOf } from '../../reflection/kinds.js'
import { CALL, type MemberName } from '../../reflection/member-names.js'
import {
  isClass,
  nameOfPrototype,
  ownValue,
  prototypeChainOf,
  type AnyClass,
} from '../../reflection/reflection.js'
import { definitionOf, UNNAMED_ROLE } from '../../roles/definition.js'
import { print } from '../../text/print.js'

/** The class, role or name that a contract is about. */
export interface Subject {
  readonly name: string
  readonly isStatic: boolean
  readonly class?: AnyClass | undefined
  /** For evidence, the name of the class or function that gave it. Several may play one role. */
  readonly implementation?: string | undefined
}

/** Gives a class itself, the class of an instance, or the class of the prototype behind `anyInstance`. */
export function classBehind(object: object): AnyClass | undefined {
  if (typeof object === 'function') return isClass(object) && object.name ? object : undefined
  // An object with a `Symbol.toStringTag` of its own is a namespace, such as `console`, unless it is a prototype.
  if (!nameOfPrototype(object) && (kindOf(object) === 'plain' || Object.hasOwn(object, Symbol.toStringTag)))
    return undefined
  const prototype = prototypeChainOf(object).find(nameOfPrototype)
  return prototype && (ownValue(prototype, 'constructor') as AnyClass)
}

/** Whether the class is a global one, such as `Date`, for which the project has no tests. */
export function isPlatformClass(Class: Function): boolean {
  return Reflect.get(globalThis, Class.name) === Class
}

/** To call the default export is to call the module, as it is in CommonJS. */
export function memberOfExport(key: MemberName): MemberName {
  return key === 'default' ? CALL : key
}

function describeMissingName(real: object): string {
  return typeof real === 'function'
    ? "This function has no name. Say what it is: witness(fn, 'name'), with the name that its fakes have."
    : "This object has no class to name it by. Say what it is: witness(object, 'Name'), with the name that its fakes have, or with a role."
}

/** Gives the subjects for which each member of `real` is evidence. `given` is the second argument of `witness`. */
export function subjectsFrom(real: object, given: unknown): (member: MemberName) => readonly Subject[] {
  const isStatic = isClass(real)
  const role = definitionOf(given)
  const OwnClass = classBehind(real)
  const ownName = typeof real === 'function' ? real.name : OwnClass?.name
  const Class = given === undefined ? OwnClass : !role && typeof given === 'function' ? given : undefined
  const name = given === undefined ? ownName : (role?.name ?? Class?.name ?? given)
  if (name === UNNAMED_ROLE)
    throw new UsageError(
      "witness needs a name, but a role that is derived from a plain object has none. Use role('Name', { … }).",
    )
  if (typeof name !== 'string' || name.trim() === '') {
    throw new UsageError(
      given === undefined
        ? describeMissingName(real)
        : `witness takes a class, a role or a name as its subject, but got ${print(given)}.`,
    )
  }
  const implementation = ownName || undefined
  // An object that plays a role also plays the roles which that one extends.
  return (member) => [
    { name, isStatic, class: Class, implementation },
    ...(role?.extended ?? [])
      .filter((parent) => parent[isStatic ? 'statics' : 'members'].has(member))
      .map((parent) => ({ name: parent.name, isStatic, implementation })),
  ]
}
