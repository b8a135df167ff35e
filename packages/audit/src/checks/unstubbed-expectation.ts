// An expected value is the `undefined` of a mock with no stub, so it equals what any other call of that mock gives.
import ts from 'typescript'
import { testsOf, type Check } from '../finding.js'
import { describeCall } from '../source/calls.js'
import { placeOf } from '../source/sources.js'
import { contains, findAll, functionAround } from '../source/syntax.js'
import { asAssertion, type Assertion } from '../source/tests.js'
import { usesOf } from '../source/uses.js'

export const unstubbedExpectation: Check = {
  name: 'unstubbed-expectation',
  description: 'An expected value is undefined, because it comes from a mock with no stub',
  *find(evidence) {
    for (const call of evidence.calls) {
      const isUnstubbed =
        !call.stub && call.answers.length > 0 && call.answers.every(({ kind }) => kind === 'undefined')
      if (call.isInProduction || !isUnstubbed || ts.isNewExpression(call.node)) continue
      const use = usesOf(call.node).all.find(({ node }) => assertionExpecting(node))
      if (!use) continue
      const name = describeCall(call.node)
      const alike = evidence
        .callsIn(call.inTest ?? call.record)
        .find(
          (other) =>
            other.isInProduction &&
            !other.stub &&
            describeCall(other.node).endsWith(name.replace(/^.*\./, '')),
        )
      yield {
        at: placeOf(use.node),
        message: `The expected value comes from ${name}, a mock with no stub. It is undefined, so the assertion holds whatever the code passes to that mock.`,
        remedy: 'Stub the mock so that its answer depends on its arguments, or write the expected value out.',
        shownAt: alike && placeOf(alike.node),
        tests: testsOf(call.record, call.inTest),
        subject: name,
      }
    }
  },
}

/** The assertion that has the node among the arguments of its matcher. */
function assertionExpecting(node: ts.Node): Assertion | undefined {
  const statement =
    ts.findAncestor(node, (outer) => ts.isStatement(outer) || outer === functionAround(node)) ?? node
  return findAll(statement, ts.isCallExpression)
    .flatMap((call) => asAssertion(call) ?? [])
    .find(
      ({ args, isNegated }) =>
        !isNegated && args.some((arg) => contains(arg, node) && functionAround(arg) === functionAround(node)),
    )
}
