// Stubs that the test wrote, and that did not do what it seems to have counted on.
import { callsOf } from '../../calls/log.js'
import type { Call, StubStart } from '../../state/call-types.js'
import type { WrittenStub } from '../clues.js'
import { matches, type FailedTest, type Note } from './failed-test.js'
import { consequenceOf } from './unanswered.js'
import { codeOf, codeOfCall, placeOf } from './wording.js'

const MAX_SEARCHED = 1000

/** A catch-all that follows special cases of its own, and answers the other calls, is doing its job. */
function isOutrankedOn(call: Call, { stub, isInHook }: WrittenStub, { clues }: FailedTest): boolean {
  const winner = call.stub
  if (!winner || call.test !== stub.test || call.order < stub.order || winner.order >= stub.order)
    return false
  const isFromSetUp = (): boolean =>
    winner.test !== stub.test || clues.stubs.some((other) => other.stub === winner && other.isInHook)
  return (stub.used === 0 || (!isInHook && !winner.isNext && isFromSetUp())) && matches(call, stub)
}

function outranked(written: WrittenStub, failed: FailedTest): Note[] {
  const { double, stub } = written
  const latest = failed.clues.members.get(double)?.get(stub.member)?.answered ?? []
  const calls = [...callsOf(double, stub.member).slice(-MAX_SEARCHED), ...latest]
  const call = calls.findLast((each) => isOutrankedOn(each, written, failed))
  const winner = call?.stub
  if (!call || !winner) return []
  const older = `${codeOf(double, winner.member, winner.args)}${placeOf(winner.site, ',')}`
  // The test may have failed before it came to the call that is next in the queue.
  if (winner.isNext && !(stub.expected && failed.complaint.includes('to be used'))) return []
  return [
    {
      lines: [
        `The stub ${codeOf(double, stub.member, stub.args)}${placeOf(stub.site, ',')} did not answer ${codeOfCall(call)}.`,
        winner.isNext
          ? `The older stubNext ${older} still had an answer, and goes first.`
          : `The older stub ${older} is more specific, so it answered. To override it, use the same .with(…), or stubNext.`,
        stub.expected && '.expected does not put a stub ahead of others.',
      ],
    },
  ]
}

export function outrankedStubs(failed: FailedTest): Note[] {
  return failed.clues.stubs.toReversed().flatMap((written) => outranked(written, failed))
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
        `The stub ${codeOf(double, member, args)}${placeOf(site, ',')} was given no answer. Add one, such as .andReturn().`,
        clues && call && `Nothing answered ${codeOfCall(call)}, ${consequenceOf(call, clues)}.`,
      ],
    }
  })
}
