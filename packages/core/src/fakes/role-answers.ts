// Checks what a fake of a role answers: a value where it is written, a computed answer when it comes.
import { apply } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf, type Site } from '../base/stacks.js'
import { isPromiseLike, observe } from '../calls/promises.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import { accessesOf, type Definition } from '../roles/definition.js'
import type { Answer, Call } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { kindOfReal } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Fake } from './fake-record.js'
import { declaredMember, type FakedClass } from './faked-class.js'
import { checkStubbable } from './member-checks.js'
import { isMethod } from './member-kinds.js'
import { objectionToAnswer, roleRuleOf } from './role-checks.js'
import { refuse } from './violations.js'

function checkValue(fake: Fake, member: MemberName, value: unknown): unknown {
  const objection = objectionToAnswer(fake.fakedClass as FakedClass, member, value)
  if (objection) throw new UsageError(objection)
  return value
}

/** Gives the value to answer with, or throws. */
type Check = (value: unknown) => unknown

/** Checks a value now, and a promise when it resolves. The fault lies where the answer was written, at `site`. */
function checkedWhenKnown(fake: Fake, value: unknown, site: Site, check: Check): unknown {
  const checkOrRefuse = (known: unknown, onRefusal?: () => void): unknown =>
    inMode('internal', () => {
      try {
        return check(known)
      } catch (error) {
        onRefusal?.()
        return refuse(fake, placeAt(error as Error, site))
      }
    })
  if (!isPromiseLike(value)) return checkOrRefuse(value)
  // A thenable may be lazy, and has members of its own.
  if (kindOfReal(value) !== 'promise') return watching(value, checkOrRefuse)
  // The refusal fails the test. Left unhandled as well, it would end a whole Jest process.
  const quieten = (): void => void (runState.runner && checked.then(undefined, () => {}))
  const checked: PromiseLike<unknown> = value.then((settled) => checkOrRefuse(settled, quieten))
  return Object.assign(checked, Object.fromEntries(Object.entries(value)))
}

function watching(promise: PromiseLike<unknown>, checkOrRefuse: Check): unknown {
  observe(promise, (kind, settled) => {
    try {
      if (kind === 'resolved') checkOrRefuse(settled)
    } catch {
      // It fails the test at its end. Thrown here, it would keep the subscriber waiting for ever.
    }
  })
  return promise
}

function checking(fake: Fake, member: MemberName, body: AnyFunction, site: Site): AnyFunction {
  const check: Check = (value) => checkValue(fake, member, value)
  return new Proxy(body, {
    apply(_, self, args: unknown[]) {
      const value = apply(body, self, args)
      return inMode('internal', () => checkedWhenKnown(fake, value, site, check))
    },
  })
}

/** The role's default. One that is a promise could not be checked when the role was made. */
export function defaultOfRole(fake: Fake, member: MemberName, entry: Function): unknown {
  const rule = roleRuleOf(fake.fakedClass, member)
  if (!rule?.returns || !isPromiseLike(rule.default)) return rule?.default
  const site = siteOf(entry)
  return watching(rule.default, (value) =>
    inMode('internal', () => checkedWhenKnown(fake, value, site, (known) => checkValue(fake, member, known))),
  )
}

/**
 * `andYield` gives back what the callback returns, which is often by chance. Where the role refuses that, the call
 * gives what an unstubbed one would, if the role accepts it.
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

export function checkedAnswer(fake: Fake, member: MemberName, answer: Answer, entry: Function): Answer {
  if (!roleRuleOf(fake.fakedClass, member)?.returns) return answer
  if (answer.kind === 'call')
    return { kind: 'call', body: checking(fake, member, answer.body, siteOf(entry)) }
  if (answer.kind !== 'return' && answer.kind !== 'resolve') return answer
  if (isPromiseLike(answer.value)) {
    return checkedAnswer(fake, member, { kind: 'call', body: () => answer.value }, entry)
  }
  checkValue(fake, member, answer.value)
  return answer
}

/** The members that a fake of a role was given, checked like stubs, after those that the role provides. */
export function givenOfRole(
  fake: Fake,
  role: Definition,
  entry: Function,
): Map<MemberName, PropertyDescriptor> {
  const fakedClass = fake.fakedClass as FakedClass
  const provided = fakedClass.side === 'static' ? [] : [...role.provides]
  const given = new Map(
    provided.filter(([key]) => !role.members.has(key) && !role.members.has(`get ${String(key)}`)),
  )
  const bare: Fake = { ...fake, given: undefined }
  for (const [key, descriptor] of fake.given ?? []) {
    const declared = declaredMember(fakedClass, key)
    const isProperty = declared ? !isMethod(declared) : false
    const member =
      isProperty || !isMethod(descriptor) ? (accessesOf(key, declared ?? descriptor)[0] ?? key) : key
    checkStubbable(bare, member)
    const value: unknown = descriptor.value
    // Behind a getter, a function is the property's value and not a method.
    const body = descriptor.get ?? (member === key ? (value as AnyFunction) : undefined)
    const answer = checkedAnswer(
      fake,
      member,
      body ? { kind: 'call', body } : { kind: 'return', value },
      entry,
    )
    const checked =
      answer.kind === 'call' ? answer.body : typeof value === 'function' ? () => value : undefined
    given.set(
      key,
      !checked ? descriptor : member === key ? { value: checked } : { get: checked, set: descriptor.set },
    )
  }
  return given
}
