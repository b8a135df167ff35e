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

const OF_EVERY_FUNCTION = new Set<MemberName>(['name', 'length', 'prototype', 'arguments', 'caller'])

/** An own or inherited member. What every object or every function has does not count. */
export function declaredOn(owner: object, key: MemberName): PropertyDescriptor | undefined {
  for (let link: object | null = owner; link; link = prototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key)
    if (!descriptor) continue
    const ofEveryFunction =
      typeof owner === 'function' && OF_EVERY_FUNCTION.has(key) && typeof descriptor.value !== 'function'
    return ofEveryFunction || isRootPrototype(link) ? undefined : descriptor
  }
  return undefined
}

/** The member as the class or a superclass declares it. */
export function declaredMember(fakedClass: FakedClass, key: MemberName): PropertyDescriptor | undefined {
  return declaredOn(prototypeOrClassOf(fakedClass), key)
}

export function isErrorInstance(fakedClass: FakedClass | undefined): boolean {
  return fakedClass?.side === 'instance' && isErrorClass(fakedClass.class)
}

/** Names the role at the start of a sentence. */
export function describeRole(role: RoleDefinition): string {
  return `The role ${labelOfRole(role)}`
}
