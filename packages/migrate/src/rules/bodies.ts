// Decides whether the answer of `vi.fn().mockReturnValue(x)` becomes the fake's body, as in `() => x`, and writes that body.
import ts from 'typescript'
import type { Link } from '../analysis/chains.js'
import { hoistedFunctionOf, scopeOf } from '../analysis/scopes.js'
import type { Double } from '../analysis/sites.js'
import { descendants, isTypeScript, rootOfPath, unwrapped, withWrappers } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { allowPartial, isAnswer, isClassBody, isOnce, resultsOf, usesThis } from './answers.js'
import type { Holder } from './holders.js'
import type { Writing } from './writing.js'

/** The text on each side of the code that a fake's body keeps. */
export interface Body {
  readonly open: string
  readonly kept: ts.Expression | undefined
  readonly close: string
}

/**
 * The answer that becomes the fake's body, if the chain doesn't go into a statement of its own. A body evaluates its
 * answer at each call, so an answer that would be built anew goes into a `stub` where the fake has a name to stub it by.
 */
export function answerForBody(
  double: Double,
  holder: Holder | undefined,
  canGetVariable: boolean,
  writing: Writing,
): Link | undefined {
  const { node, chain } = double
  const [link] = chain
  if (!link) return undefined
  const obstacle = obstacleToBody(double, link, writing)
  if (obstacle && !holder && !canGetVariable)
    throw new Leave(
      node,
      GUIDE.literal,
      `${obstacle}, and the mock has no name to stub it by. Put the mock in a variable first.`,
    )
  if (obstacle) return undefined

  const [argument] = link.call.arguments
  const needsInstance =
    link.name === 'mockImplementation' && argument && (isClassBody(argument) || usesThis(argument))
  const lacksOwner = link.name === 'mockReturnThis' && holder?.owner === undefined
  if (needsInstance || lacksOwner || (!holder && !canGetVariable)) return link

  if (!holder) return runsCode(link, writing) || writing.fallsBack('other place', node) ? undefined : link
  return readsBetterAsBody(double, link, holder, writing) !== writing.fallsBack('other place', node)
    ? link
    : undefined
}

function readsBetterAsBody({ node }: Double, link: Link, holder: Holder, writing: Writing): boolean {
  // A stub in a module's factory would end with the test that first imports the module.
  if (hoistedFunctionOf(node, writing.file) || link.name === 'mockImplementation') return true
  const isMember = holder.owner !== undefined && ts.isPropertyAssignment(withWrappers(link.call).parent)
  return isMember && link.name !== 'mockReturnThis' && !rebuiltBy(link, writing)
}

/** Why a body can't take the place of a chain, as the start of a sentence. */
function obstacleToBody({ node, chain }: Double, link: Link, writing: Writing): string | undefined {
  if (chain.length > 1 || node.arguments.length > 0 || !isAnswer(link) || isOnce(link))
    return 'Its answers need a stub'
  const rebuilt = rebuiltBy(link, writing)
  return rebuilt && obstacleToRebuilding(rebuilt, writing)
}

/** The answer of a link, if a body would build it anew at each call. */
function rebuiltBy({ name, call }: Link, writing: Writing): ts.Expression | undefined {
  const [answer] = call.arguments
  return answer && name !== 'mockImplementation' && !isConstant(answer, writing) ? answer : undefined
}

/** Whether building an answer may run the project's code, which a body would then run at another time. */
function runsCode(link: Link, writing: Writing): boolean {
  const rebuilt = link.name !== 'mockRejectedValue' && rebuiltBy(link, writing)
  return rebuilt
    ? evaluatedNodes(rebuilt, ts.isCallOrNewExpression).some((call) => !isMadeOfMocks(call, writing))
    : false
}

/** A literal, or a name that is never assigned again: a value that is the same at each call. */
function isConstant(answer: ts.Expression, writing: Writing): boolean {
  const value = unwrapped(answer)
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind
  if (ts.isPrefixUnaryExpression(value)) return ts.isNumericLiteral(value.operand)
  if (ts.isLiteralExpression(value)) return !ts.isRegularExpressionLiteral(value)
  if ([TrueKeyword, FalseKeyword, NullKeyword].includes(value.kind)) return true
  const root = rootOfPath(value)
  const declaration = root && writing.file.declarationOf(root)
  return root !== undefined && (!declaration || !writing.file.isReassigned(declaration))
}

/** The nodes of an expression that run when it is evaluated, and not later in a function that it has. */
function evaluatedNodes<T extends ts.Node>(
  expression: ts.Expression,
  isWanted: (node: ts.Node) => node is T,
): T[] {
  const scope = scopeOf(expression).node
  return descendants(expression, isWanted).filter((node) => scopeOf(node).node === scope)
}

/** Whether a call only makes or programs a mock. */
function isMadeOfMocks(call: ts.Node, { suite, file }: Writing): boolean {
  return suite
    .sitesIn(file)
    .doubles.some(({ node, chain }) => node === call || chain.some((link) => link.call === call))
}

function obstacleToRebuilding(answer: ts.Expression, { suite, file, hasProof }: Writing): string | undefined {
  if (evaluatedNodes(answer, ts.isAwaitExpression).length > 0) return 'Its answer is awaited'
  const madeInside = suite
    .sitesIn(file)
    .doubles.filter(({ node }) => answer.pos <= node.pos && node.end <= answer.end)
  // The uses of a fake are not followed, so it may have some.
  const hasFakes = evaluatedNodes(answer, ts.isCallExpression).some((call) => file.isTruefakeCall(call))
  if (
    hasFakes ||
    madeInside.some((double) =>
      suite.moveOf(double)?.uses.some((use) => use.value.root === double.value.root),
    )
  )
    return 'A body would make the mocks in its answer anew at each call'
  return hasProof
    ? undefined
    : 'A body would build its answer anew at each call, which only the proof can judge'
}

export function bodyOf(implementation: ts.Expression | undefined, writing: Writing): Body {
  if (implementation) allowPartial(resultsOf(implementation), implementation, writing)
  return { open: '', kept: implementation, close: '' }
}

export function bodyFor({ name, call }: Link, writing: Writing): Body {
  const [answer] = call.arguments
  if (name === 'mockImplementation') return bodyOf(answer, writing)
  if (name === 'mockReturnThis') {
    const open = `function (${isTypeScript(call) ? 'this: unknown' : ''}) { return this${writing.editor.style.semicolon} }`
    return { open, kept: undefined, close: '' }
  }
  const arrow = name === 'mockResolvedValue' ? 'async () => ' : '() => '
  if (name === 'mockRejectedValue')
    return { open: `${arrow}Promise.reject(${answer ? '' : ')'}`, kept: answer, close: ')' }
  if (name === 'mockThrow')
    return { open: `${arrow}{ throw `, kept: answer, close: `${writing.editor.style.semicolon} }` }
  if (!answer) return { open: `${arrow}undefined`, kept: undefined, close: '' }

  const region = withWrappers(call).parent
  const before = writing.editor.edits.length
  allowPartial([answer], ts.isPropertyAssignment(region) ? region : call, writing)
  const isWrapped = writing.editor.edits.length > before
  const needsParentheses = answer.getText().startsWith('{') && !isWrapped
  return { open: arrow + (needsParentheses ? '(' : ''), kept: answer, close: needsParentheses ? ')' : '' }
}
