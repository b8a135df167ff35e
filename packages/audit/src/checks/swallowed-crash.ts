// Production code crashes on a mock's answer, and the test passes because something catches the error.
import ts from 'typescript'
import type { Evidence, MockCall } from '../evidence.js'
import { testsOf, type Check } from '../finding.js'
import type { CrashRecord, Place, TestRecord } from '../records.js'
import { callAt, describeCall, isReturned, type CallLike } from '../source/calls.js'
import { crashedValue, originsOf } from '../source/origins.js'
import { placeOfAnswer } from '../source/stubs.js'
import { contains } from '../source/syntax.js'
import { bodyOf } from '../source/tests.js'
import { AWAITED, partsAt } from '../source/uses.js'

export const swallowedCrash: Check = {
  name: 'swallowed-crash',
  description: "The code crashes on a mock's answer, the error is caught, and the test passes",
  *find(evidence) {
    for (const record of evidence.records) {
      // A mock with no stub has no line of its own, so its finding is at the first test that lacks the stub.
      const firstTests = new Map<CallLike, Place | undefined>()
      for (const crash of record.crashes) {
        const test = record.tests[crash.test] as TestRecord
        const call = callBehind(crash, test, evidence)
        if (!call || isIntended(call, evidence)) continue
        if (!call.stub && !firstTests.has(call.node)) firstTests.set(call.node, test.at)
        const at = call.stub ? placeOfAnswer(call.stub, record, evidence.sources) : firstTests.get(call.node)
        if (!at) continue
        const name = describeCall(call.node)
        const cause = call.stub
          ? `The code crashes on the mock's answer to ${name}`
          : `${name} is a mock with no stub, and the code crashes on its answer`
        yield {
          at,
          message: `${cause}: ${crash.message}. The error is caught, so the test passes without the rest of that code.`,
          remedy: call.stub
            ? 'Give an answer that the code can work with. To test a failure, make the mock throw or reject.'
            : 'Stub that call. To test a failure, make the mock throw or reject.',
          shownAt: crash.stack[0],
          tests: testsOf(record, test),
          subject: name,
        }
      }
    }
  },
}

/** The call of a mock whose answer the crashing expression held. */
function callBehind(crash: CrashRecord, test: TestRecord, evidence: Evidence): MockCall | undefined {
  const { stack, isInBuiltIn } = crash
  const { sources } = evidence
  const [place, ...callerPlaces] = stack
  const node = place && !sources.isTestCode(place.file) ? sources.nodeAt(place) : undefined
  if (!node || isRethrow(node)) return undefined
  const builtIn = isInBuiltIn ? callAt(node) : undefined
  const values = builtIn && ts.isCallExpression(builtIn) ? builtIn.arguments : [crashedValue(node)]
  const callers = callerPlaces.map((caller) => callAt(sources.nodeAt(caller)))

  const calls = evidence
    .callsIn(test)
    .filter(({ isInProduction, answers }) => isInProduction && answers.length > 0)
  for (const origin of values.flatMap((value) => originsOf(value, callers))) {
    const candidates = calls.filter((call) => receiversOf(call, evidence).includes(origin))
    // One line may get a good answer and a bad one in the same test. The one that is nothing is the likelier cause.
    if (candidates.length > 0) return candidates.find(answersNothing) ?? candidates.at(-1)
  }
  return calls.find(({ id }) => id === crash.call)
}

function isRethrow(node: ts.Node): boolean {
  return ts.isThrowStatement(node) || ts.isThrowStatement(node.parent ?? node)
}

/** The call of the mock, and the calls of the functions that return its answer. */
function receiversOf({ node, callers }: MockCall, { sources }: Evidence): CallLike[] {
  const receivers = [node]
  for (const place of callers.slice(1)) {
    const frame = sources.nodeAt(place)
    const outer = isReturned(receivers.at(-1) as CallLike, 'perhaps awaited') ? callAt(frame) : undefined
    if (!outer) break
    receivers.push(outer)
  }
  return receivers
}

function answersNothing({ answers }: MockCall): boolean {
  return answers
    .flatMap((answer) => partsAt(answer, AWAITED))
    .some(({ kind }) => kind === 'null' || kind === 'undefined')
}

/** The test means to see the crash if it names the error, or if its own stub answers `null` or `undefined`. */
function isIntended(call: MockCall, { sources }: Evidence): boolean {
  const body = bodyOf(call.inTest, sources)
  if (!body) return false
  if (/TypeError|ReferenceError|Cannot (read|destructure)|is not (a function|iterable)/.test(body.getText()))
    return true
  return call.stub !== undefined && contains(body, sources.nodeAt(call.stub.at)) && answersNothing(call)
}
