// Calls of a fake's methods, and of a function fake.
import { construct } from '../base/built-ins.js'
import { resolved } from '../calls/answers.js'
import { runBody } from '../calls/bodies.js'
import { receive } from '../calls/receive.js'
import { isStubbed } from '../calls/stub-lookup.js'
import { isSinonSpy } from '../quirks/foreign-mock.js'
import { isPrintersQuestion } from '../quirks/protocols.js'
import { CALL, type MemberName } from '../reflection/member-names.js'
import { isAsync, isClass, isObjectLike, type AnyFunction } from '../reflection/reflection.js'
import type { Call, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { interop } from '../state/observers.js'
import { printMember } from '../text/words.js'
import { isAwaitable, isPromiseMethod, settleThrough } from './awaiting.js'
import { unstubbedResult } from './default-answers.js'
import { isRecorder, type Fake, type FakeOptions, type Method } from './fake-record.js'
import { declaredMember } from './faked-class.js'
import { bodyOfFunction, bodyOfMethod, descriptorsOf } from './given.js'
import { isAlwaysInvented } from './member-kinds.js'
import { asMethodOf } from './method.js'
import { receiverFor } from './receiver.js'

export type Caller = (self: unknown, args: unknown[]) => unknown

function methodReceiver(fake: Fake, key: MemberName, entry: Function): Receiver {
  const given = bodyOfMethod(fake, key)
  const promises = fake.fakedClass && isAsync(declaredMember(fake.fakedClass, key)?.value)
  const isOfPromises = isPromiseMethod(key)
  return receiverFor(fake, key, entry, (call, args) => {
    // The test may put another function on the mock that the fake forwards to, or on the object that it stands for.
    const body = (fake.forwardsTo ?? fake.literal) ? inMode('internal', () => bodyOfMethod(fake, key)) : given
    if (body) return runBody(call, body, args)
    if (isOfPromises && isAwaitable(fake, call)) return settleThrough(fake, key, args)
    const value = unstubbedResult(fake, call, entry)
    return promises ? resolved(value) : value
  })
}

function isOnlyPrinting(fake: Fake, key: MemberName, args: readonly unknown[]): boolean {
  return (
    isPrintersQuestion(key, args) && !inMode('internal', () => isStubbed(fake, key) || fake.given?.has(key))
  )
}

function plainMethod(fake: Fake, key: MemberName): AnyFunction {
  const name = printMember(key)
  const method = {
    [name](this: unknown, ...args: unknown[]): unknown {
      return isOnlyPrinting(fake, key, args) ? undefined : receive(receiver, this, args)
    },
  }[name] as AnyFunction
  const receiver = methodReceiver(fake, key, method)
  return method
}

/** For a given `vi.fn` or function fake. That hears of the calls that stubs answer, and can be used with `new`. */
function methodAbove(recorder: AnyFunction, fake: Fake, key: MemberName): AnyFunction {
  function method(this: unknown, ...args: unknown[]): unknown {
    if (!new.target) return interop().receiveOverRecorder(recorder, receiver, this, args)
    const constructing = {
      ...receiver,
      unanswered: (call: Call) => runBody(call, () => construct(recorder, args), []),
    }
    const made = interop().receiveOverRecorder(recorder, constructing, undefined, args)
    return isObjectLike(made) ? made : this
  }
  const receiver = methodReceiver(fake, key, method)
  return Object.defineProperty(method, 'name', { value: printMember(key) })
}

/** A member that is a fake itself. It takes over the members of a given function, as `axios` has them. */
function nestedMethod(fake: Fake, key: MemberName, body: AnyFunction | undefined): object {
  const { strict, deep } = fake
  const hasMembers = body && !fake.forwardsTo && !isRecorder(body) && !isSinonSpy(body)
  const members = hasMembers ? [...descriptorsOf(body)].filter(([, { enumerable }]) => enumerable) : []
  const options: FakeOptions = {
    name: `${fake.name}.${printMember(key)}`,
    callable: true,
    nested: true,
    deep,
    strict,
    given: members.length > 0 ? new Map(members) : undefined,
    forwardsTo: fake.forwardsTo && body,
    parent: { fake, member: key },
  }
  return fake.create(options, fake)
}

function makeMethod(fake: Fake, key: MemberName, body: AnyFunction | undefined): object {
  if (fake.nested) return nestedMethod(fake, key, body)
  const method =
    body && (isRecorder(body) || isSinonSpy(body)) ? methodAbove(body, fake, key) : plainMethod(fake, key)
  return asMethodOf(method, { double: fake, member: key }, body)
}

/** The same for each read of the name. */
export function methodOf(fake: Fake, key: MemberName): Method {
  let method = fake.methods?.get(key)
  if (!method) {
    const body = bodyOfMethod(fake, key)
    method = { value: makeMethod(fake, key, body), body, isInvented: isAlwaysInvented(fake, key) }
    ;(fake.methods ??= new Map()).set(key, method)
  }
  return method
}

function functionReceiver(fake: Fake, entry: Function): Receiver {
  const { fakedClass, body } = fake
  const needsNew = fakedClass?.side === 'static' && isClass(fakedClass.class) && !fake.strict
  return receiverFor(fake, CALL, entry, (call, args) => {
    if (body) return runBody(call, body, args)
    if (!needsNew) return unstubbedResult(fake, call, entry)
    throw new TypeError(
      `Class constructor ${fake.name} cannot be invoked without 'new'. To allow it, stub '()'.`,
    )
  })
}

/** Makes what answers the calls of a fake that is a function. */
export function callerOf(fake: Fake, entry: Function): Caller {
  const { parent } = fake
  const receiver = parent ? methodReceiver(parent.fake, parent.member, entry) : functionReceiver(fake, entry)
  const body = bodyOfFunction(fake)
  if (isRecorder(body) || isSinonSpy(body))
    return (self, args) => interop().receiveOverRecorder(body, receiver, self, args)
  return (self, args) =>
    parent && isOnlyPrinting(parent.fake, parent.member, args) ? undefined : receive(receiver, self, args)
}
