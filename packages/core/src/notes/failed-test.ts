// What every kind of note works from.
import type { Call } from '../calls/call.js'
import type { Clues, MemberClues } from '../calls/clues.js'
import { matchArguments } from '../calls/match-arguments.js'
import type { Stub } from '../calls/stub-list.js'
import type { Test } from '../lifecycle/timeline.js'
import { isObject } from '../values/kinds.js'

export interface Note {
  /** A finding, and then its reason or its remedy. */
  readonly lines: readonly (string | false | undefined)[]
  readonly about?: MemberClues | undefined
}

export interface FailedTest {
  readonly test: Test
  readonly clues: Clues
  readonly members: readonly MemberClues[]
  /** What its errors say, without colours. */
  readonly complaint: string
  readonly isAboutUndefined: boolean
}

// eslint-disable-next-line no-control-regex -- Colours start with the escape character.
const COLOUR = /\u001b\[[\d;]*m/g

/** An `undefined` that was found, not one that was expected, or what the engine says of using one. */
const ABOUT_UNDEFINED =
  /(?<!to be |[Ee]xpected:? (?=undefined$))\b(?:undefined|NaN)\b|is not (?:async )?iterable|return value is not/m

/** Vitest shortens values in its messages, and has the whole of what it found in `actual`. */
function textOf(error: unknown): string {
  if (!isObject(error)) return String(error)
  const { message, actual } = error as { message?: unknown; actual?: unknown }
  return [message, actual].filter((part) => typeof part === 'string').join('\n')
}

export function failedTest(test: Test, clues: Clues, errors: readonly unknown[]): FailedTest {
  const complaint = errors.map(textOf).join('\n').replace(COLOUR, '')
  const members = [...clues.members.values()].flatMap((ofDouble) => [...ofDouble.values()])
  return { test, clues, members, complaint, isAboutUndefined: ABOUT_UNDEFINED.test(complaint) }
}

export function matches(call: Call, stub: Stub): boolean {
  try {
    return matchArguments(call, stub.args) !== undefined
  } catch {
    // A matcher threw on a call that it never had to judge.
    return false
  }
}
