// Gathers what every kind of note works from: the test's clues, and what its errors say about `undefined`.
import { Object, String } from '../../base/built-ins.js'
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
  /** The member that the note explains, so that no later note explains it again. */
  readonly about?: MemberClues | undefined
  /** The note is on a call that came before its stub. Such calls are often a constructor's, and do no harm. */
  readonly isOnEarlyCall?: boolean
}

export interface FailedTest {
  readonly test: Test
  readonly clues: Clues
  readonly members: readonly MemberClues[]
  /** What the test's errors say, without colours. */
  readonly errorText: string
  readonly isAboutUndefined: boolean
  /** An error about `undefined` that the code caught and passed to a double, such as `next` or a logger. */
  readonly caught: Caught | undefined
}

export interface Caught {
  readonly call: Call
  readonly message: string
}

// eslint-disable-next-line no-control-regex -- Colours start with the escape character.
const COLOUR = /\u001b\[[\d;]*m/g

/** Matches an `undefined` that a matcher found and did not expect, and the engine's errors for using one. */
const ABOUT_UNDEFINED =
  /(?<!to be |[Ee]xpected:? (?=undefined$))\b(?:undefined|NaN)\b|is not (?:async )?iterable|return value is not/m

/** Matches the expected value in a message of Vitest or Jest. An `undefined` there did not come from a fake. */
const EXPECTED_SIDE =
  /(?<=^expected .*) to (?:deeply |strictly )?(?:equal|match object) .*|^(?:- |Expected: ).*/gm

const MAX_CAUSES = 5

/** The messages of an error and its causes. Vitest shortens values in a message, so its `actual` is added. */
function textOfError(error: unknown, causes = MAX_CAUSES): string {
  if (!isObject(error)) return String(error)
  const { message, actual, cause } = error as { message?: unknown; actual?: unknown; cause?: unknown }
  const ofCause = causes > 0 && kindOfReal(cause) && textOfError(cause, causes - 1)
  return [message, actual, ofCause].filter((part) => typeof part === 'string').join('\n')
}

/** The `TypeError`s about `undefined` among the call's arguments or their fields, as in `logger.error({ err })`. */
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
  const errorText = errors
    .map((error) => textOfError(error))
    .join('\n')
    .replace(COLOUR, '')
  const members = [...clues.members.values()].flatMap((ofDouble) => [...ofDouble.values()])
  const first = firstCaught(members)
  const found = errorText.replace(EXPECTED_SIDE, '')
  // If the test's error is about another `undefined`, the error that the code caught earlier is beside the point.
  const hasOwnUndefined = ABOUT_UNDEFINED.test(found)
  const caught = first && (!hasOwnUndefined || found.includes(first.message.slice(0, 30))) ? first : undefined
  return {
    test,
    clues,
    members,
    errorText,
    isAboutUndefined: hasOwnUndefined || caught !== undefined,
    caught,
  }
}

/** Whether the test fails because this stub was used too seldom, under `.expected` or `failUnusedStubs`. */
export function isUnderused(stub: Stub, { clues }: FailedTest): boolean {
  return clues.errorCodes.some((code) => code.kind === 'stub underused' && code.stub === stub)
}

export function fitsStub(call: Call, stub: Stub): boolean {
  try {
    return matchArguments(call, stub.args) !== undefined
  } catch {
    // A matcher threw on a call that it never had to judge.
    return false
  }
}
