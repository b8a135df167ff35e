// Joins a role's own members with those of the roles that it extends.
import { Map, Object, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { escapeControls, quoteMember } from '../text/words.js'
import { describeArity, nameOfRole, type MemberRule, type RoleDefinition, type Rules } from './definition.js'

function bothStatedAndDiffer(a: unknown, b: unknown): boolean {
  return a !== undefined && b !== undefined && !Object.is(a, b)
}

/** Describes what two rules both state, and state differently. Gives `undefined` if they agree. */
function clashOf(a: MemberRule, b: MemberRule): string | undefined {
  const [first, second] = [a, b].map(({ arity }) => arity && describeArity(arity))
  if (bothStatedAndDiffer(first, second)) return `one gives it ${first}, the other ${second}`
  if (a.args?.some((check, index) => bothStatedAndDiffer(check, b.args?.[index]))) return 'their args differ'
  if (bothStatedAndDiffer(a.returns, b.returns)) return 'their returns differ'
  return bothStatedAndDiffer(a.default, b.default) ? 'their defaults differ' : undefined
}

/** Gives the rule `a`, overridden by whatever `b` states. */
function joinRules(a: MemberRule, b: MemberRule): MemberRule {
  const stated = Object.entries(b).filter(([, value]) => value !== undefined)
  // If `b` changes the arity, the `args` of `a` no longer fit it.
  const kept =
    b.arity && describeArity(b.arity) !== (a.arity && describeArity(a.arity)) ? { ...a, args: undefined } : a
  return { ...kept, ...(b.arity && { isArityImplied: false }), ...Object.fromEntries(stated) }
}

function clashOfProvided(a: PropertyDescriptor, b: PropertyDescriptor): string | undefined {
  return a.value === b.value && a.get === b.get && a.set === b.set ? undefined : 'each provides its own'
}

/** Joins the table that `pick` chooses from each parent and from the child. Throws if two parents disagree. */
function joinMembers<V>(
  child: RoleDefinition,
  parents: readonly RoleDefinition[],
  pick: (parent: RoleDefinition) => ReadonlyMap<MemberName, V>,
  clash: (a: V, b: V) => string | undefined,
  join: (a: V, b: V) => V,
): Map<MemberName, V> {
  const { name } = child
  const own = pick(child)
  const joined = new Map<MemberName, V>()
  const add = (member: MemberName, value: V): void => {
    const known = joined.get(member)
    joined.set(member, known ? join(known, value) : value)
  }
  for (const [index, parent] of parents.entries()) {
    for (const [member, value] of pick(parent)) {
      for (const earlier of own.has(member) ? [] : parents.slice(0, index)) {
        const other = pick(earlier).get(member)
        const cause = other && clash(other, value)
        if (!cause) continue
        throw new UsageError(
          `The role ${escapeControls(name)} extends ${nameOfRole(earlier)} and ${nameOfRole(parent)}, which disagree on ${quoteMember(member)}: ${cause}. ` +
            `State ${quoteMember(member)} in ${escapeControls(name)} itself, or make them agree.`,
        )
      }
      add(member, value)
    }
  }
  for (const [member, value] of own) add(member, value)
  return joined
}

/** Throws if the joined role has one name both as a method and as a property. */
function checkKinds(
  role: RoleDefinition,
  all: readonly RoleDefinition[],
  pick: (role: RoleDefinition) => Rules,
): void {
  for (const member of pick(role).keys()) {
    const { access, key } = parseMember(member)
    if ((access !== 'get' && access !== 'set') || !pick(role).has(key)) continue
    const [method, property] = [key, member].map(
      (name) => all.filter((one) => pick(one).has(name)).map(nameOfRole)[0],
    )
    throw new UsageError(
      `The role ${escapeControls(role.name)} has ${quoteMember(key)} both as a method and as a property` +
        `${method === property ? '' : `, from ${method} and from ${property}`}. Nothing can be both: rename one.`,
    )
  }
}

/**
 * Gives `own` with its parents' members. What `own` states of a member wins, and settles a conflict between parents.
 */
export function extendRoles(own: RoleDefinition, parents: readonly RoleDefinition[]): RoleDefinition {
  const members = (role: RoleDefinition): Rules => role.members
  const statics = (role: RoleDefinition): Rules => role.statics
  const provides = (role: RoleDefinition): RoleDefinition['provides'] => role.provides
  const role: RoleDefinition = {
    name: own.name,
    members: joinMembers(own, parents, members, clashOf, joinRules),
    statics: joinMembers(own, parents, statics, clashOf, joinRules),
    provides: joinMembers(own, parents, provides, clashOfProvided, (_, later) => later),
    extended: [...new Set(parents.flatMap((parent) => [parent, ...parent.extended]))],
  }
  for (const pick of [members, statics]) checkKinds(role, [own, ...parents], pick)
  return role
}
