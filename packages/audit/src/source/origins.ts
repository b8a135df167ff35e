// Follows a value back to the call that it came from.
import ts from 'typescript'
import { calleeOf, isCallLike, type CallLike } from './calls.js'
import { calleeName, isFunctionLiteral, isWrapper, isWrittenTo } from './syntax.js'
import { declarationOf, mentionsOf } from './variables.js'

const MOST_STEPS = 200

/**
 * The calls whose results a node holds, whole or in part, nearest first. `callers` are the calls on the stack, innermost
 * first: a parameter leads to the argument in the first of them.
 */
export function originsOf(start: ts.Node, callers: readonly (CallLike | undefined)[]): CallLike[] {
  const origins: CallLike[] = []
  let steps = 0

  function follow(node: ts.Node | undefined, depth: number): void {
    if (!node || steps++ > MOST_STEPS) return
    if (isCallLike(node)) {
      origins.push(node)
      return follow(calleeOf(node), depth)
    }
    if (ts.isIdentifier(node)) return followVariable(node, depth)
    if (ts.isBindingElement(node)) return follow(node.parent.parent, depth)
    if (ts.isParameter(node)) return followParameter(node, depth)
    if (ts.isVariableDeclaration(node)) {
      const loop = node.parent.parent
      return follow(ts.isForOfStatement(loop) ? loop.expression : node.initializer, depth)
    }
    if (
      isWrapper(node) ||
      ts.isAwaitExpression(node) ||
      ts.isSpreadElement(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node)
    ) {
      follow(node.expression, depth)
    }
  }

  function followVariable(name: ts.Identifier, depth: number): void {
    const assignment = mentionsOf(name).findLast(
      (mention) => isWrittenTo(mention) && mention.parent.end <= name.pos,
    )?.parent
    follow(assignment && ts.isBinaryExpression(assignment) ? assignment.right : declarationOf(name), depth)
  }

  function followParameter(parameter: ts.ParameterDeclaration, depth: number): void {
    const { parent: fn } = parameter
    // The callback of `load().then(…)` or `rows.map(…)` gets its value from what the method is called on.
    if (
      isFunctionLiteral(fn) &&
      ts.isCallExpression(fn.parent) &&
      ts.isPropertyAccessExpression(fn.parent.expression)
    ) {
      return calleeName(fn.parent) === 'catch' ? undefined : follow(fn.parent.expression, depth)
    }
    const caller = callers[depth]
    if (caller && !ts.isTaggedTemplateExpression(caller))
      follow(caller.arguments?.[fn.parameters.indexOf(parameter)], depth + 1)
  }

  follow(start, 0)
  return origins
}

/** The value that the engine could not read, call or iterate, from the node at the place of its error. */
export function crashedValue(node: ts.Node): ts.Node {
  const { parent } = node
  if (!parent) return node
  if (
    ts.isPropertyAccessExpression(parent) ||
    ts.isBindingElement(parent) ||
    ts.isVariableDeclaration(parent)
  )
    return crashedValue(parent)
  if (ts.isObjectBindingPattern(parent) || ts.isArrayBindingPattern(parent) || ts.isParameter(parent))
    return crashedValue(parent)
  if (isCallLike(parent) && calleeOf(parent) === node) return crashedValue(parent)
  // Babel and swc place the error of a destructuring at the start of its statement.
  if (ts.isVariableDeclarationList(node)) return node.declarations[0] ?? node
  return ts.isForOfStatement(node) ? node.expression : node
}
