import type { MemberName } from '../reflection/member-names.js'
import { isErrorClass, isRootPrototype, prototypeOf, type AnyClass } from '../reflection/reflection.js'
import { definitionOf, labelOfRole, type Definition } from '../roles/definition.js'

/** The class that a verified fake follows. */
export interface FakedClass {
  readonly class: AnyClass
  readonly side: 'instance' | 'static'
  /** Set where the class only stands for a role. */
  readonly role: Definition | undefined
}

export function fakedClassOf(Class: AnyClass, side: FakedClass['side']): FakedClass {
  return { class: Class, side, role: definitionOf(Class) }
}

export function holderOf({ class: Class, side }: FakedClass): object {
  return side === 'static' ? Class : Class.prototype
}

const OF_EVERY_CLASS = new Set<MemberName>(['name', 'length', 'prototype', 'arguments', 'caller'])

export function declaredMember(fakedClass: FakedClass, key: MemberName): PropertyDescriptor | undefined {
  for (let link: object | null = holderOf(fakedClass); link; link = prototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key)
    if (!descriptor) continue
    const ofEveryClass =
      fakedClass.side === 'static' && OF_EVERY_CLASS.has(key) && typeof descriptor.value !== 'function'
    return ofEveryClass || isRootPrototype(link) ? undefined : descriptor
  }
  return undefined
}

export function isOfErrors(fakedClass: FakedClass | undefined): boolean {
  return fakedClass?.side === 'instance' && isErrorClass(fakedClass.class)
}

/** To start a sentence with. */
export function describeRole(role: Definition): string {
  return `The role ${labelOfRole(role)}`
}
