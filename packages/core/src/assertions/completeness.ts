// Refuses an assertion, such as a negation, that passes only because the calls that would fail it could not be seen.
import { UsageError } from '../base/errors.js'
import { matchArguments } from '../calls/match-arguments.js'
import type { CallSearch } from '../calls/pattern.js'
import { differsOnlyByClosures } from '../equality/equality.js'
import { asFake } from '../fakes/fake-record.js'
import { checkAbsenceProvable } from '../fakes/member-checks.js'
import { heldRecorderOf } from '../interop/held.js'
import { refusePartialWatch } from '../real/coverage.js'
import { mayMissCalls } from '../real/overwritten.js'
import { watchedMembers } from '../real/real-record.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Double } from '../state/call-types.js'
import { overwrittenError, type AssertionSubject } from './subject.js'

/** Refuses a real object whose watch may have missed calls of the member, or of any watched member if none is named. */
export function requireWholeLog(double: Double, member?: MemberName): void {
  const subject = double as AssertionSubject
  if (subject.kind !== 'real') return
  refusePartialWatch(subject, member)
  for (const each of member === undefined ? watchedMembers(subject) : [member]) {
    if (mayMissCalls(subject, each))
      throw overwrittenError(subject, each, 'its later calls may not have been recorded')
  }
}

/**
 * Refuses an assertion that is about to pass, if one more matching call would fail it and no such call could be
 * recorded.
 */
export function requireCouldFail(search: CallSearch): void {
  const { double, member, args } = search.pattern
  requireWholeLog(double, member)
  if (search.matches.length > 0) return
  const fake = asFake(double)
  if (fake && !heldRecorderOf(fake, member)) checkAbsenceProvable(fake, member)
  if (!args) return
  for (const call of search.calls) {
    const why = differsOnlyByClosures(() => matchArguments(call, args) !== undefined)
    if (why) throw new UsageError(`This negation can't fail. ${why}`)
  }
}
