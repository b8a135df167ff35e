// The queries: questions about calls that don't throw when nothing matches, and that account for no call.
import { Map, Object } from '../base/built-ins.js'
import { keepCaptures, matchArguments } from '../calls/match-arguments.js'
import type { CallSearch } from '../calls/pattern.js'
import { fakeOf } from '../fakes/fake-record.js'
import { ownCallsOf } from '../fakes/fake-tree.js'
import { allHeldCallsOf, clockFor, requireOneClock } from '../interop/held-calls.js'
import { checkExpectedArguments } from '../matchers/expected.js'
import { CALL } from '../reflection/member-names.js'
import { handOut, type HandedOut } from '../snapshots/hand-out.js'
import type { Call, Double } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import type { NeverReceivedQuery, ReceivedCalls, ReceivedQuery, RecordedCall } from './assertion-types.js'
import { requireCouldFail } from './completeness.js'
import { explainDouble } from './explain.js'
import { patternOfFunction, patternOfQuery } from './function-subject.js'
import { methodWithoutOwnRecord, searchFor, subjectFrom } from './subject.js'

/**
 * Leaves `order` out of a snapshot, because it depends on the tests that ran before. `JSON.stringify` passes a key and
 * gets all fields, while the runners' printer passes none.
 */
function toJSON(this: RecordedCall, key?: string): object {
  const { order: _, ...lasting } = this
  return key === undefined ? lasting : { ...this }
}

function toRecordedCall(call: Call, subject: Double, order: number, handedOut: HandedOut): RecordedCall {
  const { double, member, snapshot, self, outcome } = call
  const args = handOut(snapshot, snapshot.args, handedOut)
  const recorded = {
    member: double === subject ? member : CALL,
    args,
    this: self,
    outcome: { ...outcome },
    order,
  }
  return Object.defineProperty(recorded, 'toJSON', { value: toJSON, writable: true, configurable: true })
}

/** Gives the search's matches as a query does, and hands captors their values. */
export function recordedCallsOf({ pattern, matches }: CallSearch, subject: unknown): RecordedCall[] {
  for (const { call, captures } of matches) keepCaptures(call, captures)
  const double = fakeOf(subject) ?? pattern.double
  const clock = clockFor(matches.map(({ call }) => call))
  const handedOut: HandedOut = new Map()
  return matches.map(({ call }) => toRecordedCall(call, double, clock?.(call) ?? call.order, handedOut))
}

/**
 * The matching calls, or `undefined` if there are none.
 *
 * @example
 * received(mailer, 'send')?.calls[0].args
 */
export const received: ReceivedQuery = (subject: unknown, ...rest: unknown[]): ReceivedCalls | undefined =>
  enter(received, () => {
    const search = searchFor(patternOfQuery(subject, rest))
    const { matches } = search
    if (matches.length === 0) return void requireCouldFail(search)
    const calledWith = (...wanted: unknown[]): boolean =>
      enter(calledWith, () => {
        checkExpectedArguments(wanted)
        return matches.some(({ call }) => matchArguments(call, wanted))
      })
    const calls = recordedCallsOf(search, subject) as ReceivedCalls['calls']
    return { count: matches.length, calls, calledWith }
  })

/**
 * Whether no call matches.
 *
 * @example
 * if (neverReceived(mailer, 'send', 'ann')) retry()
 */
export const neverReceived: NeverReceivedQuery = (subject: unknown, ...rest: unknown[]): boolean =>
  enter(neverReceived, () => {
    const search = searchFor(patternOfQuery(subject, rest))
    if (search.matches.length === 0) requireCouldFail(search)
    return search.matches.length === 0
  })

/**
 * Every call of a fake or a watched object, oldest first.
 *
 * @example
 * callsTo(mailer).map((call) => call.member) // ['connect', 'send']
 */
export function callsTo(subject: object): RecordedCall[] {
  return enter(callsTo, () => {
    if (methodWithoutOwnRecord(subject))
      return recordedCallsOf(searchFor(patternOfFunction(subject, [])), subject)
    const double = subjectFrom(subject)
    const calls = [...ownCallsOf(double), ...allHeldCallsOf(double)]
    const clock = requireOneClock(calls)
    const handedOut: HandedOut = new Map()
    return calls
      .map((call) => toRecordedCall(call, double, clock(call), handedOut))
      .sort((a, b) => a.order - b.order)
  })
}

/**
 * Describes the stubs and the calls, and for each call that no stub answered, the nearest stub.
 *
 * @example
 * console.log(explain(mailer))
 */
export function explain(subject: object): string {
  return enter(explain, () => explainDouble(subjectFrom(methodWithoutOwnRecord(subject)?.owner ?? subject)))
}
