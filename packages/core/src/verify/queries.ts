// Questions that don't throw on a miss, and account for no call.
import { keepCaptures, matchArguments } from '../arguments/list.js'
import { checkExpectedArguments } from '../arguments/expected.js'
import { ownCallsOf } from '../calls/log.js'
import { CALL } from '../calls/names.js'
import { findCalls } from '../calls/pattern.js'
import { patternFrom, subjectFrom } from '../doubles/subject.js'
import { enter } from '../errors/site.js'
import { explainDouble } from '../reports/explain.js'
import type { Call, Double } from '../state/model.js'
import { doubleOf } from '../state/world.js'
import type { NeverReceivedQuery, ReceivedCalls, ReceivedQuery, RecordedCall } from '../types/assertions.js'
import { handOut } from '../values/snapshot.js'

function publish(call: Call, subject: Double | undefined): RecordedCall {
  const { double, member, snapshot, self, outcome, order } = call
  return {
    member: double === subject ? member : CALL,
    args: handOut(snapshot, snapshot.args),
    this: self,
    outcome,
    order,
  }
}

/**
 * The matching calls, or `undefined` if there are none.
 *
 * @example
 * received(mailer, 'send')?.calls[0].args
 */
export const received: ReceivedQuery = (
  subject: unknown,
  member: unknown,
  ...args: unknown[]
): ReceivedCalls | undefined =>
  enter(received, () => {
    const { matches } = findCalls(patternFrom(subject, member, args))
    if (matches.length === 0) return undefined
    for (const { call, captures } of matches) keepCaptures(call, captures)
    const calledWith = (...wanted: unknown[]): boolean =>
      enter(calledWith, () => {
        checkExpectedArguments(wanted)
        return matches.some(({ call }) => matchArguments(call, wanted))
      })
    const calls = matches.map(({ call }) => publish(call, doubleOf(subject))) as ReceivedCalls['calls']
    return { count: matches.length, calls, calledWith }
  })

/**
 * Whether no call matches.
 *
 * @example
 * if (neverReceived(mailer, 'send', 'ann')) retry()
 */
export const neverReceived: NeverReceivedQuery = (
  subject: unknown,
  member: unknown,
  ...args: unknown[]
): boolean => enter(neverReceived, () => findCalls(patternFrom(subject, member, args)).matches.length === 0)

/**
 * Every call of a fake or a watched object, oldest first.
 *
 * @example
 * callsTo(mailer).map((call) => call.member) // ['connect', 'send']
 */
export function callsTo(subject: object): RecordedCall[] {
  return enter(callsTo, () => {
    const double = subjectFrom(subject)
    return ownCallsOf(double).map((call) => publish(call, double))
  })
}

/**
 * Describes the stubs and the calls, and for each call that no stub answered, the nearest stub.
 *
 * @example
 * console.log(explain(mailer))
 */
export function explain(subject: object): string {
  return enter(explain, () => explainDouble(subjectFrom(subject)))
}
