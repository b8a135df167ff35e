// Checks the answers of a fake against its role: a value when the test writes it, a computed answer when a call gets
// it.
import { apply, Map, Object, Proxy, String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf, type Site } from '../base/stacks.js'
import { isPromiseLike, observePromise } from '../calls/promises.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import { accessesOf, type RoleDefinition } from '../roles/definition.js'
import type { Answer, Call } from '../state/call-types.js'
import { kindOfReal } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Fake } from './fake-record.js'
import { declaredMember, type FakedClass } from './faked-class.js'
import { checkStubbable } from './member-checks.js'
import { isMethodDescriptor } from './member-kinds.js'
import { objectionToAnswer, roleRuleOf } from './role-checks.js'
import { refuse } from './violations.js'

function checkValue(fake: Fake, member: MemberName, value: unknown): unknown {
  const objection = objectionToAnswer(fake.fakedClass as FakedClass, member, value)
  if (objection) throw new UsageError(objection)
  return value
}

/** Gives the value to answer with, or throws if the role refuses it. */
type Check = (value: unknown) => unknown

/** Checks a value now, or a promise when it resolves. A refusal points at `site`, where the test wrote the answer. */
function checkedWhenKnown(fake: Fake, value: unknown, site: Site, check: Check): unknown {
  const checkOrRefuse = (known: unknown, onRefusal?: () => void): unknown =>
    inMode('internal', () => {
      try {
        return check(known)
      } catch (error) {
        onRefusal?.()
        return refuse(fake, error as Error, site)
      }
    })
  if (!isPromiseLike(value)) return checkOrRefuse(value)
  // A thenable such as a query builder starts its work at `then`, and has other members, so it is only watched.
  if (kindOfReal(value) !== 'promise') return checkOnResolve(value, checkOrRefuse)
  // The refusal fails the test at its end. As an unhandled rejection too, it would end the whole Jest process.
  const markHandled = (): void => void (runState.runner && checked.then(undefined, () => {}))
  const checked: PromiseLike<unknown> = value.then((settled) => checkOrRefuse(settled, markHandled))
  return Object.assign(checked, Object.fromEntries(Object.entries(value)))
}

/** Gives the same thenable back, and checks its value when the code under test gets it. */
function checkOnResolve(promise: PromiseLike<unknown>, checkOrRefuse: Check): unknown {
  observePromise(promise, (kind, settled) => {
    try {
      if (kind === 'resolved') checkOrRefuse(settled)
    } catch {
      // The refusal fails the test at its end. Thrown here, it would keep the code that awaits waiting for ever.
    }
  })
  return promise
}

function withCheckedResult(fake: Fake, member: MemberName, body: AnyFunction, site: Site): AnyFunction {
  const check: Check = (value) => checkValue(fake, member, value)
  return new Proxy(body, {
    apply(_, self, args: unknown[]) {
      const value = apply(body, self, args)
      return inMode('internal', () => checkedWhenKnown(fake, value, site, check))
    },
  })
}

/** The role's default answer. A promise's value is checked here, since `role()` could not wait for it. */
export function defaultOfRole(fake: Fake, member: MemberName, entry: Function): unknown {
  const rule = roleRuleOf(fake.fakedClass, member)
  if (!rule?.returns || !isPromiseLike(rule.default)) return rule?.default
  const site = siteOf(entry)
  const check: Check = (value) => checkValue(fake, member, value)
  return checkOnResolve(rule.default, (value) =>
    inMode('internal', () => checkedWhenKnown(fake, value, site, check)),
  )
}

/**
 * `andYield` gives back what the callback returns, which is often an accident. If the role refuses that value, the call
 * gives the role's default instead, or `undefined` if the role accepts that.
 */
export function checkedYield(fake: Fake, { member, stub }: Call, value: unknown, entry: Function): unknown {
  const rule = roleRuleOf(fake.fakedClass, member)
  if (!rule?.returns) return value
  const objectionTo = (answer: unknown): string | undefined =>
    objectionToAnswer(fake.fakedClass as FakedClass, member, answer)
  const site = stub?.site ?? siteOf(entry)
  return checkedWhenKnown(fake, value, site, (known) => {
    const objection = objectionTo(known)
    if (!objection) return known
    if (rule.default !== undefined || !objectionTo(undefined)) return rule.default
    throw new UsageError(
      `${objection}\nandYield gives back what the callback returns. For another answer, use andCall.`,
    )
  })
}

/** Checks a stub's answer against the role. Gives the answer to use, which checks a computed value at each call. */
export function checkedAnswer(fake: Fake, member: MemberName, answer: Answer, entry: Function): Answer {
  if (!roleRuleOf(fake.fakedClass, member)?.returns) return answer
  if (answer.kind === 'call')
    return { kind: 'call', body: withCheckedResult(fake, member, answer.body, siteOf(entry)) }
  if (answer.kind !== 'return' && answer.kind !== 'resolve') return answer
  if (isPromiseLike(answer.value)) {
    return checkedAnswer(fake, member, { kind: 'call', body: () => answer.value }, entry)
  }
  checkValue(fake, member, answer.value)
  return answer
}

/** Checks one given member as a stub would be checked. Gives the descriptor to keep. */
function checkedMember(
  fake: Fake,
  key: MemberName,
  given: PropertyDescriptor,
  entry: Function,
): PropertyDescriptor {
  const declared = declaredMember(fake.fakedClass as FakedClass, key)
  const isProperty = !isMethodDescriptor(given) || (declared !== undefined && !isMethodDescriptor(declared))
  const member = isProperty ? (accessesOf(key, declared ?? given)[0] ?? key) : key
  checkStubbable({ ...fake, given: undefined }, member)
  const value: unknown = given.value
  // A function that is given for a property is that property's value, and no body.
  const body = given.get ?? (member === key ? (value as AnyFunction) : undefined)
  const answer = checkedAnswer(fake, member, body ? { kind: 'call', body } : { kind: 'return', value }, entry)
  if (answer.kind === 'call')
    return member === key ? { value: answer.body } : { get: answer.body, set: given.set }
  return typeof value === 'function' ? { get: () => value, set: given.set } : given
}

/** The members that a fake of a role starts with: those that the role provides, and those that the test gave. */
export function givenOfRole(
  fake: Fake,
  role: RoleDefinition,
  entry: Function,
): Map<MemberName, PropertyDescriptor> {
  const provided = fake.fakedClass?.side === 'static' ? [] : [...role.provides]
  const members = new Map(
    provided.filter(([key]) => !role.members.has(key) && !role.members.has(`get ${String(key)}`)),
  )
  for (const [key, given] of fake.given ?? []) members.set(key, checkedMember(fake, key, given, entry))
  return members
}
