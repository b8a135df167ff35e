// What a role holds. This folder may run in production, so it imports no test state and no printer.
import { Array, captureStackTrace, JSON, Object, Set, String } from '../base/built-ins.js'
import { isOurError } from '../base/errors.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { isObjectLike, ownValue, type AnyClass } from '../reflection/reflection.js'
import { escapeControls, plural, printMember } from '../text/words.js'

export const DEFINITION: unique symbol = Symbol.for('truefake.role')

/** The name of a role that was derived from a plain object. */
export const UNNAMED_ROLE = 'the role'

export interface Arity {
  readonly min: number
  readonly max: number
}

export interface MemberRule {
  readonly arity?: Arity
  /** A schema or a matcher for each argument, without a closing `arg.rest()`. */
  readonly args?: readonly object[]
  /** The arity follows from `args`, so an argument may be left out where its schema accepts `undefined`. */
  readonly isArityImplied?: boolean
  /** Set by the role's option `strictArity`. */
  readonly isArityStrict?: boolean
  readonly returns?: object
  readonly default?: unknown
  /** Whether the method is async. Only a role that was derived from a class or an object knows. */
  readonly isAsync?: boolean
}

export type Rules = ReadonlyMap<MemberName, MemberRule>

export interface RoleDefinition {
  readonly name: string
  /** `members`, `statics` and `provides` include those of the extended roles. */
  readonly members: Rules
  readonly statics: Rules
  readonly provides: ReadonlyMap<MemberName, PropertyDescriptor>
  /** The roles that this one extends, at any distance. */
  readonly extended: readonly RoleDefinition[]
  /** The class that `classOfRole` has made for this role. */
  class?: AnyClass
}

/** The definition behind a role, or behind the class that `classOfRole` made for it. Undefined for any other value. */
export function definitionOf(value: unknown): RoleDefinition | undefined {
  return isObjectLike(value) ? (ownValue(value, DEFINITION) as RoleDefinition | undefined) : undefined
}

/** The first members of a role, as in `{ send, close }`. They stand in for the name of a role that has none. */
function printFirstMembers({ members }: RoleDefinition): string {
  const keys = [...new Set([...members.keys()].map((member) => printMember(parseMember(member).key)))]
  return `{ ${[...keys.slice(0, 3), ...(keys.length > 3 ? ['…'] : [])].join(', ')} }`
}

/** The role's name for a label such as `[Role Notifier]`, or for use after the word "role". */
export function labelOfRole(role: RoleDefinition): string {
  return role.name === UNNAMED_ROLE ? printFirstMembers(role) : escapeControls(role.name)
}

/** The role's name for a sentence in which it stands alone. */
export function nameOfRole(role: RoleDefinition): string {
  return role.name === UNNAMED_ROLE ? `the role ${printFirstMembers(role)}` : escapeControls(role.name)
}

/** The member names under which a property's descriptor can be used. */
export function accessesOf(key: MemberName, descriptor: PropertyDescriptor): MemberName[] {
  if (typeof key === 'symbol') return []
  const reads = descriptor.get || 'value' in descriptor ? [`get ${key}`] : []
  return descriptor.set || descriptor.writable ? [...reads, `set ${key}`] : reads
}

function defineEmptyMembers(holder: object, rules: Rules): void {
  for (const [member, rule] of rules) {
    const { access, key } = parseMember(member)
    if (access === 'call' || access === 'new') continue
    // With a rest parameter, a fake of the role passes `strictArity`.
    const empty = rule.isAsync ? async (..._args: unknown[]) => {} : (..._args: unknown[]) => {}
    const known = Object.getOwnPropertyDescriptor(holder, key)
    const descriptor =
      access === 'method' ? { value: empty } : { get: known?.get, set: known?.set, [access]: empty }
    Object.defineProperty(holder, key, { ...descriptor, configurable: true })
  }
}

/** A class with the role's name and members, all empty. Fakes and views of the role are its instances. */
export function classOfRole(definition: RoleDefinition): AnyClass {
  if (definition.class) return definition.class
  const made = class {}
  Object.defineProperties(made, { name: { value: definition.name }, [DEFINITION]: { value: definition } })
  for (const [key, descriptor] of definition.provides) Object.defineProperty(made.prototype, key, descriptor)
  defineEmptyMembers(made.prototype, definition.members)
  defineEmptyMembers(made, definition.statics)
  return (definition.class = made)
}

export function describeArity({ min, max }: Arity): string {
  if (min === max) return max === 0 ? 'no arguments' : plural(max, 'argument')
  return max === Infinity ? `at least ${plural(min, 'argument')}` : `${min} to ${max} arguments`
}

/** Prints just enough of a wrong value to recognise it. The real printer is not loaded in production. */
export function printBriefly(value: unknown): string {
  if (typeof value === 'string') return escapeControls(JSON.stringify(value.slice(0, 40)))
  if (typeof value === 'function') return 'a function'
  if (!isObjectLike(value)) return escapeControls(String(value))
  if (definitionOf(value)) return 'a role (for what plays it, use arg.implementing)'
  if (!Array.isArray(value)) return 'an object'
  return value.length > 4 || value.some(isObjectLike) ? 'an array' : `[${value.map(printBriefly).join(', ')}]`
}

/** Runs the work of the public function `entry`, with our errors starting at its caller. */
export function atCallerOf<R>(entry: Function, work: () => R): R {
  try {
    return work()
  } catch (error) {
    if (isOurError(error)) captureStackTrace?.(error, entry)
    throw error
  }
}
