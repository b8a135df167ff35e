// Reads, assigns and deletes a fake's properties.
import { apply, Map, Object, Reflect } from '../base/built-ins.js'
import { runBody } from '../calls/bodies.js'
import { stateFor, statesOf } from '../calls/double-state.js'
import { receive } from '../calls/receive.js'
import { isStubbed } from '../calls/stub-lookup.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Assignment, Call } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { unstubbedResult } from './default-answers.js'
import type { Fake } from './fake-record.js'
import { givenMember, sharedObjectOf } from './given.js'
import { assignmentOf, memberKindOf } from './member-kinds.js'
import { realMemberOf } from './original.js'
import { spiedOriginalOf } from './pass-through.js'
import { receiverFor } from './receiver.js'
import { checkAssignable } from './violations.js'

/** The assigned, given or declared property. A faked class's getters are left out, because they must never run. */
function descriptorOfProperty(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  const assignment = assignmentOf(fake, key)
  if (assignment) return assignment === 'deleted' ? undefined : assignment
  const given = givenMember(fake, key)
  if (given) return given
  const declared = realMemberOf(fake, key)
  return declared && ('value' in declared || spiedOriginalOf(fake)) ? declared : undefined
}

/** The property's value, if it is only stored. Undefined if a getter or a stub would run to read it. */
export function storedValueOf(fake: Fake, key: MemberName): { readonly value: unknown } | undefined {
  const descriptor = descriptorOfProperty(fake, key)
  const isComputed =
    !descriptor || !('value' in descriptor) || (typeof key === 'string' && isStubbed(fake, `get ${key}`))
  return isComputed ? undefined : { value: descriptor.value }
}

/** Reads a property as the call `'get name'`. A symbol has no such name, so its reads are not recorded. */
export function readFakeProperty(fake: Fake, key: MemberName, self: unknown, entry: Function): unknown {
  const descriptor = inMode('internal', () => descriptorOfProperty(fake, key))
  if (typeof key === 'symbol') return descriptor?.get ? apply(descriptor.get, self, []) : descriptor?.value
  const unanswered = (call: Call): unknown => {
    if (!descriptor) return unstubbedResult(fake, call, entry)
    return descriptor.get ? runBody(call, descriptor.get, []) : descriptor.value
  }
  return receive(receiverFor(fake, `get ${key}`, entry, unanswered), self, [])
}

/** The time at which an assigned value took the place of a method that had been read, if one has. */
export function methodReplacedAt(fake: Fake, key: MemberName): number | undefined {
  const assignment = assignmentOf(fake, key)
  return typeof assignment === 'object' ? assignment.coveredMethodAt : undefined
}

/** Deletes a property. A runner takes its spy off a method with `delete`, so that brings the method back instead. */
export function deleteProperty(fake: Fake, key: MemberName): void {
  const assignment = assignmentOf(fake, key)
  const isSpy =
    typeof assignment === 'object' &&
    assignment.coveredMethodAt !== undefined &&
    isRunnersMock(assignment.value)
  if (!isSpy) return assign(fake, key, 'deleted')
  for (const { assigned } of statesOf(fake)) if (assigned?.get(key) === assignment) assigned.delete(key)
}

/** Changes a property without recording it. */
export function assign(fake: Fake, key: MemberName, assignment: Assignment): void {
  fake.hasProperties = true
  const object = sharedObjectOf(fake)
  if (object && assignment !== 'deleted' && Reflect.set(object, key, assignment.value)) return
  if (object && assignment === 'deleted' && Object.hasOwn(object, key) && Reflect.deleteProperty(object, key))
    return
  if (assignment !== 'deleted' && fake.methods?.has(key)) assignment.coveredMethodAt = runState.clock
  const state = stateFor(fake, currentScope(currentTest(fake)))
  ;(state.assigned ??= new Map()).set(key, assignment)
}

/** What takes an assigned value in the fake's place: a given setter, or the real export behind a spy. */
function setterOf(fake: Fake, key: MemberName): AnyFunction | undefined {
  const given = givenMember(fake, key)
  if (given) return given.set
  const real = spiedOriginalOf(fake)?.real
  // `jest.spyOn` assigns its mock to a method. On the real export, that mock and our method would call each other.
  if (!real || memberKindOf(fake, key) === 'method' || assignmentOf(fake, key)) return undefined
  return (value) => Reflect.set(real, key, value)
}

/** Assigns to a property as the call `'set name'`. False if the faked class has only a getter for it. */
export function writeFakeProperty(
  fake: Fake,
  key: MemberName,
  value: unknown,
  self: unknown,
  entry: Function,
): boolean {
  const { given, declared, setter } = inMode('internal', () => {
    checkAssignable(fake, key, entry)
    return {
      given: givenMember(fake, key),
      declared: realMemberOf(fake, key),
      setter: setterOf(fake, key),
    }
  })
  if (!given && !setter && declared?.get && !declared.set) return false
  if (typeof key === 'string') {
    const unanswered = (call: Call): unknown => setter && runBody(call, setter, [value])
    receive(receiverFor(fake, `set ${key}`, entry, unanswered), self, [value])
  } else if (setter) {
    apply(setter, self, [value])
  }
  // Unless a setter takes it, the value reads back, even where a stub answered the assignment.
  if (!setter) inMode('internal', () => assign(fake, key, { value }))
  return true
}
