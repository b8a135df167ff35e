// Makes the functions that take the calls of a fake's methods, and of a function fake.
import { construct, Map, Object } from '../base/built-ins.js'
import { resolvedPromise } from '../calls/answers.js'
import { runBody } from '../calls/bodies.js'
import { receive } from '../calls/receive.js'
import { isStubbed } from '../calls/stub-lookup.js'
import { isMarkedMock, isSinonSpy } from '../quirks/foreign-mock.js'
import { isPrintersQuestion } from '../quirks/protocols.js'
import { CALL, textOfMember, type MemberName } from '../reflection/member-names.js'
import {
  findDescriptor,
  isAsyncFunction,
  isClass,
  isObjectLike,
  ownValue,
  type AnyFunction,
} from '../reflection/reflection.js'
import type { Call, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { interop } from '../state/observers.js'
import { answerPromiseCall, isPromiseCall } from './awaiting.js'
import { unstubbedResult } from './default-answers.js'
import { isRecorder, type Fake, type FakeOptions } from './fake-record.js'
import { declaredMember } from './faked-class.js'
import { bodyOfFunction, bodyOfMethod, descriptorsOf } from './given.js'
import { asMethodOf } from './method.js'
import { hasOwnMembers, KEEPING_VALUES, pathOfMember, realMethodOf, standingFor } from './original.js'
import { passingCallsThrough, spiedOriginalOf } from './pass-through.js'
import { promisifiedVersionOf, wrapPromisified } from './promisified.js'
import { isCallableClass, receiverFor } from './receiver.js'

export type CallHandler = (self: unknown, args: unknown[]) => unknown

/** Whether `real` is an `async` function of a nested module. It may be a proxy, so this reads only descriptors. */
function isAsyncInNestedModule({ original }: Fake, real: object | undefined): boolean {
  if (!real || original?.faker.form !== 'nested') return false
  return findDescriptor(real, Symbol.toStringTag)?.value === 'AsyncFunction'
}

function methodReceiver(fake: Fake, key: MemberName, entry: Function): Receiver {
  const isAsyncMethod = fake.original
    ? isAsyncInNestedModule(fake, realMethodOf(fake, key))
    : fake.fakedClass && isAsyncFunction(declaredMember(fake.fakedClass, key)?.value)
  const receiver = receiverFor(fake, key, entry, (call, args) => {
    // Each call looks the body up, because the test may replace it on the mock or the object that it gave.
    const { body, actsAsPromise } = inMode('internal', () => ({
      body: bodyOfMethod(fake, key),
      actsAsPromise: isPromiseCall(fake, call),
    }))
    if (body) return runBody(call, body, args)
    if (actsAsPromise) return answerPromiseCall(fake, key, args)
    const value = unstubbedResult(fake, call, entry)
    return isAsyncMethod ? resolvedPromise(value) : value
  })
  return passingCallsThrough(fake, key, receiver)
}

/** Whether this is a printer's `hasAttribute('is')`, which a fake records only if the method is stubbed or given. */
function isCallOfPrinter(fake: Fake, key: MemberName, args: readonly unknown[]): boolean {
  return (
    isPrintersQuestion(key, args) && !inMode('internal', () => isStubbed(fake, key) || fake.given?.has(key))
  )
}

function plainMethod(fake: Fake, key: MemberName): AnyFunction {
  const name = textOfMember(key)
  // The method syntax gives the function its name, and makes `new` throw as it does on a real method.
  const method = {
    [name](this: unknown, ...args: unknown[]): unknown {
      return isCallOfPrinter(fake, key, args) ? undefined : receive(receiver, this, args)
    },
  }[name] as AnyFunction
  const receiver = methodReceiver(fake, key, method)
  return method
}

/**
 * A method whose body is a `vi.fn` or a function fake. The body also records the calls that stubs answer, and `new`
 * works.
 */
function methodOverRecorder(recorder: AnyFunction, fake: Fake, key: MemberName): AnyFunction {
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
  return Object.defineProperty(method, 'name', { value: textOfMember(key) })
}

/** The real method, if a fake has to stand for it: to have its members, or to be part of a nested or spied module. */
function originalOfMethod(fake: Fake, key: MemberName, path: string): Partial<FakeOptions> | undefined {
  const real = realMethodOf(fake, key)
  if (!real) return undefined
  const faker = fake.original?.faker ?? KEEPING_VALUES
  if (faker.form !== 'plain') return standingFor(real, faker, path)
  return hasOwnMembers(real) && !isMarkedMock(real)
    ? standingFor(real, faker, path, fake.nested === true)
    : undefined
}

/** A method that is a fake itself. It takes over the members of a given function, such as `axios.get`. */
function methodAsFake(fake: Fake, key: MemberName, body: AnyFunction | undefined): object | undefined {
  const { nested, strict, deep } = fake
  const name = pathOfMember(fake.original?.path ?? fake.name, key)
  const original = body ? undefined : originalOfMethod(fake, key, name)
  if (!nested && !original) return undefined
  const hasMembers = body && !fake.forwardsTo && !isRecorder(body) && !isSinonSpy(body)
  const members = hasMembers ? [...descriptorsOf(body)].filter(([, { enumerable }]) => enumerable) : []
  const options: FakeOptions = {
    name,
    callable: true,
    nested,
    deep,
    strict,
    given: members.length > 0 ? new Map(members) : undefined,
    forwardsTo: fake.forwardsTo && body,
    parent: { fake, member: key },
    ...original,
  }
  return fake.create(options, fake)
}

/** The `length` of the function that was given for the method, or else of the real method. */
export function lengthOfMethod(fake: Fake, key: MemberName): number {
  const bodies = [bodyOfMethod(fake, key), realMethodOf(fake, key)]
  // A `vi.fn()` or a `() => {}` in front of a class's method says nothing about its parameters.
  return bodies.map((body) => (body && ownValue(body, 'length')) as number).find((length) => length > 0) ?? 0
}

function makeMethod(fake: Fake, key: MemberName, body: AnyFunction | undefined): object {
  const withMembers =
    fake.nested || fake.original || fake.fakedClass ? methodAsFake(fake, key, body) : undefined
  if (withMembers) return withMembers
  const method =
    body && (isRecorder(body) || isSinonSpy(body))
      ? methodOverRecorder(body, fake, key)
      : plainMethod(fake, key)
  const length = lengthOfMethod(fake, key)
  if (length > 0) Object.defineProperty(method, 'length', { value: length })
  return asMethodOf(method, { double: fake, member: key }, body)
}

/** What a read of the method gives: the same function each time. */
export function cachedMethodOf(fake: Fake, key: MemberName): object {
  const known = fake.methods?.get(key)
  if (known) return known.value
  const body = bodyOfMethod(fake, key)
  const value = makeMethod(fake, key, body)
  ;(fake.methods ??= new Map()).set(key, { value, body })
  return value
}

function functionReceiver(fake: Fake, entry: Function): Receiver {
  const { fakedClass, body } = fake
  const needsNew =
    fakedClass?.side === 'static' && isClass(fakedClass.class) && !fake.strict && !isCallableClass(fake)
  const isAsync = isAsyncInNestedModule(fake, fake.original?.real)
  const receiver = receiverFor(fake, CALL, entry, (call, args) => {
    if (body) return runBody(call, body, args)
    if (isAsync) return resolvedPromise(undefined)
    if (!needsNew) return unstubbedResult(fake, call, entry)
    throw new TypeError(
      `Class constructor ${fake.name} cannot be invoked without 'new'. To allow it, stub '()'.`,
    )
  })
  return passingCallsThrough(fake, CALL, receiver)
}

function receiverOfCalls(fake: Fake, entry: Function): Receiver {
  const { parent } = fake
  return parent ? methodReceiver(parent.fake, parent.member, entry) : functionReceiver(fake, entry)
}

/** What `util.promisify` gives for the fake, if its original has a version of its own for that. */
export function promisifiedOf(fake: Fake): object | undefined {
  const real = fake.original?.real as AnyFunction | undefined
  const custom = real && promisifiedVersionOf(real)
  if (!custom) return undefined
  if (custom === real) return fake.proxy
  return wrapPromisified(real, custom, (entry, _, self, args, callCustom) => {
    const receiver = inMode('internal', () => receiverOfCalls(fake, entry))
    const unanswered = (spiedOriginalOf(fake) && callCustom) ?? receiver.unanswered
    return receive({ ...receiver, unanswered }, self, args)
  })
}

/** Makes what the `apply` trap runs, for a function fake, a class stand-in or a member of a nested fake. */
export function callHandlerOf(fake: Fake, entry: Function): CallHandler {
  const { parent } = fake
  const receiver = receiverOfCalls(fake, entry)
  const body = bodyOfFunction(fake)
  if (isRecorder(body) || isSinonSpy(body))
    return (self, args) => interop().receiveOverRecorder(body, receiver, self, args)
  return (self, args) =>
    parent && isCallOfPrinter(parent.fake, parent.member, args) ? undefined : receive(receiver, self, args)
}
