import { hasUserTesters } from '../equality/user-testers.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Capture, Double } from '../state/call-types.js'
import { describeMessage } from '../text/print-call.js'
import { logOf } from './log.js'
import { matchArguments } from './match-arguments.js'

/** The calls that an assertion or a query is about. */
export interface Pattern {
  readonly double: Double
  readonly member: MemberName
  /** Undefined for any call of the member. */
  readonly args: readonly unknown[] | undefined
}

export interface Match {
  readonly call: Call
  readonly captures: readonly Capture[]
}

export class CallSearch {
  readonly pattern: Pattern
  readonly matches: readonly Match[]
  readonly #log: readonly Call[]
  readonly #length: number

  constructor(pattern: Pattern, log: readonly Call[], length: number, matches: readonly Match[]) {
    this.pattern = pattern
    this.matches = matches
    this.#log = log
    this.#length = length
  }

  /** Every call of the member, as of the search. Only a failure asks. */
  get calls(): readonly Call[] {
    return this.#log.slice(0, this.#length).filter((call) => call.member === this.pattern.member)
  }
}

export function findCalls(pattern: Pattern): CallSearch {
  const log = logOf(pattern.double)
  const matches: Match[] = []
  const withTesters = hasUserTesters()
  for (const call of log) {
    const captures = call.member === pattern.member && matchArguments(call, pattern.args, withTesters)
    if (captures) matches.push({ call, captures })
  }
  return new CallSearch(pattern, log, log.length, matches)
}

export function describePattern({ member, args }: Pick<Pattern, 'member' | 'args'>): string {
  return describeMessage(member, args)
}
