// "Nothing else" of `{ user: { find: vi.fn() } }` or of a mocked module is about the mocks further in, too.
import { fakeOf } from '../fakes/fake-record.js'
import { familyOf } from '../fakes/family.js'
import { distinct, heldCallsOf, inOrder } from '../interop/held-calls.js'
import { heldMembersOf, standsForItsMocks } from '../interop/held.js'
import { fakeBeneath } from '../interop/shadowed.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { isMockApi } from '../quirks/protocols.js'
import { isNamespace, valueAt } from '../real/patchable.js'
import { doubleOf } from '../real/real-record.js'
import { newReal, watchedMembers } from '../real/watch.js'
import { kindOf } from '../reflection/kinds.js'
import { CALL, NEW } from '../reflection/member-names.js'
import { isObject, ownValue } from '../reflection/reflection.js'
import type { Call } from '../state/call-types.js'
import { everyCallOf, type AssertionSubject } from './subject.js'

/** An object that only groups its members. What an instance holds are its collaborators. */
function isGroup(value: object): boolean {
  if (value === globalThis || fakeOf(value)) return false
  return isForeignMock(value) || isNamespace(value) || (isObject(value) && kindOf(value) === 'plain')
}

/** Not an array, a buffer or another built-in. */
function mayHoldMocks(value: unknown): value is object {
  if (!isObject(value)) return typeof value === 'function'
  return fakeOf(value) !== undefined || isGroup(value) || kindOf(value) === 'instance'
}

function subjectAt(value: object, name: string): AssertionSubject {
  const double = doubleOf(value) ?? fakeBeneath(value)
  return double && (double.kind === 'fake' || watchedMembers(double).length > 0)
    ? double
    : { ...newReal(value), name }
}

/** What the group holds at any depth, each named by its path. */
function subjectsIn(root: object, name: string): AssertionSubject[] {
  const found = new Map<object, AssertionSubject>()
  const groups = new Map([[root, name]])
  for (const [group, path] of groups) {
    for (const key of Object.keys(group)) {
      if (typeof group === 'function' && isMockApi(key)) continue
      const value = isNamespace(group) ? valueAt(group, key) : ownValue(group, key)
      if (!mayHoldMocks(value) || value === root || found.has(value)) continue
      found.set(value, subjectAt(value, `${path}.${key}`))
      if (isGroup(value)) groups.set(value, `${path}.${key}`)
    }
  }
  return [...found.values()]
}

/** Without a function's own calls, which its holder has as those of a member. */
function callsOfMembers(subject: AssertionSubject): Call[] {
  return everyCallOf(subject).filter(
    ({ double, member }) => double !== subject || (member !== CALL && member !== NEW),
  )
}

function heldCallsIn(subject: AssertionSubject): Call[] {
  return heldMembersOf(subject).flatMap((member) => heldCallsOf(subject, member))
}

function furtherCallsOf(subject: AssertionSubject): Call[] {
  if (subject.kind === 'fake') {
    const { forwardsTo, nested, name } = subject
    if (nested) return familyOf(subject).flatMap((relative) => heldCallsIn(relative as AssertionSubject))
    return forwardsTo ? subjectsIn(forwardsTo, name).flatMap(callsOfMembers) : []
  }
  if (!isGroup(subject.object)) return []
  const inner = standsForItsMocks(subject) ? subjectsIn(subject.object, subject.name) : []
  return [...heldCallsIn(subject), ...inner.flatMap(callsOfMembers)]
}

export function callsAtAnyDepth(subject: AssertionSubject): Call[] {
  const calls = everyCallOf(subject)
  const further = furtherCallsOf(subject)
  return further.length > 0 ? inOrder(distinct([...calls, ...further])) : calls
}
