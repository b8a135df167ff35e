// The members of a real object or class, read from descriptors, so that no getter runs.
import { definitionOf } from '../roles/definition.js'
import type { AnyClass, Blueprint, MemberName } from '../state/model.js'
import { chainOf, isErrorClass, isRootPrototype, prototypeOf } from '../values/kinds.js'

/** The object and its prototypes, without what every object or function has. */
function ownChainOf(object: object): object[] {
  return chainOf(object).filter((link) => link === object || !isRootPrototype(link))
}

export function declaredKeys(object: object): MemberName[] {
  const keys = new Set(ownChainOf(object).flatMap((link) => Reflect.ownKeys(link)))
  keys.delete('constructor')
  return [...keys]
}

export function blueprintOf(Class: AnyClass, side: Blueprint['side']): Blueprint {
  return { class: Class, side, role: definitionOf(Class) }
}

export function holderOf({ class: Class, side }: Blueprint): object {
  return side === 'static' ? Class : Class.prototype
}

const OF_EVERY_CLASS = new Set<MemberName>(['name', 'length', 'prototype', 'arguments', 'caller'])

export function declaredMember(blueprint: Blueprint, key: MemberName): PropertyDescriptor | undefined {
  for (let link: object | null = holderOf(blueprint); link; link = prototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key)
    if (!descriptor) continue
    const ofEveryClass =
      blueprint.side === 'static' && OF_EVERY_CLASS.has(key) && typeof descriptor.value !== 'function'
    return ofEveryClass || isRootPrototype(link) ? undefined : descriptor
  }
  return undefined
}

export function isAsync(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction'
}

export function isOfErrors(blueprint: Blueprint | undefined): boolean {
  return blueprint?.side === 'instance' && isErrorClass(blueprint.class)
}
