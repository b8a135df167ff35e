// Stubs that the test wrote, and that did not do what it seems to have counted on.
import type { Call } from '../calls/call.js'
import type { StubStart } from '../calls/clues.js'
import type { Double } from '../calls/double.js'
import { callsOf } from '../calls/log.js'
import type { Stub } from '../calls/stub-list.js'
import { describeCallOn, describeOn } from '../messages/call-list.js'
import { matches, placeOf, type FailedTest, type Note } from './failed-test.js'
import { consequenceOf } from './unanswered.js'

/** A catch-all that follows the test's own special cases, and answers the other calls, is doing its job. */
function isOutrankedOn(call: Call, stub: Stub): boolean {
  const winner = call.stub
  if (!winner || call.test !== stub.test || call.order < stub.order || winner.order >= stub.order)
    return false
  const isSuspect = stub.used === 0 || (!winner.isNext && winner.test !== stub.test)
  return isSuspect && matches(call, stub)
}

function outranked(double: Double, stub: Stub, { complaint }: FailedTest): Note[] {
  const call = callsOf(double, stub.member).findLast((each) => isOutrankedOn(each, stub))
  const winner = call?.stub
  if (!call || !winner) return []
  const older = `${describeOn(double, winner.member, winner.args)}${placeOf(winner.site, ',')}`
  // The test may have failed before it came to the call that is next in the queue.
  if (winner.isNext && !(stub.expected && complaint.includes('to be used'))) return []
  return [
    {
      lines: [
        `The stub ${describeOn(double, stub.member, stub.args)}${placeOf(stub.site, ',')} did not answer ${describeCallOn(call)}.`,
        winner.isNext
          ? `The older stubNext ${older} still had an answer, and goes first.`
          : `The older stub ${older} is more specific, so it answered. To override it, use the same .with(…), or stubNext.`,
        stub.expected && '.expected does not put a stub ahead of others.',
      ],
    },
  ]
}

export function outrankedStubs(failed: FailedTest): Note[] {
  return failed.clues.stubs.toReversed().flatMap(({ double, stub }) => outranked(double, stub, failed))
}

export function answerlessStarts({ clues }: FailedTest): StubStart[] {
  return clues.starts.filter(({ isContinued }) => !isContinued)
}

export function answerlessStubs(failed: FailedTest): Note[] {
  // Under `failUnusedStubs`, the failure may be just this.
  if (failed.complaint.includes('was given no answer')) return []
  return answerlessStarts(failed).map(({ double, member, args, site }) => {
    const clues = failed.clues.members.get(double)?.get(member)
    const call = clues?.unanswered.at(-1)
    return {
      lines: [
        `The stub ${describeOn(double, member, args)}${placeOf(site, ',')} was given no answer. Add one, such as .andReturn().`,
        clues && call && `Nothing answered ${describeCallOn(call)}, ${consequenceOf(call, clues)}.`,
      ],
    }
  })
}
