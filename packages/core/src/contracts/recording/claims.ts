// What a call of a double claims about the real collaborator.
import type { Answer } from '../../calls/answers.js'
import type { Call } from '../../calls/call.js'
import { asFake, type Fake } from '../../fakes/fake-record.js'
import { declaredMember } from '../../fakes/faked-class.js'
import { assignmentOf } from '../../fakes/member-kinds.js'
import { roleRuleOf } from '../../fakes/role-checks.js'
import type { Real } from '../../real/real-record.js'
import { isErrorClass } from '../../values/kinds.js'
import { NEW, parseMember, type MemberName } from '../../values/member-names.js'
import { isPromiseLike } from '../../values/promises.js'
import { classBehind, isPlatformClass, type Subject } from '../declaring/subjects.js'
import type { Result } from '../signatures/results.js'
import { isNamed } from '../signatures/shape-of.js'

export interface Claim {
  readonly subject: Subject
  readonly member: MemberName
  /** A function fake's name is often just a label, such as `onDone`. */
  readonly ifWitnessed?: true | undefined
  /** The result where it is known before the call, `'none'` where only the arguments are claimed. */
  readonly result: Result | 'as it ends' | 'none'
}

type Target = Omit<Claim, 'result'>

function targetOnFake(fake: Fake, member: MemberName): Target | undefined {
  const { fakedClass, name } = fake
  if (!isNamed(fake)) return undefined
  const subject = { name, isStatic: fakedClass?.side === 'static', class: fakedClass?.class }
  const isFunction = fake.callable && !fakedClass && !fake.deep
  if (!isFunction) return { subject, member }
  return member === NEW ? undefined : { subject, member, ifWitnessed: true }
}

function targetOnReal({ object }: Real, member: MemberName): Target | undefined {
  const Class = classBehind(object)
  if (!Class || isPlatformClass(Class)) return undefined
  return { subject: { name: Class.name, isStatic: Class === object, class: Class }, member }
}

/** What answers where no stub does. A given member and a default are claims too, unlike the class's or role's own. */
function sourceOf(fake: Fake, member: MemberName): 'given' | 'class' | 'nothing' {
  const { access, key } = parseMember(member)
  const given = fake.given?.get(key)
  if (given && given === fake.fakedClass?.role?.provides.get(key)) return 'class'
  if (given) return access === 'set' ? 'nothing' : 'given'
  if (roleRuleOf(fake.fakedClass, member)?.default !== undefined && !assignmentOf(fake, key)) return 'given'
  const declared = access === 'get' && fake.fakedClass && declaredMember(fake.fakedClass, key)
  return declared && 'value' in declared ? 'class' : 'nothing'
}

function resultOf(answer: Answer): Claim['result'] {
  // What `andYield` returns is the callback's doing.
  if (answer.kind === 'yield') return 'none'
  if (answer.kind === 'reject' && !isErrorClass(answer.error))
    return { kind: 'rejected', value: answer.error }
  if (answer.kind === 'resolve' && !isPromiseLike(answer.value))
    return { kind: 'resolved', value: answer.value }
  return 'as it ends'
}

export function claimOf({ double, member }: Call, answer: Answer | undefined): Claim | undefined {
  const fake = asFake(double)
  const target = fake ? targetOnFake(fake, member) : targetOnReal(double as Real, member)
  // A stub of `then` says what awaiting the fake gives, which no real call of `then` would show.
  if (!target || (member === 'then' && (answer?.kind === 'resolve' || answer?.kind === 'reject')))
    return undefined
  if (answer) return { ...target, result: resultOf(answer) }
  const source = sourceOf(fake as Fake, member)
  return source === 'class' ? undefined : { ...target, result: source === 'nothing' ? 'none' : 'as it ends' }
}
