// Notes on calls: those that a stub was probably meant for and did not answer, and those that came from an ended test.
import { Number } from '../../base/built-ins.js'
import { isOurError } from '../../base/errors.js'
import { callsOf } from '../../calls/log.js'
import {
  changedSinceNote,
  closestOf,
  describeMismatch,
  mismatchOf,
  nearestStub,
  type Mismatch,
} from '../../calls/mismatch.js'
import { describePattern } from '../../calls/pattern.js'
import { stubsOnLists } from '../../calls/stub-lookup.js'
import { CALL } from '../../reflection/member-names.js'
import type { Call, Stub } from '../../state/call-types.js'
import { print } from '../../text/print.js'
import { plural } from '../../text/words.js'
import type { MemberClues } from '../clues.js'
import { fitsStub, isUnderused, type FailedTest, type Note } from './failed-test.js'
import { consequenceOf, hasOwnBehaviour, undefinedResultOf } from './unanswered.js'
import { codeOf, codeOfCall, placeOf } from './wording.js'

interface Miss {
  readonly call: Call
  readonly clues: MemberClues
  /** The stub has answered no call, which makes it more likely that it was meant for this one. */
  readonly isStubIdle: boolean
  readonly what: string
  readonly why: string
}

type Reason = Pick<Miss, 'isStubIdle' | 'what' | 'why'>

const TOO_EARLY = 'came before its stub'

function tooEarly(call: Call, { clues }: FailedTest): Reason | undefined {
  const later = clues.stubs.find(
    ({ double, stub }) =>
      double === call.double &&
      stub.member === call.member &&
      stub.order > call.order &&
      stub.used === 0 &&
      fitsStub(call, stub),
  )
  return (
    later && {
      isStubIdle: true,
      what: TOO_EARLY,
      why: `The stub${placeOf(later.stub.site, ',')} was written after the call. Write it before the code runs.`,
    }
  )
}

/**
 * The call came after its `stubNext` had run out. If that stub only threw or rejected, the test probably wants the next
 * call to just return, so it gets a note only if its error is about `undefined`.
 */
function usedUp(call: Call, stubs: readonly Stub[], { isAboutUndefined }: FailedTest): Reason | undefined {
  const spent = stubs.findLast(
    (stub) => stub.isNext && stub.used >= stub.answers.length && fitsStub(call, stub),
  )
  if (!spent) return undefined
  if (!isAboutUndefined && !spent.answers.some(({ kind }) => kind === 'return' || kind === 'resolve'))
    return undefined
  return {
    isStubIdle: false,
    what: 'found no answer left',
    why: `The last stubNext for it${placeOf(spent.site, ',')} had ${plural(spent.answers.length, 'answer')}. Add another, or a lasting stub.`,
  }
}

/** The failure of an unmet or unused stub describes its closest call, so a note need not describe the same mismatch. */
function isShownByFailure(stub: Stub, mismatch: Mismatch, failed: FailedTest): boolean {
  if (!isUnderused(stub, failed)) return false
  const calls = callsOf(mismatch.call.double, stub.member)
  const closest = closestOf(calls, (call) => mismatchOf(call, mismatch.expected))
  return describeMismatch(closest ?? mismatch) === describeMismatch(mismatch)
}

function nearMiss(call: Call, stubs: readonly Stub[], failed: FailedTest): Reason | undefined {
  const nearest = nearestStub(call, stubs)
  if (!nearest || isShownByFailure(nearest.stub, nearest.mismatch, failed)) return undefined
  const { stub, mismatch } = nearest
  const pattern = stub.member === CALL ? codeOf(call.double, CALL, stub.args) : describePattern(stub)
  const changed = changedSinceNote(mismatch)
  return {
    isStubIdle: stub.used === 0,
    what: 'matched no stub',
    why: `The nearest is ${pattern}${placeOf(stub.site)}: ${describeMismatch(mismatch)}.${changed ? ` ${changed}` : ''}`,
  }
}

/** The call went to the fake of an earlier test, which a module or a singleton has kept. */
function stubEnded({ double, member }: Call, { test }: FailedTest): Reason | undefined {
  const endedAt = double.createdInTest?.endedAt ?? Infinity
  const stub = endedAt < test.beganAt && double.stateInOwnScope?.stubs?.get(member)?.stubs.at(-1)
  if (!stub) return undefined
  return {
    isStubIdle: true,
    what: 'went to a fake that an earlier test made',
    why: `Its stub${placeOf(stub.site, ',')} ended with that test. Something has kept the fake, such as a cache or a singleton. Clear that before each test.`,
  }
}

function missOf(call: Call, clues: MemberClues, failed: FailedTest): Miss[] {
  // A call that the fake refused has an error of its own, which says why.
  if (call.outcome.kind === 'threw' && isOurError(call.outcome.error)) return []
  const stubs = stubsOnLists(clues.lists, failed.test).filter(({ order }) => order < call.order)
  const reason =
    tooEarly(call, failed) ??
    usedUp(call, stubs, failed) ??
    nearMiss(call, stubs, failed) ??
    stubEnded(call, failed)
  const isByDesign = hasOwnBehaviour(clues) && !reason?.isStubIdle
  return reason && !isByDesign ? [{ ...reason, call, clues }] : []
}

function likeliestFirst(a: Miss, b: Miss): number {
  const gaveNothing = ({ call, clues }: Miss): number => Number(undefinedResultOf(call, clues) !== undefined)
  return (
    Number(b.isStubIdle) - Number(a.isStubIdle) ||
    gaveNothing(b) - gaveNothing(a) ||
    b.call.order - a.call.order
  )
}

/** Gives one note for each member, on its likeliest miss. */
export function missedCalls(failed: FailedTest): Note[] {
  return failed.members
    .flatMap((clues) =>
      clues.unanswered
        .flatMap((call) => missOf(call, clues, failed))
        .sort(likeliestFirst)
        .slice(0, 1),
    )
    .sort(likeliestFirst)
    .map(({ call, clues, what, why }) => ({
      about: clues,
      isOnEarlyCall: what === TOO_EARLY,
      lines: [`${codeOfCall(call)} ${what}, ${consequenceOf(call, clues)}.`, why],
    }))
}

/** Gives one note for each ended test whose timer or promise called a double while this test ran. */
export function lateCalls({ clues: { lateCalls: calls } }: FailedTest): Note[] {
  return calls
    .filter(({ from }, at) => calls.findIndex((other) => other.from === from) === at)
    .map(({ call, from }) => ({
      lines: [
        `${codeOfCall(call)} came from ${from.name ? `the test ${print(from.name)}` : 'an earlier test'}, which had ended.`,
        'That test left work running, such as a timer or a promise. Await it or cancel it there.',
      ],
    }))
}
