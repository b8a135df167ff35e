// Reads of a fake's properties, and assignments to them.
import { apply } from '../base/built-ins.js'
import { runBody } from '../calls/bodies.js'
import { stateFor, statesOf } from '../calls/double-state.js'
import { receive } from '../calls/receive.js'
import { isStubbed } from '../calls/stub-lookup.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Assignment, Call } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { unstubbedResult } from './default-answers.js'
import type { Fake } from './fake-record.js'
import { declaredMember } from './faked-class.js'
import { givenMember, sharedObjectOf } from './given.js'
import { assignmentOf } from './member-kinds.js'
import { receiverFor } from './receiver.js'
import { checkAssignable } from './violations.js'

/** Where a property's value comes from, if from anywhere. The getters of a faked class never run. */
function sourceOf(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  const assignment = assignmentOf(fake, key)
  if (assignment) return assignment === 'deleted' ? undefined : assignment
  const declared = fake.fakedClass && declaredMember(fake.fakedClass, key)
  return givenMember(fake, key) ?? (declared && 'value' in declared ? declared : undefined)
}

/** Defined where the property just holds a value, so that no getter or stub would run to read it. */
export function heldValueOf(fake: Fake, key: MemberName): { readonly value: unknown } | undefined {
  const source = sourceOf(fake, key)
  const isComputed =
    !source || !('value' in source) || (typeof key === 'string' && isStubbed(fake, `get ${key}`))
  return isComputed ? undefined : { value: source.value }
}

export function readProperty(fake: Fake, key: MemberName, self: unknown, entry: Function): unknown {
  const source = inMode('internal', () => sourceOf(fake, key))
  if (typeof key === 'symbol') return source?.get ? apply(source.get, self, []) : source?.value
  const unanswered = (call: Call): unknown => {
    if (!source) return unstubbedResult(fake, call, entry)
    return source.get ? runBody(call, source.get, []) : source.value
  }
  return receive(receiverFor(fake, `get ${key}`, entry, unanswered), self, [])
}

export function coveredSince(fake: Fake, key: MemberName): number | undefined {
  const assignment = assignmentOf(fake, key)
  return typeof assignment === 'object' ? assignment.coveredMethodAt : undefined
}

/** The runner takes its spy off a method by deleting it, which must bring the method back. */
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

export function writeProperty(
  fake: Fake,
  key: MemberName,
  value: unknown,
  self: unknown,
  entry: Function,
): boolean {
  inMode('internal', () => checkAssignable(fake, key, entry))
  const given = inMode('internal', () => givenMember(fake, key))
  const declared = inMode('internal', () => fake.fakedClass && declaredMember(fake.fakedClass, key))
  if (!given && declared?.get && !declared.set) return false
  const store = (): void => inMode('internal', () => assign(fake, key, { value }))
  if (typeof key === 'symbol') {
    if (given?.set) apply(given.set, self, [value])
    else store()
    return true
  }
  const unanswered = (call: Call): unknown => given?.set && runBody(call, given.set, [value])
  receive(receiverFor(fake, `set ${key}`, entry, unanswered), self, [value])
  // A stubbed setter takes the place of a given one. Without a given one, the value reads back.
  if (!given?.set) store()
  return true
}
