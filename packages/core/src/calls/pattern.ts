import { matchArguments } from '../arguments/list.js'
import type { Call, Capture, Double, MemberName } from '../state/model.js'
import { hasUserTesters } from '../values/quick-equality.js'
import { describeMessage } from './describe.js'
import { callsOf } from './log.js'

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

export class Findings {
  readonly pattern: Pattern
  readonly matches: readonly Match[]
  readonly #log: readonly Call[]

  constructor(pattern: Pattern, log: readonly Call[], matches: readonly Match[]) {
    this.pattern = pattern
    this.matches = matches
    this.#log = log
  }

  /** Every call of the member, as of the search. Only a failure asks. */
  get calls(): readonly Call[] {
    return this.#log.filter((call) => call.member === this.pattern.member)
  }
}

export function findCalls(pattern: Pattern): Findings {
  const { member, args } = pattern
  const log = callsOf(pattern.double)
  const matches: Match[] = []
  const withTesters = hasUserTesters()
  for (let index = 0; index < log.length; index++) {
    const call = log[index] as Call
    const captures = call.member === member && matchArguments(call, args, withTesters)
    if (captures) matches.push({ call, captures })
  }
  return new Findings(pattern, log, matches)
}

export function describePattern({ member, args }: Pick<Pattern, 'member' | 'args'>): string {
  return describeMessage(member, args)
}
