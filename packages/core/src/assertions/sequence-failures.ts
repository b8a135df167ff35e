// The failures of `NothingElse` and `InOrder`.
import { VerificationError } from '../base/errors.js'
import {
  describeCallOn,
  describeFrom,
  describeOn,
  isRepeatOf,
  listAround,
  listCalls,
  MAX_ROWS,
  paragraphs,
  withRepeats,
  type Row,
} from '../calls/call-list.js'
import type { CallSearch } from '../calls/pattern.js'
import type { Call, Double } from '../state/call-types.js'
import { plural } from '../text/words.js'
import { summaryOf } from './received-failure.js'

/** With no `others`, it was the negated assertion that failed. */
export function nothingElseFailure(double: Double, others: readonly Call[]): VerificationError {
  if (others.length === 0) {
    const message = `Expected ${double.name} to have received something else.\nAn assertion or an .expected stub accounts for every call.`
    return new VerificationError(message, { actual: 'no other call', expected: 'another call' })
  }
  const describe = describeFrom(double)
  const message = paragraphs(
    `Expected ${double.name} to have received nothing else.\nIt received ${plural(others.length, 'call')} that no assertion or .expected stub accounts for:`,
    listCalls(others, { describe }),
  )
  return new VerificationError(message, { actual: others.slice(0, MAX_ROWS).map(describe), expected: [] })
}

interface OrderVerdict {
  readonly search: readonly CallSearch[]
  /** The calls that match any pattern. */
  readonly calls: readonly Call[]
  /** How many of them came in order. */
  readonly fitting: number
  /** The index of the furthest pattern that those reach. */
  readonly reached: number
  readonly isInOrder: boolean
}

/** The real sequence, with runs of one call on one row, cut down to the rows around the first that is astray. */
function listSequence({ calls, fitting, reached, search }: OrderVerdict): {
  text: string
  shown: string[]
} {
  const astray = calls[fitting]
  const runs: { readonly call: Call; count: number }[] = []
  for (const call of calls) {
    const last = runs.at(-1)
    if (last && call !== astray && isRepeatOf(call, last.call)) last.count++
    else runs.push({ call, count: 1 })
  }
  const focus = astray ? runs.findIndex((run) => run.call === astray) : runs.length - 1
  const next = reached + 1 < search.length ? `expected number ${reached + 2} next` : 'expected nothing more'
  const rowOf = ({ call, count }: (typeof runs)[number]): Row => ({
    text: withRepeats(describeCallOn(call), count),
    note: call === astray ? `out of order: ${next}` : undefined,
  })
  return listAround(runs, focus, 'call', rowOf, (run) => run.count)
}

export function orderFailure(verdict: OrderVerdict): VerificationError {
  const { search, calls, fitting, reached, isInOrder } = verdict
  const missing = search.find(({ matches }) => matches.length === 0)
  const stoppedShort = fitting === calls.length
  const focus = missing ? search.indexOf(missing) : reached + 1
  const wanted = listAround(search, focus, 'pattern', ({ pattern, matches }, index) => ({
    text: describeOn(pattern.double, pattern.member, pattern.args),
    note:
      matches.length === 0
        ? 'never happened'
        : stoppedShort && index === reached + 1
          ? 'did not follow'
          : undefined,
  }))
  const sequence = listSequence(verdict)
  const message = paragraphs(
    `Expected these calls ${isInOrder ? 'not ' : ''}to have happened in this order:`,
    wanted.text,
    calls.length === 0 ? 'None of them happened.' : `They happened in this order:\n\n${sequence.text}`,
    missing &&
      `Number ${focus + 1} is a call to ${missing.pattern.double.name}. ${summaryOf(missing, true).text}`,
  )
  return new VerificationError(message, {
    actual: sequence.shown,
    expected: isInOrder ? 'another order' : wanted.shown,
  })
}
