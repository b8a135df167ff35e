import { byOrder } from '../calls/log.js'
import { findCalls, type Findings, type Pattern } from '../calls/pattern.js'
import { patternFrom } from '../doubles/subject.js'
import { UsageError } from '../errors/errors.js'
import { enter } from '../errors/site.js'
import { orderFailure } from '../reports/sequences.js'
import type { Call } from '../state/model.js'
import type { CallMaker, CallPattern } from '../types/assertions.js'
import { print } from '../values/print.js'
import { accept } from './accounts.js'
import { perform, type Assertion } from './assertion.js'

const PATTERN: unique symbol = Symbol.for('truefake.pattern')

/**
 * Describes calls, for an assertion on their order. Without arguments, any call of the member matches.
 *
 * @example
 * expect([call(db, 'commit'), call(mailer, 'send', 'ann')]).toHaveHappenedInOrder()
 */
export const call: CallMaker = (subject: unknown, member: unknown, ...args: unknown[]): CallPattern =>
  enter(call, () => {
    const described: CallPattern = { [Symbol.toStringTag]: 'CallPattern' }
    return Object.defineProperty(described, PATTERN, { value: patternFrom(subject, member, args) })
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
 * Follows the calls through the patterns, each once or several times running. A call may fit several patterns, so
 * every reading is followed. Gives the number of calls that fit, and the furthest pattern that they reach.
 */
function follow(calls: readonly Call[], findings: readonly Findings[]): { fitting: number; reached: number } {
  const matched = findings.map(({ matches }) => new Set(matches.map((match) => match.call)))
  let readings = [-1]
  let fitting = 0
  for (const made of calls) {
    const next = [...new Set(readings.flatMap((at) => [at, at + 1]))].filter((at) => matched[at]?.has(made))
    if (next.length === 0) break
    readings = next
    fitting++
  }
  return { fitting, reached: Math.max(...readings) }
}

export function toHaveHappenedInOrder(assertion: Assertion, subject: unknown, args: unknown[]): undefined {
  perform(assertion, assertion.entry, () => {
    const findings = patternsFrom(subject, args).map(findCalls)
    const matches = findings.flatMap((found) => found.matches)
    const calls = [...new Set(matches.map((match) => match.call))].sort(byOrder)
    const { fitting, reached } = follow(calls, findings)
    const isInOrder = fitting === calls.length && reached === findings.length - 1
    if (isInOrder === (assertion.negated ?? false))
      throw orderFailure({ findings, calls, fitting, reached, isInOrder })
    if (isInOrder) accept(matches)
  })
}
