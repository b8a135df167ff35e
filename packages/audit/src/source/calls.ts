// Finds the call that a frame of a stack points at.
import ts from 'typescript'
import { functionAround, isAsync, isWrapper, quote, unwrap } from './syntax.js'

export type CallLike = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression

export function isCallLike(node: ts.Node): node is CallLike {
  return ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node)
}

export function calleeOf(call: CallLike): ts.Expression {
  return ts.isTaggedTemplateExpression(call) ? call.tag : call.expression
}

/** A frame points at the last name of the callee, or at the opening bracket. Gives nothing where that leaves a doubt. */
export function callAt(node: ts.Node | undefined): CallLike | undefined {
  if (!node) return undefined
  if (isCallLike(node)) return isCalledInTurn(node) ? undefined : node
  const { parent } = node
  if (!parent) return undefined
  if (isCallLike(parent)) return calleeOf(parent) === node ? callAt(parent) : undefined
  const isEndOfCallee =
    isWrapper(parent) ||
    (ts.isPropertyAccessExpression(parent) &&
      (parent.name === node || !isCallLike(unwrap(parent.expression)))) ||
    ts.isElementAccessExpression(parent)
  return isEndOfCallee ? callAt(parent) : undefined
}

/** In `handlerFor()(event)`, a source map may give the two calls one position. */
function isCalledInTurn(node: ts.Node): boolean {
  const { parent } = node
  return isWrapper(parent) ? isCalledInTurn(parent) : isCallLike(parent) && calleeOf(parent) === node
}

/** Whether a function returns the call's value: `unchanged`, or `perhaps awaited` and in a promise of its own. */
export function isReturned(node: ts.Node, how: 'unchanged' | 'perhaps awaited'): boolean {
  const { parent } = node
  if (isWrapper(parent) || ts.isAwaitExpression(parent)) return isReturned(parent, how)
  const isResult = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)
  return isResult && (how === 'perhaps awaited' || !isAsync(functionAround(node)))
}

/** Such as `this.users.find(…)`. */
export function describeCall(call: CallLike): string {
  return `${ts.isNewExpression(call) ? 'new ' : ''}${quote(unwrap(calleeOf(call)))}(…)`
}
