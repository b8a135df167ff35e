// Notes on stubs that did not do what the test counted on: those that another stub outranked, those that were given no
// answer, and those on the wrong fake or method.
import { String } from '../../base/built-ins.js'
import { callsOf } from '../../calls/log.js'
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import type { Call, StubStart } from '../../state/call-types.js'
import type { MemberClues, WrittenStub } from '../clues.js'
import { fitsStub, isUnderused, type FailedTest, type Note } from './failed-test.js'
import { consequenceOf, undefinedResultOf } from './unanswered.js'
import { codeOf, codeOfCall, placeOf } from './wording.js'

const MAX_SEARCHED = 1000

/**
 * Whether an older stub answered a call that this stub was probably meant for. A catch-all that the test wrote after
 * its own special cases is not outranked, as long as it answers other calls.
 */
function isOutrankedOn(call: Call, { stub, isInHook }: WrittenStub, { clues }: FailedTest): boolean {
  const winner = call.stub
  if (!winner || call.test !== stub.test || call.order < stub.order || winner.order >= stub.order)
    return false
  const isFromSetUp = (): boolean =>
    winner.test !== stub.test || clues.stubs.some((other) => other.stub === winner && other.isInHook)
  return (stub.used === 0 || (!isInHook && !winner.isNext && isFromSetUp())) && fitsStub(call, stub)
}

function outrankedNote(written: WrittenStub, failed: FailedTest): Note[] {
  const { double, stub } = written
  const latest = failed.clues.members.get(double)?.get(stub.member)?.answered ?? []
  const calls = [...callsOf(double, stub.member).slice(-MAX_SEARCHED), ...latest]
  const call = calls.findLast((each) => isOutrankedOn(each, written, failed))
  const winner = call?.stub
  if (!call || !winner) return []
  const older = `${codeOf(double, winner.member, winner.args)}${placeOf(winner.site, ',')}`
  // The test may have failed before it came to the call that is next in the queue.
  if (winner.isNext && !(stub.expected && isUnderused(stub, failed))) return []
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
  return failed.clues.stubs.toReversed().flatMap((written) => outrankedNote(written, failed))
}

export function answerlessStarts({ clues }: FailedTest): StubStart[] {
  return clues.starts.filter(({ isContinued }) => !isContinued)
}

export function answerlessStubs(failed: FailedTest): Note[] {
  // Under `failUnusedStubs`, the test's failure may say so already.
  if (failed.clues.errorCodes.some(({ kind }) => kind === 'stub without answer')) return []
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

/** The first word of a method's name: `find`, for both `findFirst` and `findUnique`. */
function firstWord(member: MemberName): string | undefined {
  return /^[$_]?[a-z]+/.exec(String(member))?.[0]
}

/**
 * Whether the member is the stubbed method on another fake, or a method of the same fake that starts with the same
 * word.
 */
function resembles({ double, member }: MemberClues, written: WrittenStub): boolean {
  const stubbed = written.stub.member
  if ([member, stubbed].some((name) => typeof name !== 'string' || parseMember(name).access !== 'method'))
    return false
  if (double !== written.double) return member === stubbed
  return member !== stubbed && firstWord(member) !== undefined && firstWord(member) === firstWord(stubbed)
}

/**
 * Whether the stub's member was never called. A hook's stubs serve many tests, so an unused one is no sign of a
 * mistake.
 */
function isIdle({ double, stub, isInHook }: WrittenStub, { clues }: FailedTest): boolean {
  const own = clues.members.get(double)?.get(stub.member)
  return !isInHook && stub.used === 0 && !own?.answered.length && !own?.unanswered.length
}

/** Whether the member had no stub at all. A fake that was kept from an earlier test is left to another note. */
function wasUnstubbed({ double, lists }: MemberClues, { test }: FailedTest): boolean {
  const isKept = (double.createdInTest?.endedAt ?? Infinity) < test.beganAt
  return !isKept && lists.every(({ stubs, spent }) => stubs.length === 0 && !spent)
}

function misplacedNote(written: WrittenStub, failed: FailedTest): Note[] {
  const { double, stub } = written
  const call = failed.members
    .filter((clues) => resembles(clues, written) && wasUnstubbed(clues, failed))
    .flatMap((clues) => clues.unanswered.filter((each) => undefinedResultOf(each, clues)))
    .filter((each) => each.order > stub.order && fitsStub(each, stub))
    .sort((a, b) => a.order - b.order)[0]
  if (!call) return []
  const which = call.double === double ? 'a method of a similar name' : 'the same method of another fake'
  return [
    {
      lines: [
        `The stub ${codeOf(double, stub.member, stub.args)}${placeOf(stub.site, ',')} answered no call.`,
        `The code called ${which}, which had no stub: ${codeOfCall(call)}.`,
      ],
    },
  ]
}

export function misplacedStubs(failed: FailedTest): Note[] {
  return failed.clues.stubs
    .filter((written) => isIdle(written, failed))
    .flatMap((written) => misplacedNote(written, failed))
}
