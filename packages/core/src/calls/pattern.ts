// Searches the log for the calls that an assertion or a query is about.
import type { Call, Capture, Pattern } from '../state/call-types.js'
import { describeMessage } from '../text/print.js'
import { callsOf } from './log.js'
import { matchArguments } from './match-arguments.js'

export interface Match {
  readonly call: Call
  readonly captures: readonly Capture[]
}

export interface CallSearch {
  readonly pattern: Pattern
  /** Every call of the member, as of the search. */
  readonly calls: readonly Call[]
  readonly matches: readonly Match[]
}

/** Finds the matches among `calls`, which by default are those that the log has of the pattern's member. */
export function findCalls(
  pattern: Pattern,
  calls: readonly Call[] = callsOf(pattern.double, pattern.member),
): CallSearch {
  const matches: Match[] = []
  for (const call of calls) {
    const captures = matchArguments(call, pattern.args)
    if (captures) matches.push({ call, captures })
  }
  return { pattern, calls, matches }
}

export function describePattern({ member, args }: Pick<Pattern, 'member' | 'args'>): string {
  return describeMessage(member, args)
}
