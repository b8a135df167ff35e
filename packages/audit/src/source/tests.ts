// The syntax of tests and of their assertions.
import ts from 'typescript'
import type { TestRecord } from '../records.js'
import type { Sources } from './sources.js'
import { findAll, isFunctionLiteral, isWrapper } from './syntax.js'
import { declarationOf } from './variables.js'

/** One chain such as `expect(save).not.toHaveBeenCalled()`. */
export interface Assertion {
  /** The call of `expect`. */
  readonly start: ts.CallExpression
  readonly subject: ts.Expression | undefined
  /** The names after `expect(…)`, such as `rejects`, `not` and the matcher. */
  readonly words: readonly string[]
  /** The first of those that is called, with its arguments. */
  readonly matcher: string
  readonly args: readonly ts.Expression[]
  readonly isNegated: boolean
}

const RUNNERS_MODULE = /^(vitest|@jest\/globals)$/

/** The function that a test runs, if it is written in the call of `test` or `it`. */
export function bodyOf(
  test: TestRecord | undefined,
  sources: Sources,
): ts.FunctionLikeDeclaration | undefined {
  // The place of `test.each(table)(name, body)` is that of any part of it, in one runner or another.
  for (let node = test?.at && sources.nodeAt(test.at); node && !ts.isStatement(node); node = node.parent) {
    const body = ts.isCallExpression(node) && node.arguments.slice(1).find(isFunctionLiteral)
    if (body) return body
  }
  return undefined
}

export function assertionsIn(node: ts.Node): Assertion[] {
  return findAll(node, ts.isCallExpression).flatMap((call) => asAssertion(call) ?? [])
}

/** Reads the chain that starts at a call of the runner's `expect`. */
export function asAssertion(start: ts.CallExpression): Assertion | undefined {
  if (!isRunnersExpect(start.expression)) return undefined
  const words: string[] = []
  let matcher: { name: string; args: readonly ts.Expression[] } | undefined
  for (let node: ts.Node = start; ; node = node.parent) {
    const { parent } = node
    if (ts.isPropertyAccessExpression(parent)) words.push(parent.name.text)
    else if (ts.isCallExpression(parent) && parent.expression === node) {
      matcher ??= { name: words.at(-1) ?? '', args: parent.arguments }
    } else if (!isWrapper(parent)) break
  }
  const { name = words.at(-1) ?? '', args = [] } = matcher ?? {}
  return { start, subject: start.arguments[0], words, matcher: name, args, isNegated: words.includes('not') }
}

/** `expect` or `expect.soft`, if it is the global, the runner's export, or a parameter from Vitest's test context. */
function isRunnersExpect(callee: ts.Expression): boolean {
  const name =
    ts.isPropertyAccessExpression(callee) && callee.name.text === 'soft' ? callee.expression : callee
  if (!ts.isIdentifier(name) || name.text !== 'expect') return false
  const declaration = declarationOf(name)
  if (!declaration || ts.findAncestor(declaration, ts.isParameter)) return true
  const statement = ts.findAncestor(declaration, ts.isStatement) ?? declaration
  return findAll(statement, ts.isStringLiteral).some(({ text }) => RUNNERS_MODULE.test(text))
}

export function expectsThrow({ words, matcher, isNegated }: Assertion): boolean {
  return words.includes('rejects') || (matcher.startsWith('toThrow') && !isNegated)
}
