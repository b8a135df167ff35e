// What a call of a double claims about the real collaborator.
import { isPromiseLike } from '../../calls/promises.js'
import { fallbackKindOf } from '../../fakes/default-answers.js'
import { asFake, type Fake } from '../../fakes/fake-record.js'
import { bodyOfFunction, bodyOfMethod } from '../../fakes/given.js'
import { CALL, isPropertyAccess, NEW, type MemberName } from '../../reflection/member-names.js'
import { isErrorClass } from '../../reflection/reflection.js'
import type { Answer, Call, Real } from '../../state/call-types.js'
import { classBehind, isPlatformClass, memberOfExport, type Subject } from '../declaring/subjects.js'
import { isNamed, type Result } from '../signatures/shape-of.js'

interface Target {
  readonly subject: Subject
  readonly member: MemberName
  /** The claim counts only if something witnesses the subject, since a function fake's name is often just a label. */
  readonly ifWitnessed?: true | undefined
}

export interface Claim {
  readonly target: Target
  /**
   * The result if it is known before the call, `'as it ends'` if it is not, and `'none'` if only the arguments are
   * claimed.
   */
  readonly result: Result | 'as it ends' | 'none'
  /** What another library's mock returns when nobody has stubbed it. Such an answer claims nothing. */
  readonly defaultAnswers?: readonly unknown[] | undefined
}

function targetOnFake(fake: Fake, member: MemberName): Target | undefined {
  const { fakedClass, givenName: name } = fake
  if (!isNamed(fake)) return undefined
  const subject = { name, isStatic: fakedClass?.side === 'static', class: fakedClass?.class }
  const isFunction = fake.callable && !fakedClass && !fake.parent && !fake.deep
  if (!isFunction) return { subject, member }
  if (member === NEW) return undefined
  const exported = fake.export
  return exported?.module && member === CALL
    ? { subject: { name: exported.module, isStatic: false }, member: memberOfExport(exported.key) }
    : { subject, member, ifWitnessed: true }
}

function targetOnReal({ object }: Real, member: MemberName): Target | undefined {
  const Class = classBehind(object)
  if (!Class || isPlatformClass(Class)) return undefined
  return { subject: { name: Class.name, isStatic: Class === object, class: Class }, member }
}

/** The answers of the member's foreign mock which mean that nobody has stubbed it. */
function defaultAnswersOf(fake: Fake, member: MemberName): unknown[] {
  const mock = member === CALL ? bodyOfFunction(fake) : bodyOfMethod(fake, member)
  const { getMockImplementation } = (mock ?? {}) as { getMockImplementation?: () => unknown }
  // This is not a mock of Vitest or Jest. An unstubbed one of sinon gives `undefined`, and one of ts-mockito `null`.
  if (!getMockImplementation) return [undefined, null]
  return getMockImplementation.call(mock) ? [] : [undefined]
}

function claimedResultOf(answer: Answer): Claim['result'] {
  // `andYield` returns what the callback returns, so the stub claims no answer.
  if (answer.kind === 'yield') return 'none'
  if (answer.kind === 'reject' && !isErrorClass(answer.error))
    return { kind: 'rejected', value: answer.error }
  if (answer.kind === 'resolve' && !isPromiseLike(answer.value))
    return { kind: 'resolved', value: answer.value }
  return 'as it ends'
}

function claimOfUnstubbedCall(fake: Fake, member: MemberName, target: Target): Claim | undefined {
  const source = fallbackKindOf(fake, member)
  // Reading `db.users` on the way to `db.users.find()` is no claim of its own.
  if (source === 'class' || (fake.nested && isPropertyAccess(member) && fake.results?.has(member)))
    return undefined
  // The test chose no answer here, not even where `fakeModule` gave the export one.
  if (source === 'nothing' || fake.export) return { target, result: 'none' }
  return {
    target,
    result: 'as it ends',
    defaultAnswers: source === 'forwarded' ? defaultAnswersOf(fake, member) : undefined,
  }
}

export function claimOf({ double, member }: Call, answer: Answer | undefined): Claim | undefined {
  const fake = asFake(double)
  const target = fake ? targetOnFake(fake, member) : targetOnReal(double as Real, member)
  // A stub of `then` says what awaiting the fake gives, which no real call of `then` would show.
  if (!target || (member === 'then' && (answer?.kind === 'resolve' || answer?.kind === 'reject')))
    return undefined
  if (answer) return { target, result: claimedResultOf(answer) }
  return fake && claimOfUnstubbedCall(fake, member, target)
}
