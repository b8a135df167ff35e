// The check behind `toHaveHappenedInOrder` and `verifyOrder`, and the `call` patterns that it takes.
import { Array, Math, Object, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import type { CallSearch } from '../calls/pattern.js'
import { distinctCalls, recordersOwnCall, requireOneClock } from '../interop/held-calls.js'
import type { Call, Pattern } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { print } from '../text/print.js'
import type { CallMaker, CallPattern } from './assertion-types.js'
import { markVerified, runAssertion, type Assertion } from './assertion.js'
import { requireCouldFail } from './completeness.js'
import { patternOfQuery } from './function-subject.js'
import { orderFailure } from './order-failure.js'
import { searchFor } from './subject.js'

const PATTERN: unique symbol = Symbol.for('truefake.pattern')

/**
 * Describes calls, for an assertion on their order. Without arguments, any call of the member matches.
 *
 * @example
 * expect([call(db, 'commit'), call(mailer, 'send', 'ann')]).toHaveHappenedInOrder()
 */
export const call: CallMaker = (subject: unknown, ...rest: unknown[]): CallPattern =>
  enter(call, () => {
    const described: CallPattern = { [Symbol.toStringTag]: 'CallPattern' }
    return Object.defineProperty(described, PATTERN, { value: patternOfQuery(subject, rest) })
  })

function patternsFrom(subject: unknown, args: readonly unknown[]): Pattern[] {
  if (Array.isArray(subject) && subject.length > 0 && args.length === 0) {
    const patterns = Array.from(
      subject,
      (item) => (item as { [PATTERN]?: Pattern } | null | undefined)?.[PATTERN],
    )
    if (patterns.every((pattern) => pattern !== undefined)) return patterns
  }
  throw new UsageError(
    `An order is a list of call(fake, member, …) patterns, but got ${print(args.length > 0 ? args : subject)}. ` +
      "Write expect([call(a, 'open'), call(b, 'send')]).toHaveHappenedInOrder(), or verifyOrder(call(…), call(…)).",
  )
}

/**
 * Walks the calls along the patterns, each of which takes one call or several in a row. A call may fit two patterns, so
 * every possible position is kept. Gives the number of calls that fit, and the furthest pattern that they reach.
 */
function fitToPatterns(
  calls: readonly Call[],
  search: readonly CallSearch[],
): { fitting: number; reached: number } {
  const matched = search.map(({ matches }) => new Set(matches.map((match) => recordersOwnCall(match.call))))
  let positions = [-1]
  let fitting = 0
  for (const made of calls) {
    const next = [...new Set(positions.flatMap((at) => [at, at + 1]))].filter((at) =>
      matched[at]?.has(recordersOwnCall(made)),
    )
    if (next.length === 0) break
    positions = next
    fitting++
  }
  return { fitting, reached: Math.max(...positions) }
}

export function toHaveHappenedInOrder(assertion: Assertion, subject: unknown, args: unknown[]): undefined {
  runAssertion(assertion, assertion.entry, () => {
    // A test may use one `call(…)` twice. With a new list of arguments, its predicates are asked anew.
    const search = patternsFrom(subject, args).map((pattern) =>
      searchFor({ ...pattern, args: pattern.args?.slice() }),
    )
    const matches = search.flatMap((found) => found.matches)
    const calls = distinctCalls(matches.map((match) => match.call))
    const clock = requireOneClock(calls)
    calls.sort((a, b) => clock(a) - clock(b))
    const { fitting, reached } = fitToPatterns(calls, search)
    const isInOrder = fitting === calls.length && reached === search.length - 1
    if (isInOrder === (assertion.negated ?? false))
      throw orderFailure({ search, calls, fitting, reached, isInOrder })
    for (const found of search) requireCouldFail(found)
    if (isInOrder) markVerified(matches)
  })
}
