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

export interface Findings {
  readonly pattern: Pattern
  /** Every call of the member. */
  readonly calls: readonly Call[]
  readonly matches: readonly Match[]
}

export function findCalls(pattern: Pattern): Findings {
  const calls = callsOf(pattern.double, pattern.member)
  const matches: Match[] = []
  const withTesters = hasUserTesters()
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index] as Call
    const captures = matchArguments(call, pattern.args, withTesters)
    if (captures) matches.push({ call, captures })
  }
  return { pattern, calls, matches }
}

export function describePattern({ member, args }: Pick<Pattern, 'member' | 'args'>): string {
  return describeMessage(member, args)
}
