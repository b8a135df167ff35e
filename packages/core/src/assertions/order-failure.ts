// The failure of `toHaveHappenedInOrder`.
import { VerificationError } from '../base/errors.js'
import {
  describeCallWithDouble,
  describeWithDouble,
  isRepeatOf,
  joinParagraphs,
  listAround,
  withRepeats,
  type Row,
} from '../calls/call-list.js'
import type { CallSearch } from '../calls/pattern.js'
import type { Call } from '../state/call-types.js'
import { summariseCalls } from './received-failure.js'

interface OrderVerdict {
  readonly search: readonly CallSearch[]
  /** The calls that match any pattern. */
  readonly calls: readonly Call[]
  /** How many of the calls, from the first on, came in order. */
  readonly fitting: number
  /** The index of the furthest pattern that the fitting calls reach. */
  readonly reached: number
  readonly isInOrder: boolean
}

/** Lists the calls as they happened, around the first that is out of order. Repeats of one call share a row. */
function listSequence({ calls, fitting, reached, search }: OrderVerdict): { text: string; shown: string[] } {
  const firstOutOfOrder = calls[fitting]
  const runs: { readonly call: Call; count: number }[] = []
  for (const call of calls) {
    const last = runs.at(-1)
    if (last && call !== firstOutOfOrder && isRepeatOf(call, last.call)) last.count++
    else runs.push({ call, count: 1 })
  }
  const focus = firstOutOfOrder ? runs.findIndex((run) => run.call === firstOutOfOrder) : runs.length - 1
  const next = reached + 1 < search.length ? `expected number ${reached + 2} next` : 'expected nothing more'
  const rowOf = ({ call, count }: (typeof runs)[number]): Row => ({
    text: withRepeats(describeCallWithDouble(call), count),
    note: call === firstOutOfOrder ? `out of order: ${next}` : undefined,
  })
  return listAround(runs, focus, 'call', rowOf, (run) => run.count)
}

export function orderFailure(verdict: OrderVerdict): VerificationError {
  const { search, calls, fitting, reached, isInOrder } = verdict
  const missing = search.find(({ matches }) => matches.length === 0)
  const notFollowing = fitting === calls.length ? reached + 1 : undefined
  const focus = missing ? search.indexOf(missing) : reached + 1
  const wanted = listAround(search, focus, 'pattern', ({ pattern, matches }, index) => ({
    text: describeWithDouble(pattern.double, pattern.member, pattern.args),
    note: matches.length === 0 ? 'never happened' : index === notFollowing ? 'did not follow' : undefined,
  }))
  const sequence = listSequence(verdict)
  const message = joinParagraphs(
    `Expected these calls ${isInOrder ? 'not ' : ''}to have happened in this order:`,
    wanted.text,
    calls.length === 0 ? 'None of them happened.' : `They happened in this order:\n\n${sequence.text}`,
    missing &&
      `Number ${focus + 1} is a call to ${missing.pattern.double.name}. ${summariseCalls(missing, true).text}`,
  )
  return new VerificationError(message, {
    actual: sequence.shown,
    expected: isInOrder ? 'another order' : wanted.shown,
  })
}
