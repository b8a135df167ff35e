// Notes on names that were read and never called. A fake of an interface can't know its properties, so it invents a
// method for every name, and `if (user.isAdmin)` then finds a truthy function.
import { statesOf } from '../../calls/double-state.js'
import { asFake, fakeOf } from '../../fakes/fake-record.js'
import { printMember } from '../../text/words.js'
import type { MemberClues } from '../clues.js'
import type { FailedTest, Note } from './failed-test.js'

/** Whether the name was stubbed or called outside this test, as in a `beforeAll`. */
function isKnownOtherwise({ double, member }: MemberClues): boolean {
  return statesOf(double).some(
    ({ stubs, calls }) => stubs?.has(member) || calls.some((call) => call.member === member),
  )
}

/** Whether the name is only the way to another member, as `db.user` is in `db.user.find()`. */
function leadsFurther({ double, member }: MemberClues, { clues }: FailedTest): boolean {
  const child = fakeOf(asFake(double)?.methods?.get(member)?.value)
  return child !== undefined && (clues.members.has(child) || statesOf(child).length > 0)
}

export function inventedNames(failed: FailedTest): Note[] {
  return failed.members
    .filter((clues) => clues.read === 'invented' && !clues.isMethod && typeof clues.member === 'string')
    .filter((clues) => !isKnownOtherwise(clues) && !leadsFurther(clues, failed))
    .sort((a, b) => a.readAt - b.readAt)
    .map((clues) => ({
      about: clues,
      lines: [
        `${clues.double.name}.${printMember(clues.member)} was read but never called. If it is a property, give it a value when you make the fake, or use fake.partial.`,
      ],
    }))
}
