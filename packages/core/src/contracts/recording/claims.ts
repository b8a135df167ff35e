// What a call of a double claims about the real collaborator.
import { isPromiseLike } from '../../calls/promises.js'
import { unstubbedSource } from '../../fakes/default-answers.js'
import { asFake, type Fake } from '../../fakes/fake-record.js'
import { bodyOfFunction, bodyOfMethod } from '../../fakes/given.js'
import { CALL, isPropertyAccess, NEW, type MemberName } from '../../reflection/member-names.js'
import { isErrorClass } from '../../reflection/reflection.js'
import type { Answer, Call, Real } from '../../state/call-types.js'
import { classBehind, isPlatformClass, memberOfExport, type Subject } from '../declaring/subjects.js'
import type { Result } from '../signatures/results.js'
import { isNamed } from '../signatures/shape-of.js'

interface Target {
  readonly subject: Subject
  readonly member: MemberName
  /** A function fake's name is often just a label, such as `onDone`. */
  readonly ifWitnessed?: true | undefined
}

export interface Claim {
  readonly target: Target
  /** The result where it is known before the call, `'none'` where only the arguments are claimed. */
  readonly result: Result | 'as it ends' | 'none'
  /** Returned values that claim nothing. */
  readonly blanks?: readonly unknown[] | undefined
}

function targetOnFake(fake: Fake, member: MemberName): Target | undefined {
  const { fakedClass, name } = fake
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

/** Another library's mock answers every call. Where nobody told it how, it is like a fake with no stub. */
function blanksOf(fake: Fake, member: MemberName): unknown[] {
  const mock = member === CALL ? bodyOfFunction(fake) : bodyOfMethod(fake, member)
  const { getMockImplementation } = (mock ?? {}) as { getMockImplementation?: () => unknown }
  // ts-mockito gives null.
  if (!getMockImplementation) return [undefined, null]
  return getMockImplementation.call(mock) ? [] : [undefined]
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

function unstubbed(fake: Fake, member: MemberName, target: Target): Claim | undefined {
  const source = unstubbedSource(fake, member)
  // The way to a nested fake's member is no claim of its own.
  if (source === 'class' || (fake.nested && isPropertyAccess(member) && fake.results?.has(member)))
    return undefined
  // What `fakeModule` gave an export is not the test's doing.
  if (source === 'nothing' || fake.export) return { target, result: 'none' }
  return {
    target,
    result: 'as it ends',
    blanks: source === 'forwarded' ? blanksOf(fake, member) : undefined,
  }
}

export function claimOf({ double, member }: Call, answer: Answer | undefined): Claim | undefined {
  const fake = asFake(double)
  const target = fake ? targetOnFake(fake, member) : targetOnReal(double as Real, member)
  // A stub of `then` says what awaiting the fake gives, which no real call of `then` would show.
  if (!target || (member === 'then' && (answer?.kind === 'resolve' || answer?.kind === 'reject')))
    return undefined
  if (answer) return { target, result: resultOf(answer) }
  return fake && unstubbed(fake, member, target)
}
