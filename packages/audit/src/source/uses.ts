// Follows an answer through the function that called for it, and says what that function does with each part.
import ts from 'typescript'
import type { Shape } from '../records.js'
import { calleeOf, isCallLike, type CallLike } from './calls.js'
import {
  calleeName,
  functionAround,
  isAsync,
  isFunctionLiteral,
  isWrapper,
  isWrittenTo,
  literalValue,
} from './syntax.js'
import { readsAfter } from './variables.js'

/** A step from a value to one of its parts: to a field by its name, to a promise's value, or to an array's items. */
export type Step = string | typeof AWAITED | typeof ITEM
export const AWAITED = Symbol('awaited')
export const ITEM = Symbol('item')

/**
 * - `tested`: a condition takes it as true or false.
 * - `defaulted`: the code allows for its absence, with `?.`, `??`, `||`, `typeof`, a default or a comparison with null.
 * - `compared`: the code only asks whether it is one given value, as in `status === 404`.
 * - `computed`: another operator, a template, a `switch` or a spread takes it.
 * - `passed`: it goes where this function can't follow it, as an argument, a result or a field of another object.
 */
export type UseKind = 'tested' | 'defaulted' | 'compared' | 'computed' | 'called' | 'passed' | 'written'

export interface Use {
  readonly kind: UseKind
  readonly path: readonly Step[]
  readonly node: ts.Node
}

export interface Uses {
  readonly all: readonly Use[]
  /** The part of the answer that each expression holds. */
  readonly paths: ReadonlyMap<ts.Node, readonly Step[]>
  /** The callbacks and loop bodies that run once the answer has a value or an item, with the path to that. */
  readonly bodies: ReadonlyMap<ts.Node, readonly Step[]>
}

const { SyntaxKind } = ts
const ITEM_CALLBACKS = ['map', 'flatMap', 'forEach', 'filter', 'find', 'findIndex', 'some', 'every']
const PREDICATE_CALLBACKS = ['filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some', 'every']
const EQUALITY = /^[=!]==?$/

const usesByCall = new WeakMap<CallLike, Uses>()

export function usesOf(call: CallLike): Uses {
  const uses = usesByCall.get(call) ?? new Follower(call)
  usesByCall.set(call, uses)
  return uses
}

class Follower implements Uses {
  readonly all: Use[] = []
  readonly paths = new Map<ts.Node, readonly Step[]>()
  readonly bodies = new Map<ts.Node, readonly Step[]>()

  constructor(call: CallLike) {
    this.follow(call, [])
  }

  private follow(node: ts.Node, path: readonly Step[]): void {
    if (this.paths.has(node)) return
    this.paths.set(node, path)
    const { parent } = node
    const use = (kind: UseKind): void => void this.all.push({ kind, path, node })

    if (isWrittenTo(node)) return use('written')
    if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return
    if (isWrapper(parent)) return this.follow(parent, path)
    if (ts.isAwaitExpression(parent)) return this.follow(parent, path.length === 0 ? [AWAITED] : path)
    if (ts.isVariableDeclaration(parent)) return this.bind(parent.name, parent, path)
    if (ts.isBinaryExpression(parent)) return this.followOperand(node, parent, path)
    if (
      (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) &&
      parent.expression === node
    ) {
      if (parent.questionDotToken) use('defaulted')
      return this.followMember(parent, path)
    }
    if (isCallLike(parent) && calleeOf(parent) === node) {
      return use(ts.isCallExpression(parent) && parent.questionDotToken ? 'defaulted' : 'called')
    }
    if (
      ts.isForOfStatement(parent) &&
      ts.isVariableDeclarationList(parent.initializer) &&
      !parent.awaitModifier
    ) {
      this.bodies.set(parent.statement, [...path, ITEM])
      for (const variable of parent.initializer.declarations)
        this.bind(variable.name, variable, [...path, ITEM])
      return use('computed')
    }
    if (isCondition(node)) return use('tested')
    if (ts.isTypeOfExpression(parent)) return use('defaulted')
    const isComputed =
      ts.isTemplateSpan(parent) ||
      ts.isSwitchStatement(parent) ||
      ts.isPrefixUnaryExpression(parent) ||
      ts.isSpreadElement(parent) ||
      ts.isSpreadAssignment(parent)
    use(isComputed ? 'computed' : 'passed')
  }

  private followOperand(node: ts.Node, operation: ts.BinaryExpression, path: readonly Step[]): void {
    const use = (kind: UseKind): void => void this.all.push({ kind, path, node })
    const { left, right, operatorToken } = operation
    switch (operatorToken.kind) {
      case SyntaxKind.EqualsToken:
        return ts.isIdentifier(left) ? this.bind(left, operation, path) : use('passed')
      case SyntaxKind.AmpersandAmpersandToken:
        return use(node === left || isInCondition(operation) ? 'tested' : 'passed')
      case SyntaxKind.BarBarToken:
      case SyntaxKind.QuestionQuestionToken:
        return use(isInCondition(operation) ? 'tested' : node === left ? 'defaulted' : 'passed')
      case SyntaxKind.InKeyword:
      case SyntaxKind.InstanceOfKeyword:
        return use('defaulted')
      default: {
        const other = literalValue(node === left ? right : left)
        if (!other || !EQUALITY.test(operatorToken.getText())) return use('computed')
        return use(other.value == null ? 'defaulted' : 'compared')
      }
    }
  }

  private followMember(
    access: ts.PropertyAccessExpression | ts.ElementAccessExpression,
    path: readonly Step[],
  ): void {
    const key = ts.isPropertyAccessExpression(access)
      ? access.name.text
      : literalValue(access.argumentExpression)?.value
    if (key === undefined) return void this.all.push({ kind: 'passed', path, node: access.expression })
    if (typeof key !== 'string') return this.follow(access, [...path, ITEM])

    const call =
      ts.isCallExpression(access.parent) && access.parent.expression === access ? access.parent : undefined
    if (call && path.length === 0 && (key === 'catch' || key === 'finally')) return this.follow(call, path)
    const step =
      key === 'then' && path.length === 0 ? AWAITED : ITEM_CALLBACKS.includes(key) ? ITEM : undefined
    const [callback] = call?.arguments ?? []
    if (step && callback && isFunctionLiteral(callback) && callback.parameters[0]) {
      this.bodies.set(callback, [...path, step])
      this.bind(callback.parameters[0].name, callback.parameters[0], [...path, step])
    }
    if (step !== AWAITED) this.follow(access, [...path, key])
  }

  private bind(name: ts.BindingName, assignment: ts.Node, path: readonly Step[]): void {
    if (ts.isIdentifier(name)) return readsAfter(name, assignment).forEach((read) => this.follow(read, path))
    this.all.push({ kind: 'computed', path, node: name })
    for (const element of name.elements) {
      if (!ts.isBindingElement(element) || element.dotDotDotToken) continue
      const key = element.propertyName ?? element.name
      const step = ts.isArrayBindingPattern(name)
        ? ITEM
        : ts.isIdentifier(key) || ts.isStringLiteral(key)
          ? key.text
          : undefined
      if (step === undefined) continue
      if (element.initializer) this.all.push({ kind: 'defaulted', path: [...path, step], node: element })
      else this.bind(element.name, assignment, [...path, step])
    }
  }
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return true
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken
  // The result of a callback such as that of `filter`.
  const callback =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? functionAround(node) : undefined
  return (
    callback?.parent !== undefined &&
    !isAsync(callback) &&
    ts.isCallExpression(callback.parent) &&
    PREDICATE_CALLBACKS.includes(calleeName(callback.parent) ?? '')
  )
}

function isInCondition(node: ts.Node): boolean {
  const { parent } = node
  const isLogical = ts.isBinaryExpression(parent) && ['&&', '||'].includes(parent.operatorToken.getText())
  return isWrapper(parent) || isLogical ? isInCondition(parent) : isCondition(node)
}

/** The parts of an answer at one step. An array gives several, and a part that wasn't recorded gives none. */
export function partsAt(shape: Shape, step: Step): readonly Shape[] {
  if (step === AWAITED) return shape.kind !== 'promise' ? [shape] : shape.value ? [shape.value] : []
  if (step === ITEM) return shape.kind === 'array' ? shape.items : []
  if (shape.kind === 'array' && step === 'length')
    return [shape.items.length === 0 ? { kind: 'number', value: 0 } : { kind: 'number' }]
  if (shape.kind !== 'object' || !shape.fields) return []
  return Object.hasOwn(shape.fields, step)
    ? [shape.fields[step] as Shape]
    : step in {}
      ? []
      : [{ kind: 'undefined' }]
}

/** Such as `user.roles[]`, or nothing for the answer itself. */
export function describePath(path: readonly Step[]): string {
  return path
    .map((step) => (step === AWAITED ? '' : step === ITEM ? '[]' : `.${step}`))
    .join('')
    .replace(/^\./, '')
}
