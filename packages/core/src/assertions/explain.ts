// Writes the text of `explain(subject)`.
import { Set } from '../base/built-ins.js'
import {
  callDescriberFor,
  describeOmitted,
  describeWithDouble,
  joinParagraphs,
  numberRows,
  type Row,
} from '../calls/call-list.js'
import { describeMismatch, describeStub, nearestStub } from '../calls/mismatch.js'
import { describePattern } from '../calls/pattern.js'
import { allStubsOf, stubbedMembers, stubsOf } from '../calls/stub-lookup.js'
import { asFake, fakeOf } from '../fakes/fake-record.js'
import { fakeTreeOf } from '../fakes/fake-tree.js'
import { isOfRunnersMock, recordersOwnCall } from '../interop/held-calls.js'
import { recordersIn } from '../interop/held.js'
import { currentTest } from '../lifecycle/current.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Double, Outcome } from '../state/call-types.js'
import { print } from '../text/print.js'
import { howOften, plural, printMember } from '../text/words.js'
import { everyCallOf, type AssertionSubject } from './subject.js'

/** `explain` lists more rows than a failure does, since the user asked for them. */
const MAX_LISTED = 100

function describeOutcome(outcome: Outcome): string {
  if (outcome.kind === 'running') return 'is still running'
  return outcome.kind === 'returned' ? `returned ${print(outcome.value)}` : `threw ${print(outcome.error)}`
}

function stubRows(subject: Double, double: Double, member: MemberName): Row[] {
  const stubs = allStubsOf(double, member, currentTest(double)).toSorted((a, b) => a.order - b.order)
  if (stubs.length === 0) return [{ text: printMember(member), note: 'was given no answer' }]
  return stubs.map((stub) => ({
    text:
      double === subject
        ? describeStub(stub)
        : describeWithDouble(double, member, stub.args) +
          describeStub(stub).slice(describePattern(stub).length),
    note: stub.used === 0 ? 'never used' : `used ${howOften(stub.used)}`,
  }))
}

function callRow(subject: Double, call: Call): Row {
  const text = `${callDescriberFor(subject)(call)} ${describeOutcome(call.outcome)}`
  if (call.stub || isOfRunnersMock(call)) return { text }
  const source = recordersOwnCall(call)
  const nearest = nearestStub(source, stubsOf(source.double, source.member, source.test))
  const hint = nearest
    ? `; nearest is ${describeStub(nearest.stub)}: ${describeMismatch(nearest.mismatch)}`
    : ''
  return { text, note: `no stub answered${hint}` }
}

export function explainDouble(subject: AssertionSubject): string {
  const parent = asFake(subject)?.parent
  const held = new Set(recordersIn(subject, []).flatMap((recorder) => fakeOf(recorder) ?? []))
  const stubbed = [...fakeTreeOf(subject), ...held].flatMap((double) =>
    stubbedMembers(double).map((member) => ({ double, member })),
  )
  if (parent && stubbedMembers(parent.fake).includes(parent.member))
    stubbed.unshift({ double: parent.fake, member: parent.member })
  const stubs = stubbed.flatMap(({ double, member }) => stubRows(subject, double, member))
  const calls = everyCallOf(subject)
  const rows = calls.slice(0, MAX_LISTED).map((call) => callRow(subject, call))
  return joinParagraphs(
    `${subject.name} has ${plural(stubs.length, 'stub')} and received ${plural(calls.length, 'call')}.`,
    stubs.length > 0 &&
      `Stubs:\n${numberRows(stubs.slice(0, MAX_LISTED))}${describeOmitted(stubs.length - MAX_LISTED, 'stub')}`,
    calls.length > 0 && `Calls:\n${numberRows(rows)}${describeOmitted(calls.length - rows.length, 'call')}`,
  )
}
