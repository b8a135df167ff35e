// `vi.fn()` becomes `fakeFunction('name')`. Among the members of a fake, it becomes a plain method.
import ts from 'typescript'
import type { Link } from '../analysis/chains.js'
import { hoistedFunctionOf, scopeOf } from '../analysis/scopes.js'
import type { Double } from '../analysis/sites.js'
import { descendants, isTypeScript, rootOfPath, unwrapped, withWrappers } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import { allowPartial, isAnswer, isClassBody, isOnce, resultsOf, usesThis } from './answers.js'
import {
  holderOf,
  newVariableFor,
  wholeOf,
  writeChainAfter,
  writeInNewVariable,
  type Holder,
} from './holders.js'
import { isGivenToFake } from './literals.js'
import { functionTypeOf } from './types.js'
import type { Writing } from './writing.js'

/** The text on each side of the code that a fake's body keeps. */
interface Body {
  readonly open: string
  readonly kept: ts.Expression | undefined
  readonly close: string
}

export function writeFunction(double: Double, writing: Writing): void {
  const { editor } = writing
  const { node, chain } = double
  const whole = wholeOf(double)
  const member = withWrappers(whole).parent
  writing.claim(
    ts.isExpressionStatement(member) || ts.isCallOrNewExpression(member) ? whole : member,
    GUIDE.function,
  )

  const holder = holderOf(whole, writing)
  const variable = holder || chain.length === 0 ? undefined : newVariableFor(double, writing)
  const answer = answerForBody(double, holder, variable !== undefined, writing)
  const type = functionTypeOf(node, writing)
  const maker = `${api('fakeFunction')}${type ? `<${type}>` : ''}`
  const name = double.name === undefined ? '' : editor.style.quote(double.name)
  if (variable && !answer) return writeInNewVariable(double, variable, `${maker}(${name})`, writing)

  const body = answer ? bodyFor(answer, writing) : bodyOf(node.arguments[0], writing)
  const replaced = answer ? whole : node
  if (holder && !answer) writeChainAfter(chain, holder, writing)
  const factory = hoistedFunctionOf(node, writing.file)
  if (
    factory &&
    body.kept &&
    writing.runner === 'jest' &&
    writing.fallsBack('typed require', factory, { region: body.kept })
  )
    editor.typedFactories.add(factory)

  const isMethod = ts.isPropertyAssignment(member) && isGivenToFake(member.parent, writing)
  if (isMethod && !(body.kept && (isClassBody(body.kept) || usesThis(body.kept)))) {
    writing.claim(member, GUIDE.literal, answer !== undefined || body.kept !== undefined)
    return writeMethod(member, double, replaced, answer?.name === 'mockReturnThis', body, writing)
  }
  const separator = name && (body.kept || body.open) ? ', ' : ''
  writeAround(replaced, body, `${maker}(${name}${separator}`, ')', writing)
}

function writeMethod(
  member: ts.PropertyAssignment,
  { node, chain }: Double,
  replaced: ts.Expression,
  returnsThis: boolean,
  body: Body,
  writing: Writing,
): void {
  const { editor } = writing
  const whole = chain.at(-1)?.call ?? node
  if (whole.end < member.end) editor.replace(member, '', whole.end, member.end)
  if (body.kept || (body.open && !returnsThis)) {
    if (member.initializer.getStart() < whole.getStart())
      editor.replace(member, '', member.initializer.getStart(), whole.getStart())
    return writeAround(replaced, body, '', '', writing)
  }
  const statements = returnsThis ? `{ return this${editor.style.semicolon} }` : '{}'
  editor.replace(member, `() ${statements}`, member.name.end, replaced.end)
}

function writeAround(
  replaced: ts.Expression,
  body: Body,
  start: string,
  end: string,
  { editor }: Writing,
): void {
  if (!body.kept) return editor.replace(replaced, start + body.open + end)
  editor.around(replaced, body.kept, start + body.open, body.close + end)
  editor.pullUp(body.kept, replaced)
}

/**
 * The answer that becomes the fake's body, if the chain doesn't go into a statement of its own. A body evaluates its
 * answer at each call, so an answer that is built anew goes into a `stub` wherever one can be written.
 */
function answerForBody(
  double: Double,
  holder: Holder | undefined,
  canGetVariable: boolean,
  writing: Writing,
): Link | undefined {
  const { node, chain } = double
  const [link] = chain
  if (!link) return undefined
  const [argument] = link.call.arguments
  const fitsBody = chain.length === 1 && node.arguments.length === 0 && isAnswer(link) && !isOnce(link)
  const isImplementation = link.name === 'mockImplementation'
  if (fitsBody && isImplementation && argument && (isClassBody(argument) || usesThis(argument))) return link

  const isExact = isImplementation || !argument || isConstant(argument, writing)
  const obstacle = !fitsBody
    ? 'Its answers need a stub'
    : isExact
      ? undefined
      : obstacleToRebuilding(argument, writing)
  if (!holder) {
    const runsCode =
      !isExact &&
      link.name !== 'mockRejectedValue' &&
      evaluatedNodes(argument, ts.isCallOrNewExpression).some((call) => !isMadeOfMocks(call, writing))
    if (canGetVariable && (obstacle || runsCode || writing.fallsBack('other place', node))) return undefined
    if (!obstacle) return link
    throw new Leave(
      node,
      GUIDE.literal,
      `${obstacle}, and the mock has no name to stub it by. Put the mock in a variable first.`,
    )
  }
  if (obstacle) return undefined
  // A stub in a module's factory would end with the test that first imports the module.
  const isInFactory = hoistedFunctionOf(node, writing.file) !== undefined
  const isMember = holder.owner !== undefined && ts.isPropertyAssignment(withWrappers(link.call).parent)
  const prefersBody =
    isInFactory || isImplementation || (isExact && isMember && link.name !== 'mockReturnThis')
  const canStub = link.name !== 'mockReturnThis' || holder.owner !== undefined
  return !canStub || prefersBody !== writing.fallsBack('other place', node) ? link : undefined
}

/** A literal, a function, or a name that is never assigned again: a value that is the same at each call. */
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
  if (
    madeInside.some((double) =>
      suite.moveOf(double)?.uses.some((use) => use.value.root === double.value.root),
    )
  )
    return 'A body would make the mocks in its answer anew at each call'
  return hasProof
    ? undefined
    : 'A body would build its answer anew at each call, which only the proof can judge'
}

function bodyOf(implementation: ts.Expression | undefined, writing: Writing): Body {
  if (implementation) allowPartial(resultsOf(implementation), implementation, writing)
  return { open: '', kept: implementation, close: '' }
}

function bodyFor({ name, call }: Link, writing: Writing): Body {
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
