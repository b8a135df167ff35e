// Finds every way in which a class or an instance falls short of a role, and describes them.
import { Map, Object, Reflect, String } from '../base/built-ins.js'
import { kindOf } from '../reflection/kinds.js'
import { parseMember, textOfMember, type MemberName } from '../reflection/member-names.js'
import {
  classNameOf,
  declaredKeys,
  findDescriptor,
  ownValue,
  prototypeChainOf,
  prototypeOf,
  sourceTextOf,
} from '../reflection/reflection.js'
import { didYouMean, escapeControls, joinSentences, plural, printMember } from '../text/words.js'
import { arityOf, declaredParameters } from './arity.js'
import { nameOfRole, printBriefly, type MemberRule, type RoleDefinition } from './definition.js'
import { prototypeOfClass } from './derive.js'

export interface Fault {
  readonly role: RoleDefinition
  readonly text: string
  /** The fault is uncertain, because an instance may have the member as a field. */
  readonly needsInstance: boolean
  /** The text to use if the class lacks the method but seems to make a field of that name, such as an arrow method. */
  readonly fieldHint: string | false
}

/** One side of a subject on which a role's members are looked for: its prototype, an instance, or its statics. */
interface Side {
  readonly role: RoleDefinition
  readonly kind: 'prototype' | 'instance' | 'static'
  readonly holder: object
  /** The value against which the members `'()'` and `'new()'` are checked. */
  readonly callable: unknown
}

/** The member's descriptor. One is made up for a proxy that has the member but shows no descriptor of it. */
function findMember(holder: object, key: MemberName): PropertyDescriptor | undefined {
  return (
    findDescriptor(holder, key) ??
    (key in holder ? { value: Reflect.get(holder, key), writable: true } : undefined)
  )
}

function tooFewParameters(label: string, method: Function, rule: MemberRule): string | undefined {
  const passed = arityOf(rule)?.min ?? 0
  const declared = method.length < passed ? declaredParameters(method) : passed
  if (declared >= passed) return undefined
  return (
    `${label} declares ${declared === 0 ? 'no parameters' : plural(declared, 'parameter')}, but the role always passes ${plural(passed, 'argument')}. ` +
    'Under strictArity, declare those that it ignores too.'
  )
}

function arityFault(label: string, method: Function, rule: MemberRule): string | undefined {
  const { arity } = rule
  if (!arity || method.length <= arity.max)
    return rule.isArityStrict ? tooFewParameters(label, method, rule) : undefined
  return (
    `${label} needs ${plural(method.length, 'argument')}, but the role passes ${arity.max === 0 ? 'none' : `at most ${arity.max}`}. ` +
    'If a parameter is optional, give it a default value.'
  )
}

/**
 * The function behind a member. Binding decorators and compiled modules keep a method behind a getter, which is run
 * unless the holder is a prototype.
 */
function methodIn({ holder, kind }: Side, key: MemberName, found: PropertyDescriptor): unknown {
  try {
    return found.get && kind !== 'prototype' ? Reflect.get(holder, key) : found.value
  } catch {
    return undefined
  }
}

function describeMissing({ holder, kind, role }: Side, key: MemberName, label: string): string {
  const rules = kind === 'static' ? role.statics : role.members
  const unclaimed = declaredKeys(holder).filter(
    (other) => !rules.has(other) && !role.provides.has(other) && !rules.has(`get ${String(other)}`),
  )
  const near = didYouMean(key, unclaimed)
  const isProvided = kind !== 'static' && role.provides.has(key)
  return joinSentences(
    `${label} is missing.`,
    isProvided ? 'The role provides it to a class that is given to enforce or @implementing.' : near,
  )
}

function faultOf(side: Side, member: MemberName, rule: MemberRule): string | undefined {
  const { holder, kind, callable } = side
  const { access, key } = parseMember(member)
  if (access === 'call' || access === 'new') {
    if (typeof callable !== 'function') return `It can't be ${access === 'new' ? 'constructed' : 'called'}.`
    return arityFault(access === 'new' ? 'The constructor' : 'The function', callable, rule)
  }
  const name = `${kind === 'static' ? 'static ' : ''}${access === 'method' ? 'method' : 'property'} ${printMember(key)}`
  const found = findMember(holder, key)
  if (!found) return describeMissing(side, key, `The ${name}`)
  if (access === 'method') {
    const method = methodIn(side, key, found)
    if (typeof method === 'function') return arityFault(`The ${name}`, method, rule)
    return `The ${name} is a property here: ${'value' in found ? `it holds ${printBriefly(found.value)}` : 'it has an accessor'}.`
  }
  // A function in an instance's own field may be a property's value. A function on the class is a method.
  const isField = kind === 'instance' && Object.hasOwn(holder, key)
  if (typeof found.value === 'function' && !isField && findDescriptor(holder, key))
    return `The ${name} is a method here.`
  if (access === 'get')
    return found.set && !found.get ? `The ${name} has a setter, but no getter.` : undefined
  if (found.set || found.writable) return undefined
  return `The ${name} ${found.get ? 'has a getter, but no setter' : 'is read-only'}.`
}

/** Whether the class's source has a field of this name: `send = …`, or what a compiler makes of that. */
function makesField(prototype: object, key: MemberName): boolean {
  const name = textOfMember(key).replace(/[^\w\s]/g, '\\$&')
  const field = new RegExp(
    typeof key === 'symbol'
      ? '\\]\\s*=[^=]'
      : `(?:this\\d*\\.|[\\s;{}])${name}\\s*=[^=>]|this\\d*\\s*[,[]\\s*["']${name}["']`,
  )
  return prototypeChainOf(prototype).some((link) => {
    const Class: unknown = ownValue(link, 'constructor')
    return typeof Class === 'function' && field.test(sourceTextOf(Class))
  })
}

function faultsOn(side: Side): Fault[] {
  const { role, kind, holder } = side
  const faults = new Map<string, Fault>()
  for (const [member, rule] of kind === 'static' ? role.statics : role.members) {
    const { access, key } = parseMember(member)
    const needsInstance = kind === 'prototype' && access !== 'method' && !(key in holder)
    const text = needsInstance
      ? `${access === 'call' ? 'Being callable' : `The property ${printMember(key)}`} can't be seen on the class. It may come with each instance: check an instance.`
      : faultOf(side, member, rule)
    if (!text) continue
    const mayBeField =
      kind === 'prototype' && access === 'method' && !(key in holder) && makesField(holder, key)
    const fieldHint =
      mayBeField && `The method ${printMember(key)} may be a field of each instance: check an instance.`
    faults.set(text, { role, text, needsInstance, fieldHint })
  }
  return [...faults.values()]
}

/** The faults of a class or an instance against a role. `prototype` is checked in place of the class's own. */
export function faultsOf(
  subject: object,
  role: RoleDefinition,
  prototype = prototypeOfClass(subject),
): Fault[] {
  const isInstance = !prototype || role.members.has('()')
  const Class: unknown = isInstance ? prototypeOf(subject)?.constructor : subject
  const hasClass = typeof Class === 'function' && (!isInstance || kindOf(subject) !== 'plain')
  return [
    ...faultsOn(
      isInstance
        ? { role, kind: 'instance', holder: subject, callable: subject }
        : { role, kind: 'prototype', holder: prototype, callable: undefined },
    ),
    ...faultsOn({
      role,
      kind: 'static',
      holder: hasClass ? Class : (Object.create(null) as object),
      callable: hasClass ? Class : undefined,
    }),
  ]
}

/**
 * The faults that only an instance can settle, or none if some other fault is certain. A method that may be a field
 * counts as missing, except under negation, where that would let the test pass.
 */
export function openQuestions(faults: readonly Fault[], isNegated: boolean): string[] {
  const open = faults.map(({ text, needsInstance, fieldHint }) =>
    needsInstance ? text : isNegated && fieldHint,
  )
  return open.every((text) => typeof text === 'string') ? open : []
}

export function nameOfSubject(subject: object): string {
  if (typeof subject === 'function')
    return escapeControls(subject.name ?? '') || `the ${prototypeOfClass(subject) ? 'class' : 'function'}`
  return kindOf(subject) === 'plain' ? 'the object' : `this ${escapeControls(classNameOf(subject))}`
}

export function listRoles(roles: readonly RoleDefinition[]): string {
  const names = roles.map(nameOfRole)
  return [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' and ')
}

export function describeFaults(
  subject: object,
  roles: readonly RoleDefinition[],
  faults: readonly Fault[],
): string {
  const rows = faults.map(
    ({ role, text }, index) => `  ${index + 1}. ${roles.length > 1 ? `${nameOfRole(role)}: ` : ''}${text}`,
  )
  const lacksMethod =
    prototypeOfClass(subject) && faults.some(({ text }) => /^The method .* is missing/.test(text))
  return [
    `Expected ${nameOfSubject(subject)} to implement ${listRoles(roles)}, but found ${plural(faults.length, 'fault')}:`,
    rows.join('\n'),
    ...(lacksMethod ? ["An arrow method can't be seen on a class. If it is one, check an instance."] : []),
  ].join('\n\n')
}
