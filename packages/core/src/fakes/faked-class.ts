// Reads the members of the class that a fake was made from.
import { Object, Set } from '../base/built-ins.js'
import type { MemberName } from '../reflection/member-names.js'
import { isErrorClass, isRootPrototype, prototypeOf, type AnyClass } from '../reflection/reflection.js'
import { definitionOf, labelOfRole, type RoleDefinition } from '../roles/definition.js'

/** The class of `fake(Class)`, whose side is `instance`, or of `fakeClass(Class)`, whose side is `static`. */
export interface FakedClass {
  readonly class: AnyClass
  readonly side: 'instance' | 'static'
  /** The role, if the fake was made from one. `class` is then made up from the role's members. */
  readonly role: RoleDefinition | undefined
}

export function fakedClassOf(Class: AnyClass, side: FakedClass['side']): FakedClass {
  return { class: Class, side, role: definitionOf(Class) }
}

/** The object that holds the members of the faked side. */
export function prototypeOrClassOf({ class: Class, side }: FakedClass): object {
  return side === 'static' ? Class : Class.prototype
}

const OF_EVERY_CLASS = new Set<MemberName>(['name', 'length', 'prototype', 'arguments', 'caller'])

/** The member as the class or a superclass declares it. What every object or every class has does not count. */
export function declaredMember(fakedClass: FakedClass, key: MemberName): PropertyDescriptor | undefined {
  for (let link: object | null = prototypeOrClassOf(fakedClass); link; link = prototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key)
    if (!descriptor) continue
    const ofEveryClass =
      fakedClass.side === 'static' && OF_EVERY_CLASS.has(key) && typeof descriptor.value !== 'function'
    return ofEveryClass || isRootPrototype(link) ? undefined : descriptor
  }
  return undefined
}

export function isErrorInstance(fakedClass: FakedClass | undefined): boolean {
  return fakedClass?.side === 'instance' && isErrorClass(fakedClass.class)
}

/** Names the role at the start of a sentence. */
export function describeRole(role: RoleDefinition): string {
  return `The role ${labelOfRole(role)}`
}
