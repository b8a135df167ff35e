import { VerificationError } from '../base/errors.js'
import type { Call } from '../calls/call.js'
import { isStubbed, stubbedMembers, stubsOf } from '../calls/stub-lookup.js'
import { leftOut, MAX_ROWS, numbered, paragraphs, partialSnapshotNote } from '../messages/call-list.js'
import { describeMismatch, diffOf } from '../messages/mismatch.js'
import { describeStub, nearestStub } from '../messages/nearest-stub.js'
import { describeCall } from '../values/print-call.js'
import { didYouMean, printMember, quoteMember, sentences } from '../values/words.js'

export function strictViolation(call: Call): VerificationError {
  const { double, member } = call
  const stubs = stubsOf(double, member, call.test)
  const nearest = nearestStub(call, stubs)
  const shown = [...new Set(nearest ? [nearest.stub, ...stubs] : stubs)]
    .slice(0, MAX_ROWS)
    .sort((a, b) => a.order - b.order)
  const rows = shown.map((stub) => ({
    text: describeStub(stub),
    note: stub === nearest?.stub ? `closest: ${describeMismatch(nearest.mismatch)}` : undefined,
  }))
  const name = printMember(member)
  const none = isStubbed(double, member)
    ? `Its stub for ${name} was given no answer.`
    : `It has no stub for ${name}.`
  const message = paragraphs(
    `${double.name === 'fake' ? 'A strict fake' : `The strict fake ${double.name}`} received ${describeCall(call)}, which no stub answers.\n` +
      (stubs.length > 0
        ? `Its stubs for ${name}:`
        : sentences(none, didYouMean(member, stubbedMembers(double)))),
    stubs.length > 0 && numbered(rows) + leftOut(stubs.length - rows.length, 'stub'),
    partialSnapshotNote([call]),
    `If the call is right, stub it: stub(fake, ${quoteMember(member)}).andReturn(…).`,
  )
  return new VerificationError(
    message,
    nearest ? diffOf(nearest.mismatch) : { actual: [describeCall(call)], expected: [] },
  )
}
