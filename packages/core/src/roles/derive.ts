// Derives a role from the members of a class or an object.
import { Map, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isPrintingMember } from '../quirks/protocols.js'
import { kindOf } from '../reflection/kinds.js'
import type { MemberName } from '../reflection/member-names.js'
import {
  classNameOf,
  declaredKeys,
  findDescriptor,
  isAsyncFunction,
  isClass,
  isObject,
} from '../reflection/reflection.js'
import { escapeControls } from '../text/words.js'
import {
  accessesOf,
  definitionOf,
  printBriefly,
  UNNAMED_ROLE,
  type MemberRule,
  type RoleDefinition,
} from './definition.js'

/** The prototype of a class, or `undefined` for any other value, such as an arrow function. */
export function prototypeOfClass(value: unknown): object | undefined {
  const prototype: unknown = typeof value === 'function' ? value.prototype : undefined
  return isObject(prototype) ? prototype : undefined
}

/**
 * The role that the class or object plays. It has no arities, as `Function.length` misses default and rest parameters.
 */
export function deriveRole(source: object): RoleDefinition {
  const prototype = prototypeOfClass(source)
  const holder = prototype ?? source
  const members = new Map<MemberName, MemberRule>()
  for (const key of declaredKeys(holder)) {
    const descriptor = findDescriptor(holder, key)
    if (!descriptor || (typeof key === 'symbol' && isPrintingMember(key))) continue
    const value: unknown = descriptor.value
    if (typeof value === 'function' && !isClass(value)) members.set(key, { isAsync: isAsyncFunction(value) })
    else for (const access of accessesOf(key, descriptor)) members.set(access, {})
  }
  const name = prototype ? (source as Function).name : kindOf(source) === 'plain' ? '' : classNameOf(source)
  if (members.size === 0) {
    throw new UsageError(
      `${escapeControls(name || 'The object')} has no members to make a role of, so anything would implement it. ` +
        "Instance fields and arrow methods can't be seen on a class: use role(instance), or list them with role(name, members).",
    )
  }
  return { name: name || UNNAMED_ROLE, members, statics: new Map(), provides: new Map(), extended: [] }
}

/** The definition of a role, or one derived from a class, since a class is accepted wherever a role is. */
export function definitionFrom(value: unknown, caller: string): RoleDefinition {
  const definition = definitionOf(value) ?? (prototypeOfClass(value) && deriveRole(value as object))
  if (definition) return definition
  const hint =
    value === undefined
      ? 'Check its import: in a cycle of imports, a role may not exist yet.'
      : 'Make one with role(name, members), or derive one with role(object).'
  throw new UsageError(`${caller} takes a role or a class, but got ${printBriefly(value)}. ${hint}`)
}

export function definitionsFrom(values: readonly unknown[], caller: string): RoleDefinition[] {
  if (values.length === 0) throw new UsageError(`${caller} takes one role or more, but got none.`)
  return [...new Set(values)].map((value) => definitionFrom(value, caller))
}
