// What every kind of note works from.
import { byOrder } from '../../calls/log.js'
import { matchArguments } from '../../calls/match-arguments.js'
import { classNameOf, isObject, ownValue } from '../../reflection/reflection.js'
import type { Call, Stub } from '../../state/call-types.js'
import { kindOfReal } from '../../state/fake-mark.js'
import type { Test } from '../../state/test-types.js'
import type { Clues, MemberClues } from '../clues.js'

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
  readonly isMisuse: boolean
  /** An error about `undefined` that the code caught and passed to a double, such as `next` or a logger. */
  readonly caught: Caught | undefined
}

export interface Caught {
  readonly call: Call
  readonly message: string
}

// eslint-disable-next-line no-control-regex -- Colours start with the escape character.
const COLOUR = /\u001b\[[\d;]*m/g

/** An `undefined` that was found, not one that was expected, or what the engine says of using one. */
const ABOUT_UNDEFINED =
  /(?<!to be |[Ee]xpected:? (?=undefined$))\b(?:undefined|NaN)\b|is not (?:async )?iterable|return value is not/m

/** The expected side of either runner's message, where an `undefined` is none that was found. */
const EXPECTED_SIDE =
  /(?<=^expected .*) to (?:deeply |strictly )?(?:equal|match object) .*|^(?:- |Expected: ).*/gm

const MAX_CAUSES = 5

/** Vitest shortens values in its messages, and has the whole of what it found in `actual`. */
function textOf(error: unknown, causes = MAX_CAUSES): string {
  if (!isObject(error)) return String(error)
  const { message, actual, cause } = error as { message?: unknown; actual?: unknown; cause?: unknown }
  const ofCause = causes > 0 && kindOfReal(cause) && textOf(cause, causes - 1)
  return [message, actual, ofCause].filter((part) => typeof part === 'string').join('\n')
}

/** It is an argument, or a field of one, as in `logger.error({ err })`. */
function caughtIn(call: Call): Caught[] {
  return call.snapshot.args
    .flatMap((value) =>
      kindOfReal(value) === 'plain'
        ? Object.keys(value as object).map((key) => ownValue(value as object, key))
        : [value],
    )
    .filter((value) => kindOfReal(value) === 'error' && classNameOf(value as object) === 'TypeError')
    .map((error) => ({ call, message: String(ownValue(error as object, 'message')) }))
    .filter(({ message }) => ABOUT_UNDEFINED.test(message))
}

function firstCaught(members: readonly MemberClues[]): Caught | undefined {
  try {
    const calls = members.flatMap(({ answered, unanswered }) => [...answered, ...unanswered])
    return calls.sort(byOrder).flatMap(caughtIn)[0]
  } catch {
    // An argument is a proxy that was revoked.
    return undefined
  }
}

export function failedTest(test: Test, clues: Clues, errors: readonly unknown[]): FailedTest {
  const complaint = errors
    .map((error) => textOf(error))
    .join('\n')
    .replace(COLOUR, '')
  const members = [...clues.members.values()].flatMap((ofDouble) => [...ofDouble.values()])
  const first = firstCaught(members)
  const found = complaint.replace(EXPECTED_SIDE, '')
  // The failure may have an `undefined` of its own, which came later.
  const isItsOwn = ABOUT_UNDEFINED.test(found)
  const caught = first && (!isItsOwn || found.includes(first.message.slice(0, 30))) ? first : undefined
  const isMisuse = errors.some((error) => isObject(error) && 'name' in error && error.name === 'UsageError')
  return {
    test,
    clues,
    members,
    complaint,
    isAboutUndefined: isItsOwn || caught !== undefined,
    isMisuse,
    caught,
  }
}

export function matches(call: Call, stub: Stub): boolean {
  try {
    return matchArguments(call, stub.args) !== undefined
  } catch {
    // A matcher threw on a call that it never had to judge.
    return false
  }
}
