// The members of a real object or class, read from descriptors, so that no getter runs.
import type { MemberName } from './member-names.js'
import { chainOf, isRootPrototype } from './reflection.js'

/** The object and its prototypes, without what every object or function has. */
function ownChainOf(object: object): object[] {
  return chainOf(object).filter((link) => link === object || !isRootPrototype(link))
}

export function declaredKeys(object: object): MemberName[] {
  const keys = new Set(ownChainOf(object).flatMap((link) => Reflect.ownKeys(link)))
  keys.delete('constructor')
  return [...keys]
}

export function isAsync(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction'
}
