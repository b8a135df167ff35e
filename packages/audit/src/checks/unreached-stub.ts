// A test's own stub never answers, and the test's assertions would hold whatever the code did instead.
import ts from 'typescript'
import type { Evidence } from '../evidence.js'
import { testsOf, type Check } from '../finding.js'
import type { FileRecord, StubRecord } from '../records.js'
import { callAt } from '../source/calls.js'
import { calleeName, contains, findAll, literalValue, quote, unwrap } from '../source/syntax.js'
import { assertionsIn, bodyOf, type Assertion } from '../source/tests.js'

export const unreachedStub: Check = {
  name: 'unreached-stub',
  description: "A test's own stub never answers, and its assertions hold anyway",
  *find(evidence) {
    for (const record of evidence.records.filter(({ hearsAssertions }) => hearsAssertions)) {
      const answering = new Set(
        record.stubs.filter((stub) => stub.hasAnswered && stub.test !== undefined).map(keyOf),
      )
      for (const [index, test] of record.tests.entries()) {
        const idle = record.stubs.filter((stub) => stub.test === index && !answering.has(keyOf(stub)))
        const body = idle.length > 0 && test.status === 'passed' ? bodyOf(test, evidence.sources) : undefined
        const assertions = body && weakAssertionsOf(record, index, body, evidence)
        if (!body || !assertions) continue

        const stubbing = idle
          .map((stub) => callAt(evidence.sources.nodeAt(stub.at)))
          .map((call) => (call && ts.isCallExpression(call) && contains(body, call) ? call : undefined))
        const at = stubbing.findIndex(
          (call) => call && arrangesFailure(call) && !isAssertedUncalled(call, assertions),
        )
        const [stub, call] = [idle[at], stubbing[at]]
        if (!stub || !call) continue
        yield {
          at: stub.at,
          message:
            'The code never gets this answer, and what the test asserts would hold if the code did nothing, or failed for any reason.',
          remedy:
            'Arrange the test so that the code reaches this call, and assert on a result that only this case gives.',
          shownAt: evidence.callsIn(test).findLast(({ isInProduction }) => isInProduction)?.callers[0],
          tests: testsOf(record, test),
          subject: `${test.name}: ${quote(call.expression)}`,
        }
      }
    }
  },
}

/** The rows of `test.each` share their lines, and a stub that answers in one row is not idle. */
function keyOf({ at }: StubRecord): string {
  return `${at.file}:${at.line}:${at.column}`
}

/** The test's assertions, if it has some, they are all in its body, and they are all weak. */
function weakAssertionsOf(
  record: FileRecord,
  test: number,
  body: ts.Node,
  { sources }: Evidence,
): Assertion[] | undefined {
  const assertions = assertionsIn(body)
  const ran = record.assertions.filter((assertion) => assertion.test === test)
  const areAllWritten = ran.every(({ at }) =>
    assertions.some(({ start }) => contains(start, at && sources.nodeAt(at))),
  )
  const hasOtherKind = findAll(body, ts.isIdentifier).some(({ text }) =>
    /^(assert|verify|(get|find)(All)?By)/.test(text),
  )
  return ran.length > 0 && areAllWritten && !hasOtherKind && assertions.every(isWeak) ? assertions : undefined
}

/** Whether an assertion holds if the code does nothing, or throws anything. */
function isWeak({ matcher, args, words, isNegated }: Assertion): boolean {
  if (/^to(HaveBeen|Be)Called|^toHaveReceived/.test(matcher)) {
    return isNegated || words.includes('never') || (matcher.endsWith('Times') && args[0]?.getText() === '0')
  }
  if (/^toThrow(Error)?$/.test(matcher))
    return isNegated || args.length === 0 || args[0]?.getText() === 'Error'
  if (words.includes('rejects'))
    return ['toBeDefined', 'toBeTruthy'].includes(matcher) || args[0]?.getText() === 'Error'
  return !isNegated && matcher === 'toBeUndefined'
}

/**
 * Whether a stub throws, rejects, or answers that there is nothing. Such a stub is what its test is about. Any other
 * may only prepare the path that the test shows the code not to take.
 */
function arrangesFailure(call: ts.CallExpression): boolean {
  const name = calleeName(call) ?? ''
  if (/Reject|Throw/.test(name)) return true
  const [given] = call.arguments
  if (!given) return false
  if (/^(mockReturnValue|mockResolvedValue|andReturn|andResolve)/.test(name)) {
    const answer = unwrap(given)
    const literal = literalValue(answer)
    return literal ? literal.value === null || literal.value === false : answer.getText() === '[]'
  }
  return findAll(given, ts.isThrowStatement).length > 0 || given.getText().includes('Promise.reject')
}

/** In `save.mockRejectedValue(error); …; expect(save).not.toHaveBeenCalled()`, the stub is not meant to answer. */
function isAssertedUncalled(call: ts.CallExpression, assertions: readonly Assertion[]): boolean {
  const statement = ts.findAncestor(call, ts.isStatement) ?? call
  const property = ts.findAncestor(call, (node) =>
    node === statement ? 'quit' : ts.isPropertyAssignment(node),
  )
  const words = new Set((property ?? statement).getText().match(/[\w$]+/g))
  return assertions.some(({ matcher, subject, args }) => {
    if (!/Called|Received/.test(matcher)) return false
    const member = matcher === 'toHaveReceived' ? args[0] : subject
    return words.has(
      member
        ?.getText()
        .match(/[\w$]+/g)
        ?.at(-1) ?? '',
    )
  })
}
