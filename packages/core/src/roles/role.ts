// `role`, which reads a role's options and makes the object that users hold.
import { Array, Map, Object, Reflect } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { INSPECT } from '../quirks/protocols.js'
import { NEW, type MemberName } from '../reflection/member-names.js'
import { isObjectLike, type ClassOf } from '../reflection/reflection.js'
import { escapeControls, quoteMember } from '../text/words.js'
import {
  atCallerOf,
  DEFINITION,
  definitionOf,
  labelOfRole,
  printBriefly,
  type RoleDefinition,
  type Rules,
} from './definition.js'
import { definitionFrom, deriveRole } from './derive.js'
import { extendRoles } from './inherit.js'
import type { AnyRules, InferredRole, Role, RoleLike, RoleMembers, RoleOptions } from './role-types.js'
import { checkOptions, isOptionsObject, looksLikeMembers, rulesFrom } from './rules.js'

function providedFrom(given: unknown, name: string): Map<MemberName, PropertyDescriptor> {
  if (!isOptionsObject(given)) {
    throw new UsageError(
      `The role ${escapeControls(name)} takes provides as a plain object of methods, but got ${printBriefly(given)}.`,
    )
  }
  return new Map(
    Reflect.ownKeys(given).map((key) => {
      const descriptor = {
        ...Object.getOwnPropertyDescriptor(given, key),
        enumerable: false,
        configurable: true,
      }
      if (!('value' in descriptor) || typeof descriptor.value === 'function') return [key, descriptor]
      throw new UsageError(
        `The role ${escapeControls(name)} provides ${printBriefly(descriptor.value)} as ${quoteMember(key)}, which all instances would share. Provide a method or a getter.`,
      )
    }),
  )
}

function madeStrict(rules: Rules): Rules {
  return new Map([...rules].map(([member, rule]) => [member, { ...rule, isArityStrict: true }]))
}

function readDefinition(name: string, given: unknown, options: unknown = {}): RoleDefinition {
  const members = rulesFrom(given, name, 'members')
  if (!isOptionsObject(options)) {
    throw new UsageError(
      `The role ${escapeControls(name)} takes its options as a plain object, but got ${printBriefly(options)}.`,
    )
  }
  checkOptions(options, ['extends', 'statics', 'provides', 'strictArity'], `The role ${escapeControls(name)}`)
  const parents = 'extends' in options ? options.extends : []
  if (!Array.isArray(parents)) {
    throw new UsageError(
      `The role ${escapeControls(name)} takes extends as an array of roles, but got ${printBriefly(parents)}.`,
    )
  }
  const { strictArity = false } = options
  if (typeof strictArity !== 'boolean') {
    throw new UsageError(
      `The role ${escapeControls(name)} takes strictArity as true or false, but got ${printBriefly(strictArity)}.`,
    )
  }
  const statics = rulesFrom(options.statics ?? {}, name, 'statics')
  const construction = members.get(NEW)
  if (construction) statics.set(NEW, construction)
  members.delete(NEW)
  const role = extendRoles(
    { name, members, statics, provides: providedFrom(options.provides ?? {}, name), extended: [] },
    Array.from(parents, (parent) =>
      definitionFrom(parent, `The extends of the role ${escapeControls(name)}`),
    ),
  )
  return strictArity
    ? { ...role, members: madeStrict(role.members), statics: madeStrict(role.statics) }
    : role
}

/** The frozen object that users hold for a role. */
function createRoleObject(definition: RoleDefinition): Role {
  const label = (): string => `[Role ${labelOfRole(definition)}]`
  const made: Role = { name: definition.name, [Symbol.toStringTag]: 'Role' }
  Object.defineProperties(made, {
    [DEFINITION]: { value: definition },
    [Symbol.toStringTag]: { enumerable: false },
    toString: { value: label },
    [INSPECT]: { value: label },
  })
  return Object.freeze(made)
}

/**
 * Defines a role: an interface that exists at run time. Its type is inferred from the members.
 *
 * @example
 * const Notifier = role('Notifier', { notify: { arity: [1, 2] }, 'get name': {} })
 */
export function role<const Members extends AnyRules, const Extends extends readonly RoleLike[], Provides>(
  name: string,
  members: Members,
  options?: {
    readonly extends?: Extends
    readonly statics?: AnyRules
    readonly strictArity?: boolean
    readonly provides?: Provides & ThisType<InferredRole<Members, Extends, Provides>>
  },
): Role<InferredRole<Members, Extends, Provides>>
/**
 * Derives a role from a class or an object: its methods and properties, with any arity.
 *
 * @example
 * const Store = role(PostgresStore)
 */
export function role<T>(Class: ClassOf<T>): Role<T>
export function role<T extends object>(object: T): T extends Role ? T : Role<T>
/**
 * Defines the role of the interface `T`. The compiler checks the members' names against it.
 *
 * @example
 * const Notifier = role<Notifier>('Notifier', { notify: { args: [z.string()], returns: z.boolean() } })
 */
export function role<T>(
  name: string,
  members: NoInfer<RoleMembers<T>>,
  options?: NoInfer<RoleOptions<T>>,
): Role<T>
export function role(first: unknown, ...others: unknown[]): unknown {
  return atCallerOf(role, () => {
    if (typeof first === 'string' && first.trim() !== '')
      return createRoleObject(readDefinition(first, others[0], others[1]))
    if (looksLikeMembers(first)) {
      throw new UsageError(
        "role was given members, but no name. The name comes first: role('Name', { … }). " +
          "For properties that hold such objects, list them: role('Name', { 'get options': {} }).",
      )
    }
    if (isObjectLike(first) && others.length === 0)
      return createRoleObject(definitionOf(first) ?? deriveRole(first))
    throw new UsageError(
      isObjectLike(first)
        ? "role takes a class or an object alone. To add to it: role('Name', { … }, { extends: [Class] })."
        : `role takes a name and members, a class or an object, but got ${printBriefly(first)}.`,
    )
  })
}
