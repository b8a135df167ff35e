// Whether a use of an answer must have run. The audit measures no coverage, so it reasons from the code between the
// call and the use, from the answer, and from the other mocks that the test's run called. In doubt it says no.
import ts from 'typescript'
import type { Shape } from '../records.js'
import type { CallLike } from './calls.js'
import { contains, findAll, functionAround, isWrapper, literalValue, unwrap } from './syntax.js'
import { partsAt, type Step, type Uses } from './uses.js'

export interface Situation {
  readonly call: CallLike
  readonly answer: Shape
  readonly uses: Uses
  /** Calls that are known to have run after `call`, with this answer. */
  readonly laterCalls: readonly CallLike[]
  /** Whether a call may have thrown. */
  readonly mayThrow: (call: ts.CallExpression) => boolean
}

export function mustHaveRun(node: ts.Node, situation: Situation): boolean {
  const { call, laterCalls } = situation
  return (
    [call, ...laterCalls].some(
      (start) =>
        (start.end <= node.pos || contains(node, start)) &&
        isUnconditional(node, start, situation) &&
        !mayLeave(start, node, situation),
    ) || laterCalls.some((later) => later.end >= node.end && isUnconditional(node, later, situation))
  )
}

/** Whether the code always gets to `node`, once it has entered the innermost statement that holds `other` too. */
function isUnconditional(node: ts.Node, other: ts.Node, situation: Situation): boolean {
  return (
    contains(node, other) ||
    (entersChild(node, situation) === true && isUnconditional(node.parent, other, situation))
  )
}

/** Whether the parent of `node` runs it. Gives nothing if that isn't known. */
function entersChild(node: ts.Node, situation: Situation): boolean | undefined {
  const { parent } = node
  const path = situation.uses.bodies.get(node)
  if (path) return partsAtPath(situation.answer, path).length > 0 || undefined

  if (ts.isIfStatement(parent) && node !== parent.expression) {
    return same(truthOf(parent.expression, situation), node === parent.thenStatement)
  }
  if (ts.isConditionalExpression(parent) && node !== parent.condition) {
    return same(truthOf(parent.condition, situation), node === parent.whenTrue)
  }
  if (ts.isBinaryExpression(parent) && node === parent.right) {
    const operator = parent.operatorToken.getText()
    if (operator === '&&' || operator === '||')
      return same(truthOf(parent.left, situation), operator === '&&')
    if (/^(\?\?|&&|\|\|)=?$/.test(operator)) return undefined
  }
  const isDoubtful =
    ts.isFunctionLike(node) ||
    ts.isCatchClause(node) ||
    ts.isCaseOrDefaultClause(node) ||
    (ts.isIterationStatement(parent, false) && node === parent.statement) ||
    (ts.isCallChain(parent) && node !== parent.expression)
  return isDoubtful ? undefined : true
}

/** Whether something between the two nodes may have left the function or the loop. */
function mayLeave(start: ts.Node, node: ts.Node, situation: Situation): boolean {
  const isExit = (exit: ts.Node): exit is ts.Node =>
    ts.isReturnStatement(exit) ||
    ts.isThrowStatement(exit) ||
    ts.isBreakOrContinueStatement(exit) ||
    (ts.isCallExpression(exit) && exit !== situation.call && situation.mayThrow(exit))
  const common = ts.findAncestor(node, (ancestor) => contains(ancestor, start)) ?? node
  return findAll(common, isExit).some(
    (exit) =>
      exit.end >= start.end &&
      exit.end <= node.pos &&
      (contains(functionAround(exit), start) || contains(functionAround(exit), node)) &&
      !ts.findAncestor(exit, (inner) => (inner === common ? 'quit' : isRuledOut(inner, start, situation))),
  )
}

/** A branch that the answer rules out, or a `catch` around a call that answered. */
function isRuledOut(branch: ts.Node, start: ts.Node, situation: Situation): boolean {
  if (!ts.isCatchClause(branch)) return entersChild(branch, situation) === false
  return branch.parent.tryBlock.statements.length === 1 && contains(branch.parent.tryBlock, start)
}

function same(truth: boolean | undefined, wanted: boolean): boolean | undefined {
  return truth === undefined ? undefined : truth === wanted
}

/** What a condition on the answer comes to. */
function truthOf(condition: ts.Expression, situation: Situation): boolean | undefined {
  if (isWrapper(condition)) return truthOf(condition.expression, situation)
  if (ts.isPrefixUnaryExpression(condition) && condition.operator === ts.SyntaxKind.ExclamationToken) {
    return same(truthOf(condition.operand, situation), false)
  }
  if (!ts.isBinaryExpression(condition)) {
    const known = valueOf(condition, situation)
    return known && Boolean(known.value)
  }
  const operator = condition.operatorToken.getText()
  if (operator === '&&' || operator === '||') {
    const sides = [truthOf(condition.left, situation), truthOf(condition.right, situation)]
    const deciding = operator === '||'
    return sides.includes(deciding) ? deciding : sides.includes(undefined) ? undefined : !deciding
  }
  const [left, right] = [valueOf(condition.left, situation), valueOf(condition.right, situation)]
  if (!left || !right || !/^[=!]==?$/.test(operator)) return undefined
  const areEqual = operator.length === 3 ? left.value === right.value : left.value == right.value
  return areEqual === operator.startsWith('=')
}

/** The value of a literal or of a part of the answer. An object stands for any object. */
function valueOf(
  expression: ts.Expression,
  { uses, answer }: Situation,
): { readonly value: unknown } | undefined {
  const path = uses.paths.get(unwrap(expression))
  if (!path) return literalValue(expression)
  const [part, another] = partsAtPath(answer, path)
  if (!part || another || part.kind === 'unknown') return undefined
  if (part.kind === 'undefined' || part.kind === 'null')
    return { value: part.kind === 'null' ? null : undefined }
  if (['object', 'array', 'function', 'promise'].includes(part.kind)) return { value: {} }
  return 'value' in part ? { value: part.value } : undefined
}

function partsAtPath(answer: Shape, path: readonly Step[]): Shape[] {
  return path.reduce<Shape[]>((shapes, step) => shapes.flatMap((shape) => partsAt(shape, step)), [answer])
}
