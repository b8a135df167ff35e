// The failures that are about stubs: a strict violation, and an unmet `.expected`.
import { describeCall } from '../calls/describe.js'
import { describePattern, findCalls, type Findings } from '../calls/pattern.js'
import { VerificationError } from '../errors/errors.js'
import type { Call, Double, Stub } from '../state/model.js'
import { describeAnswers } from '../stubs/answers.js'
import { isStubbed, stubbedMembers, stubsOf } from '../stubs/table.js'
import { didYouMean, howOften, printMember, quoteMember, sentences } from '../values/words.js'
import { allows, describeCount, type CountRule } from '../verify/counts.js'
import { leftOut, MAX_ROWS, numbered, paragraphs, partialSnapshotNote } from './lists.js'
import { closestOf, describeMismatch, diffOf, mismatchOf, type Mismatch } from './mismatch.js'
import { accountOf } from './received.js'

export function describeStub(stub: Stub): string {
  return `${describePattern(stub)} ${describeAnswers(stub.answers)}`
}

export function nearestStub(
  call: Call,
  stubs: readonly Stub[],
): { stub: Stub; mismatch: Mismatch } | undefined {
  const mismatch = closestOf(stubs, ({ args }) => args && mismatchOf(call, args))
  const stub = mismatch && stubs.find(({ args }) => args === mismatch.expected)
  return stub && { stub, mismatch }
}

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

/** This runs at the end of a test, which a matcher that throws must not cut short. */
function callsFor(double: Double, { member, args }: Stub): Findings {
  try {
    return findCalls({ double, member, args })
  } catch {
    return findCalls({ double, member, args: undefined })
  }
}

export function unmetExpectation(
  double: Double,
  stub: Stub,
  used: number,
  count: CountRule,
): VerificationError | undefined {
  if (allows(count, used)) return undefined
  const findings = callsFor(double, stub)
  const elsewhere = findings.matches.filter(({ call }) => call.stub !== stub).length
  const account = accountOf(findings, !('max' in count) || used < count.min)
  const message = paragraphs(
    `Expected ${double.name}'s stub ${describePattern(stub)} to be used ${describeCount(count)}, but it was ${used === 0 ? 'never used' : `used ${howOften(used)}`}.\n${account.text}`,
    elsewhere > 0 &&
      `It did not answer ${elsewhere} of the matching calls: they came before it, or a newer or more specific stub answered.`,
  )
  return new VerificationError(
    message,
    account.diff ?? { actual: `used ${howOften(used)}`, expected: `used ${describeCount(count)}` },
  )
}
