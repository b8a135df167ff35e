// The failures of a strict fake: a call that no stub answers, and a read of a name that a strict partial fake lacks.
import { Set } from '../base/built-ins.js'
import { VerificationError } from '../base/errors.js'
import {
  describeOmitted,
  joinParagraphs,
  MAX_ROWS,
  numberRows,
  partialSnapshotNote,
} from '../calls/call-list.js'
import { describeMismatch, describeStub, diffOf, nearestStub } from '../calls/mismatch.js'
import { allStubsOf, isStubbed, stubbedMembers } from '../calls/stub-lookup.js'
import { CALL, type MemberName } from '../reflection/member-names.js'
import { UNNAMED_ROLE } from '../roles/definition.js'
import type { Call, Double, Stub } from '../state/call-types.js'
import { describeCall } from '../text/print.js'
import { didYouMean, joinSentences, printMember, quoteMember } from '../text/words.js'

function strictFakeNamed(name: string): string {
  if (name === UNNAMED_ROLE) return 'The strict fake of the role'
  return name === 'fake' ? 'A strict fake' : `The strict fake ${name}`
}

export function missingMemberViolation(
  { name }: Double,
  key: MemberName,
  known: readonly MemberName[],
): VerificationError {
  const label = printMember(key)
  return new VerificationError(
    `${joinSentences(`${strictFakeNamed(name)} was asked for ${label}, which it lacks.`, didYouMean(key, known))}\n\n` +
      `Give it in members, or stub it. If it is meant to be missing, say so: { ${label}: undefined }.`,
  )
}

function isUsedUp({ isNext, used, answers }: Stub): boolean {
  return isNext && used >= answers.length
}

export function strictViolation(call: Call): VerificationError {
  const { double, member } = call
  const stubs = allStubsOf(double, member, call.test)
  const nearest = nearestStub(
    call,
    stubs.filter((stub) => !isUsedUp(stub)),
  )
  const shown = [...new Set(nearest ? [nearest.stub, ...stubs] : stubs)]
    .slice(0, MAX_ROWS)
    .sort((a, b) => a.order - b.order)
  const noteOn = (stub: Stub): string | undefined =>
    stub === nearest?.stub ? `closest: ${describeMismatch(nearest.mismatch)}` : undefined
  const rows = shown.map((stub) => ({
    text: describeStub(stub),
    note: isUsedUp(stub) ? 'used up' : noteOn(stub),
  }))
  const name = printMember(member)
  const forName = member === CALL ? '' : ` for ${name}`
  const none = isStubbed(double, member)
    ? `Its stub${forName} was given no answer.`
    : `It has no stub${forName}.`
  const message = joinParagraphs(
    `${strictFakeNamed(double.name)} received ${describeCall(call)}, which no stub answers.\n` +
      (stubs.length > 0
        ? `Its stubs${forName}:`
        : joinSentences(none, didYouMean(member, stubbedMembers(double)))),
    stubs.length > 0 && numberRows(rows) + describeOmitted(stubs.length - rows.length, 'stub'),
    partialSnapshotNote([call]),
    `If the call is right, stub it: stub(${member === CALL ? 'fn' : `fake, ${quoteMember(member)}`}).andReturn(…).`,
  )
  return new VerificationError(
    message,
    nearest ? diffOf(nearest.mismatch) : { actual: [describeCall(call)], expected: [] },
  )
}
