// Checks what a fake of a role answers: a value where it is written, a computed answer when it comes.
import { UsageError } from '../errors/errors.js'
import { placeAt, siteOf } from '../errors/site.js'
import { accessesOf, type Definition } from '../roles/definition.js'
import type { Answer, AnyFunction, Blueprint, Fake, MemberName, Site } from '../state/model.js'
import { apply, inMode, world } from '../state/world.js'
import { kindOfReal } from '../values/equality.js'
import { isPromiseLike, observe } from '../values/promises.js'
import { checkStubbable } from './members.js'
import { objectionToAnswer, roleRuleOf } from './role-checks.js'
import { declaredMember } from './shape.js'
import { isMethod } from './slots.js'
import { refuse } from './violations.js'

function checkValue(fake: Fake, member: MemberName, value: unknown): void {
  const objection = objectionToAnswer(fake.blueprint as Blueprint, member, value)
  if (objection) throw new UsageError(objection)
}

/** The fault lies where the answer was written, so that is where the error points. */
function checking(fake: Fake, member: MemberName, body: AnyFunction, site: Site): AnyFunction {
  const check = (value: unknown, onRefusal?: () => void): unknown =>
    inMode('internal', () => {
      try {
        checkValue(fake, member, value)
        return value
      } catch (error) {
        onRefusal?.()
        return refuse(fake, placeAt(error as Error, site))
      }
    })
  function answer(value: unknown): unknown {
    if (!isPromiseLike(value)) return check(value)
    if (kindOfReal(value) !== 'promise') {
      // A thenable may be lazy, and has members of its own.
      observe(value, (kind, settled) => {
        try {
          if (kind === 'resolved') check(settled)
        } catch {
          // The test owes it. Thrown here, it would keep the subscriber waiting for ever.
        }
      })
      return value
    }
    // The test owes the refusal. Left unhandled as well, it would end a whole Jest process.
    const quieten = (): void => void (world.host && checked.then(undefined, () => {}))
    const checked: PromiseLike<unknown> = value.then((settled) => check(settled, quieten))
    return Object.assign(checked, Object.fromEntries(Object.entries(value)))
  }
  return new Proxy(body, {
    apply(_, self, args: unknown[]) {
      const value = apply(body, self, args)
      return inMode('internal', () => answer(value))
    },
  })
}

export function checkedAnswer(fake: Fake, member: MemberName, answer: Answer, entry: Function): Answer {
  if (!roleRuleOf(fake.blueprint, member)?.returns) return answer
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
  const blueprint = fake.blueprint as Blueprint
  const provided = blueprint.side === 'static' ? [] : [...role.provides]
  const given = new Map(
    provided.filter(([key]) => !role.members.has(key) && !role.members.has(`get ${String(key)}`)),
  )
  const bare: Fake = { ...fake, given: undefined }
  for (const [key, descriptor] of fake.given ?? []) {
    const declared = declaredMember(blueprint, key)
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
