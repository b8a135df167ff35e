// The check behind `toHaveReceivedNothingElse`. On `{ user: { find: vi.fn() } }` or a mocked module, it also looks at
// the mocks further in.
import { Map, Object } from '../base/built-ins.js'
import { UsageError, VerificationError } from '../base/errors.js'
import { callDescriberFor, joinParagraphs, listCalls, MAX_ROWS } from '../calls/call-list.js'
import { fakeOf } from '../fakes/fake-record.js'
import { fakeTreeOf } from '../fakes/fake-tree.js'
import { distinctCalls, heldCallsOf, sortOldestFirst } from '../interop/held-calls.js'
import { countsHeldRecorders, membersHoldingRecorders } from '../interop/held.js'
import { wrappedFakeOf } from '../interop/other-records.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { isMockApi } from '../quirks/protocols.js'
import { isNamespace, tryRead } from '../real/patchable.js'
import { doubleOf, newReal, watchedMembers } from '../real/real-record.js'
import { kindOf } from '../reflection/kinds.js'
import { CALL, isPropertyAccess, NEW } from '../reflection/member-names.js'
import { isObject, ownValue } from '../reflection/reflection.js'
import type { Call, Double } from '../state/call-types.js'
import { escapeControls, plural } from '../text/words.js'
import { isVerified, runAssertion, type Assertion } from './assertion.js'
import { requireWholeLog } from './completeness.js'
import { patternOfFunction } from './function-subject.js'
import {
  everyCallOf,
  methodWithoutOwnRecord,
  searchFor,
  subjectFrom,
  type AssertionSubject,
} from './subject.js'

/**
 * Whether the object only groups its members. A class's instance is no group: the mocks that it holds are its
 * collaborators.
 */
function isGroup(value: object): boolean {
  if (value === globalThis || fakeOf(value)) return false
  return isForeignMock(value) || isNamespace(value) || (isObject(value) && kindOf(value) === 'plain')
}

/** Whether the value is worth searching for mocks. An array, a buffer or another built-in is not. */
function mayHoldMocks(value: unknown): value is object {
  if (!isObject(value)) return typeof value === 'function'
  return fakeOf(value) !== undefined || isGroup(value) || kindOf(value) === 'instance'
}

function subjectAt(value: object, name: string): AssertionSubject {
  const double = doubleOf(value) ?? wrappedFakeOf(value)
  return double && (double.kind === 'fake' || watchedMembers(double).length > 0)
    ? double
    : { ...newReal(value), name }
}

/** The objects and functions that the group holds at any depth, each named by its path. */
function subjectsIn(root: object, name: string): AssertionSubject[] {
  const found = new Map<object, AssertionSubject>()
  const groups = new Map([[root, name]])
  for (const [group, path] of groups) {
    for (const key of Object.keys(group)) {
      if (typeof group === 'function' && isMockApi(key)) continue
      const value = isNamespace(group) ? tryRead(group, key) : ownValue(group, key)
      if (!mayHoldMocks(value) || value === root || found.has(value)) continue
      found.set(value, subjectAt(value, `${path}.${escapeControls(key)}`))
      if (isGroup(value)) groups.set(value, `${path}.${escapeControls(key)}`)
    }
  }
  return [...found.values()]
}

/** The subject's calls, without those of a function itself, which its holder lists as calls of a member. */
function callsOfMembers(subject: AssertionSubject): Call[] {
  return everyCallOf(subject).filter(
    ({ double, member }) => double !== subject || (member !== CALL && member !== NEW),
  )
}

function heldCallsIn(subject: AssertionSubject): Call[] {
  return membersHoldingRecorders(subject).flatMap((member) => heldCallsOf(subject, member))
}

/** The objects further in whose calls count as those of a real subject. */
function innerSubjectsOf(subject: AssertionSubject): AssertionSubject[] {
  const isSearched = subject.kind === 'real' && isGroup(subject.object) && countsHeldRecorders(subject)
  return isSearched ? subjectsIn(subject.object, subject.name) : []
}

function furtherCallsOf(subject: AssertionSubject): Call[] {
  if (subject.kind === 'fake') {
    const { forwardsTo, nested, name } = subject
    if (nested) return fakeTreeOf(subject).flatMap((relative) => heldCallsIn(relative as AssertionSubject))
    return forwardsTo ? subjectsIn(forwardsTo, name).flatMap(callsOfMembers) : []
  }
  if (!isGroup(subject.object)) return []
  return [...heldCallsIn(subject), ...innerSubjectsOf(subject).flatMap(callsOfMembers)]
}

function callsAtAnyDepth(subject: AssertionSubject): Call[] {
  const calls = everyCallOf(subject)
  const further = furtherCallsOf(subject)
  return further.length > 0 ? sortOldestFirst(distinctCalls([...calls, ...further])) : calls
}

/** With no `others`, it is the negated assertion that has failed. */
function nothingElseFailure(double: Double, others: readonly Call[]): VerificationError {
  if (others.length === 0) {
    const message = `Expected ${double.name} to have received something else.\nAn assertion or an .expected stub accounts for every call.`
    return new VerificationError(message, { actual: 'no other call', expected: 'another call' })
  }
  const describe = callDescriberFor(double)
  const message = joinParagraphs(
    `Expected ${double.name} to have received nothing else.\nIt received ${plural(others.length, 'call')} that no assertion or .expected stub accounts for:`,
    listCalls(others, { describe }),
  )
  return new VerificationError(message, { actual: others.slice(0, MAX_ROWS).map(describe), expected: [] })
}

export function toHaveReceivedNothingElse(
  assertion: Assertion,
  subject: unknown,
  args: unknown[],
): undefined {
  runAssertion(assertion, assertion.entry, () => {
    const method = methodWithoutOwnRecord(subject)
    const double = subjectFrom(method?.owner ?? subject)
    if (args.length > 0) {
      throw new UsageError(
        `${assertion.entry.name} takes no arguments. Assert on each wanted call before it.`,
      )
    }
    const calls = method ? searchFor(patternOfFunction(subject, [])).calls : callsAtAnyDepth(double)
    const others = calls.filter((call) => !isPropertyAccess(call.member) && !isVerified(call))
    if ((others.length === 0) === (assertion.negated ?? false)) throw nothingElseFailure(double, others)
    if (assertion.negated) return
    if (method) requireWholeLog(double, method.member)
    else for (const each of [double, ...innerSubjectsOf(double)]) requireWholeLog(each)
  })
}
