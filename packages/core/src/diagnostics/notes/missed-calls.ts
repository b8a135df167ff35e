// Calls that a stub was probably meant for, and did not answer.
import { isOurError } from '../../base/errors.js'
import { changedSinceNote, describeMismatch, nearestStub } from '../../calls/mismatch.js'
import { describePattern } from '../../calls/pattern.js'
import { stubsOn } from '../../calls/stub-lookup.js'
import { CALL } from '../../reflection/member-names.js'
import type { Call, Stub } from '../../state/call-types.js'
import { plural } from '../../text/words.js'
import type { MemberClues } from '../clues.js'
import { matches, type FailedTest, type Note } from './failed-test.js'
import { consequenceOf, hasOwnBehaviour, nothingGiven } from './unanswered.js'
import { codeOf, codeOfCall, placeOf } from './wording.js'

interface Miss {
  readonly call: Call
  readonly clues: MemberClues
  /** The stub has answered no call, so it was all the more likely meant for this one. */
  readonly isStubIdle: boolean
  readonly what: string
  readonly why: string
}

type Reason = Pick<Miss, 'isStubIdle' | 'what' | 'why'>

function tooEarly(call: Call, { clues }: FailedTest): Reason | undefined {
  const later = clues.stubs.find(
    ({ double, stub }) =>
      double === call.double &&
      stub.member === call.member &&
      stub.order > call.order &&
      stub.used === 0 &&
      matches(call, stub),
  )
  return (
    later && {
      isStubIdle: true,
      what: 'came before its stub',
      why: `The stub${placeOf(later.stub.site, ',')} was written after the call. Write it before the code runs.`,
    }
  )
}

/** After one-shot failures, a call that just returns is what the test wants, unless it then trips over the result. */
function usedUp(call: Call, stubs: readonly Stub[], { isAboutUndefined }: FailedTest): Reason | undefined {
  const spent = stubs.findLast(
    (stub) => stub.isNext && stub.used >= stub.answers.length && matches(call, stub),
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

function nearMiss(call: Call, stubs: readonly Stub[], { complaint }: FailedTest): Reason | undefined {
  const nearest = nearestStub(call, stubs)
  if (!nearest) return undefined
  const { stub, mismatch } = nearest
  // The failure of an unmet or unused stub shows its nearest call itself.
  const isShown = /'s stub .* to be used|The stub .* answered no call/.test(complaint)
  if (isShown && complaint.includes(`closest: ${describeMismatch(mismatch)}`)) return undefined
  const pattern = stub.member === CALL ? codeOf(call.double, CALL, stub.args) : describePattern(stub)
  const changed = changedSinceNote(mismatch)
  return {
    isStubIdle: stub.used === 0,
    what: 'matched no stub',
    why: `The nearest is ${pattern}${placeOf(stub.site)}: ${describeMismatch(mismatch)}.${changed ? ` ${changed}` : ''}`,
  }
}

/** A module or a singleton has kept the fake of an earlier test. */
function stubEnded({ double, member }: Call, { test }: FailedTest): Reason | undefined {
  const endedAt = double.createdInTest?.endedAt ?? Infinity
  const stub = endedAt < test.beganAt && double.firstState?.stubs?.get(member)?.stubs.at(-1)
  if (!stub) return undefined
  return {
    isStubIdle: true,
    what: 'went to a fake that an earlier test made',
    why: `Its stub${placeOf(stub.site, ',')} ended with that test. Something has kept the fake, such as a cache or a singleton.`,
  }
}

function missOf(call: Call, clues: MemberClues, failed: FailedTest): Miss[] {
  // A fake that refuses a call says why itself.
  if (call.outcome.kind === 'threw' && isOurError(call.outcome.error)) return []
  const stubs = stubsOn(clues.lists, failed.test).filter(({ order }) => order < call.order)
  const reason =
    tooEarly(call, failed) ??
    usedUp(call, stubs, failed) ??
    nearMiss(call, stubs, failed) ??
    stubEnded(call, failed)
  const isByDesign = hasOwnBehaviour(clues) && !reason?.isStubIdle
  return reason && !isByDesign ? [{ ...reason, call, clues }] : []
}

function likeliestFirst(a: Miss, b: Miss): number {
  const gaveNothing = ({ call, clues }: Miss): number => Number(nothingGiven(call, clues) !== undefined)
  return (
    Number(b.isStubIdle) - Number(a.isStubIdle) ||
    gaveNothing(b) - gaveNothing(a) ||
    b.call.order - a.call.order
  )
}

/** One note for each member. */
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
      lines: [`${codeOfCall(call)} ${what}, ${consequenceOf(call, clues)}.`, why],
    }))
}
