// A stub's answer lacks a required field, and production code goes on with `undefined` in its place.
import type ts from 'typescript'
import type { Evidence, MockCall } from '../evidence.js'
import { testsOf, type Check } from '../finding.js'
import type { Shape } from '../records.js'
import { describeCall } from '../source/calls.js'
import { partsAlong } from '../source/conformance.js'
import { mustHaveRun, type Situation } from '../source/reach.js'
import { placeOf } from '../source/sources.js'
import { placeOfAnswer } from '../source/stubs.js'
import { contains, functionAround } from '../source/syntax.js'
import { assertionsIn, bodyOf, expectsThrow } from '../source/tests.js'
import type { TypedCall } from '../source/types.js'
import { describePath, usesOf, type Use } from '../source/uses.js'

const NAMED_FIELDS = 4

export const missingField: Check = {
  name: 'missing-field',
  description: "A mock's answer lacks a required field that the code reads",
  needsTypes: true,
  *find(evidence) {
    for (const [call, typed] of evidence.typedCalls()) {
      if (!call.stub) continue
      const reads = call.answers.flatMap((answer) => missingReads(call, answer, typed, evidence))
      const [first] = reads
      if (!first) continue
      const all = [...new Set(reads.map(({ field }) => field))]
      const more = all.length > NAMED_FIELDS ? ` and ${all.length - NAMED_FIELDS} more` : ''
      const fields = all.slice(0, NAMED_FIELDS).join(', ') + more
      yield {
        at: placeOfAnswer(call.stub, call.record, evidence.sources),
        message: `The mock's answer to ${describeCall(call.node)} lacks ${fields}, which the real answer always has. The code goes on with undefined in its place.`,
        remedy: `Add ${fields} to the answer.`,
        shownAt: placeOf(first.use.node),
        tests: testsOf(call.record, call.inTest),
        subject: describeCall(call.node),
      }
    }
  },
}

function missingReads(
  call: MockCall,
  answer: Shape,
  typed: TypedCall,
  evidence: Evidence,
): { field: string; use: Use }[] {
  const uses = usesOf(call.node)
  const isGuarded = (field: string): boolean =>
    uses.all.some(
      ({ kind, path }) => ['written', 'defaulted', 'tested'].includes(kind) && describePath(path) === field,
    )

  return uses.all.flatMap((use) => {
    const missing = partsAlong(answer, use.path, typed).find(({ isMissing }) => isMissing)
    if (!missing) return []
    const field = describePath(missing.path)
    // A function that is only handed on, such as a handler for a button that the test never presses, is not missed.
    const isIdleFunction =
      use.kind === 'passed' && missing.types.some((type) => type.getCallSignatures().length > 0)
    // To `status === 404`, a missing status is as good as any other that is not 404.
    if (use.kind === 'compared' || isGuarded(field) || isIdleFunction) return []
    return mustHaveRun(use.node, situationOf(call, answer, evidence)) ? { field, use } : []
  })
}

function situationOf(call: MockCall, answer: Shape, evidence: Evidence): Situation {
  const others = evidence.callsIn(call.inTest ?? call.record)
  const caller = functionAround(call.node)
  // If the line got several answers in this test, the calls after it may have followed another one.
  const isOnlyAnswer =
    call.answers.length === 1 && !others.some((other) => other !== call && other.node === call.node)
  const laterCalls = others
    .map(({ node }) => node)
    .filter((node) => contains(caller, node) && node.pos >= call.node.end)

  const body = bodyOf(call.inTest, evidence.sources)
  const isThrowExpected = !body || assertionsIn(body).some(expectsThrow)
  const hasFailed = ({ answers }: MockCall): boolean =>
    answers.length === 0 || answers.some((shape) => shape.kind === 'promise' && shape.isRejected)
  const someMockFailed = others.some(hasFailed)
  return {
    call: call.node,
    answer,
    uses: usesOf(call.node),
    laterCalls: isOnlyAnswer ? laterCalls : [],
    mayThrow(node: ts.CallExpression) {
      const mockCalls = others.filter((other) => other.node === node)
      return mockCalls.length > 0 ? mockCalls.some(hasFailed) : isThrowExpected || someMockFailed
    },
  }
}
