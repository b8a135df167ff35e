// A fake of an interface can't know its properties, so it takes every name for a method, and that is truthy.
import { statesOf } from '../../calls/double-state.js'
import { asFake, fakeOf } from '../../fakes/fake-record.js'
import { printMember } from '../../text/words.js'
import type { MemberClues } from '../clues.js'
import type { FailedTest, Note } from './failed-test.js'

function isKnownOtherwise({ double, member }: MemberClues): boolean {
  return statesOf(double).some(
    ({ stubs, calls }) => stubs?.has(member) || calls.some((call) => call.member === member),
  )
}

/** `db.user` in `db.user.find()` is only the way to another member. */
function leadsFurther({ double, member }: MemberClues, { clues }: FailedTest): boolean {
  const child = fakeOf(asFake(double)?.methods?.get(member)?.value)
  return child !== undefined && (clues.members.has(child) || statesOf(child).length > 0)
}

/** The test read it itself, as in `stub(repo.find)` or `repo.find.mockClear()`, and its error says what to write. */
function isMisused({ member }: MemberClues, { isMisuse, complaint }: FailedTest): boolean {
  return isMisuse && complaint.includes(`'${String(member)}'`)
}

export function inventedNames(failed: FailedTest): Note[] {
  return failed.members
    .filter((clues) => clues.read === 'invented' && !clues.isMethod && typeof clues.member === 'string')
    .filter((clues) => !isKnownOtherwise(clues) && !leadsFurther(clues, failed) && !isMisused(clues, failed))
    .sort((a, b) => a.readAt - b.readAt)
    .map((clues) => ({
      about: clues,
      lines: [
        `${clues.double.name}.${printMember(clues.member)} was read but never called. If it is a property, give it, or use fake.partial.`,
      ],
    }))
}
