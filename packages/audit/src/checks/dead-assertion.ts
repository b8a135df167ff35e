// An assertion in a passing test never ran.
import ts from 'typescript'
import type { Evidence } from '../evidence.js'
import { testsOf, type Check } from '../finding.js'
import type { FileRecord, TestRecord } from '../records.js'
import { placeOf } from '../source/sources.js'
import { contains, findAll, functionAround, literalValue, quote } from '../source/syntax.js'
import { assertionsIn, bodyOf, type Assertion } from '../source/tests.js'
import { declarationOf } from '../source/variables.js'

export const deadAssertion: Check = {
  name: 'dead-assertion',
  description: 'An assertion in a passing test never runs',
  *find(evidence) {
    // With `projects`, a file may run several times, and an assertion is alive if it ran in any.
    for (const file of new Set(evidence.records.map((record) => record.file))) {
      const records = evidence.records.filter((record) => record.file === file)
      if (!records.every(({ hearsAssertions }) => hearsAssertions)) continue
      const ran = records.flatMap(({ assertions }) =>
        assertions.flatMap(({ at }) => (at && evidence.sources.nodeAt(at)) ?? []),
      )
      const hasRun = ({ start }: Assertion): boolean => ran.some((node) => contains(start, node))

      for (const [body, tests] of testsByBody(records, evidence)) {
        if (!tests.every(({ status }) => status === 'passed')) continue
        const assertions = assertionsIn(body)
        const alive = assertions.filter(hasRun)
        const dead = assertions.find((assertion) => !hasRun(assertion) && !isExcused(assertion, body, alive))
        if (!dead) continue
        yield {
          at: placeOf(dead.start),
          ...explain(dead, body),
          tests: tests.flatMap((test) => testsOf(records[0] as FileRecord, test)),
          subject: `${tests[0]?.name}: ${quote(dead.start)}`,
        }
      }
    }
  },
}

/** The rows of `test.each`, and tests that a loop defines, share a body. */
function testsByBody(records: readonly FileRecord[], { sources }: Evidence): Map<ts.Node, TestRecord[]> {
  const bodies = new Map<ts.Node, TestRecord[]>()
  for (const test of records.flatMap(({ tests }) => tests)) {
    const body = bodyOf(test, sources)
    if (body) bodies.set(body, [...(bodies.get(body) ?? []), test])
  }
  return bodies
}

function ancestorsOf({ start }: Assertion, body: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = []
  for (let node = start.parent; node !== body; node = node.parent) ancestors.push(node)
  return ancestors
}

/** Whether the test's author can have meant the assertion not to run. */
function isExcused(assertion: Assertion, body: ts.Node, alive: readonly Assertion[]): boolean {
  const ancestors = ancestorsOf(assertion, body)
  const isAlive = (node: ts.Node | undefined): boolean =>
    node !== undefined && alive.some(({ start }) => contains(node, start))
  const earlyReturns = findAll(body, ts.isReturnStatement).filter(
    (exit) => exit.end <= assertion.start.pos && contains(functionAround(exit), assertion.start),
  )
  const conditions = [
    ...ancestors,
    ...earlyReturns.flatMap((exit) => ts.findAncestor(exit, ts.isIfStatement) ?? []),
  ].flatMap(conditionOf)
  return (
    failsIfReached(assertion, ancestors) ||
    conditions.some((condition) => dependsOnSurroundings(condition, body)) ||
    // The test accepts either of two outcomes, and asserted on the other.
    ancestors.some(
      (node) =>
        ts.isIfStatement(node) &&
        node.elseStatement &&
        isAlive(node.thenStatement) !== isAlive(node.elseStatement),
    ) ||
    ancestors.some((node) => ts.isCaseBlock(node) && isAlive(node)) ||
    ancestors.some(
      (node) =>
        ts.isTryStatement(node) && contains(node.tryBlock, assertion.start) && isAlive(node.catchClause),
    ) ||
    // "No line of the log has the secret" is true of an empty log.
    (assertion.isNegated && ancestors.some(isLoop))
  )
}

/** Such as `expect(true).toBe(false)`, or `expect(error).toBeUndefined()` in a `catch`. */
function failsIfReached(
  { subject, matcher, isNegated, args }: Assertion,
  ancestors: readonly ts.Node[],
): boolean {
  if (!subject || literalValue(subject)) return true
  const expectsNothing = isNegated
    ? ['toBeDefined', 'toBeTruthy'].includes(matcher)
    : ['toBeUndefined', 'toBeNull', 'toBeFalsy'].includes(matcher) ||
      (args[0] !== undefined && ['null', 'undefined'].includes(args[0].getText()))
  return expectsNothing && ancestors.some((node) => ts.isCatchClause(node) || ts.isFunctionLike(node))
}

function conditionOf(node: ts.Node): ts.Expression[] {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return [node.expression]
  return ts.isConditionalExpression(node) ? [node.condition] : []
}

/** A condition on the platform, on a row of `test.each`, or on anything else but what the test itself has produced. */
function dependsOnSurroundings(condition: ts.Node, body: ts.Node): boolean {
  if (/\bprocess\.|\bplatform\b|import\.meta/.test(condition.getText())) return true
  const own = findAll(condition, ts.isIdentifier)
    .map(declarationOf)
    .filter(
      (declaration) =>
        declaration &&
        contains(body, declaration) &&
        ts.findAncestor(declaration, ts.isParameter)?.parent !== body,
    )
  if (own.length === 0) return !/\.mock\./.test(condition.getText())
  return own.some((declaration) =>
    /\bprocess\.(platform|env|version|arch)|\bplatform\(/.test(declaration?.getText() ?? ''),
  )
}

function isLoop(node: ts.Node): boolean {
  return (
    ts.isIterationStatement(node, false) ||
    (ts.isCallExpression(node) && /\.forEach$/.test(node.expression.getText()))
  )
}

function explain(assertion: Assertion, body: ts.Node): { message: string; remedy: string } {
  const guard = ancestorsOf(assertion, body).find(
    (node) =>
      ts.isCatchClause(node) ||
      ts.isIfStatement(node) ||
      isLoop(node) ||
      (ts.isFunctionLike(node) && !isLoop(node.parent)),
  )
  const never = 'This assertion never runs'
  if (!guard)
    return {
      message: `${never}: the test ends or throws before it.`,
      remedy: 'Move the assertion to a line that the test reaches, or delete it.',
    }
  if (ts.isCatchClause(guard)) {
    return {
      message: `${never}: nothing throws in its try.`,
      remedy: 'If the code should throw, assert that with toThrow or rejects. If not, delete the try.',
    }
  }
  if (ts.isIfStatement(guard))
    return {
      message: `${never}: the test doesn't take its branch.`,
      remedy: 'Assert on the condition, in place of the if.',
    }
  if (isLoop(guard))
    return { message: `${never}: its loop has no item.`, remedy: 'Assert on the number of items too.' }
  return {
    message: `${never}: nothing calls the function that holds it.`,
    remedy: 'Assert after the code has run, and wait for it if it is async.',
  }
}
