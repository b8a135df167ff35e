// A stub that went unused while a call much like it had none: the test stubbed the wrong object, or the wrong method.
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import type { MemberClues, WrittenStub } from '../clues.js'
import { matches, type FailedTest, type Note } from './failed-test.js'
import { nothingGiven } from './unanswered.js'
import { codeOf, codeOfCall, placeOf } from './wording.js'

/** `find`, of both `findFirst` and `findUnique`. */
function firstWord(member: MemberName): string | undefined {
  return /^[$_]?[a-z]+/.exec(String(member))?.[0]
}

function resembles({ double, member }: MemberClues, written: WrittenStub): boolean {
  const stubbed = written.stub.member
  if ([member, stubbed].some((name) => typeof name !== 'string' || parseMember(name).access !== 'method'))
    return false
  if (double !== written.double) return member === stubbed
  return member !== stubbed && firstWord(member) !== undefined && firstWord(member) === firstWord(stubbed)
}

/** A hook's stubs serve many tests, so one that goes unused is no sign of anything. */
function isIdle({ double, stub, isInHook }: WrittenStub, { clues }: FailedTest): boolean {
  const own = clues.members.get(double)?.get(stub.member)
  return !isInHook && stub.used === 0 && !own?.answered.length && !own?.unanswered.length
}

/** Its member had no stub at all. A fake that was kept from an earlier test has a note of its own. */
function wasUnstubbed({ double, lists }: MemberClues, { test }: FailedTest): boolean {
  const isKept = (double.createdInTest?.endedAt ?? Infinity) < test.beganAt
  return !isKept && lists.every(({ stubs, spent }) => stubs.length === 0 && !spent)
}

function misplaced(written: WrittenStub, failed: FailedTest): Note[] {
  const { double, stub } = written
  const call = failed.members
    .filter((clues) => resembles(clues, written) && wasUnstubbed(clues, failed))
    .flatMap((clues) => clues.unanswered.filter((each) => nothingGiven(each, clues)))
    .filter((each) => each.order > stub.order && matches(each, stub))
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
    .flatMap((written) => misplaced(written, failed))
}
