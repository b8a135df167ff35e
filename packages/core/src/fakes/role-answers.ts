// Checks what a fake of a role answers: a value where it is written, a computed answer when it comes.
import { UsageError } from '../base/errors.js'
import { apply, inMode } from '../base/mode.js'
import { placeAt, siteOf, type Site } from '../base/site.js'
import type { Answer } from '../calls/answers.js'
import { timeline } from '../lifecycle/timeline.js'
import { accessesOf, type Definition } from '../roles/definition.js'
import { kindOfReal } from '../values/equality.js'
import type { AnyFunction } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import { isPromiseLike, observe } from '../values/promises.js'
import type { Fake } from './fake-record.js'
import { declaredMember, type FakedClass } from './faked-class.js'
import { checkStubbable } from './member-checks.js'
import { isMethod } from './member-kinds.js'
import { objectionToAnswer, roleRuleOf } from './role-checks.js'
import { refuse } from './violations.js'

function checkValue(fake: Fake, member: MemberName, value: unknown): void {
  const objection = objectionToAnswer(fake.fakedClass as FakedClass, member, value)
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
          // It fails the test at its end. Thrown here, it would keep the subscriber waiting for ever.
        }
      })
      return value
    }
    // The refusal fails the test. Left unhandled as well, it would end a whole Jest process.
    const quieten = (): void => void (timeline.runner && checked.then(undefined, () => {}))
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
