// truefake gives no spy object, so a variable that held one gives way to the watched member: `run` becomes `o.run`.
import ts from 'typescript'
import { chainOn } from '../analysis/chains.js'
import type { Double } from '../analysis/sites.js'
import {
  accessText,
  isAssignment,
  isInList,
  isPrototype,
  repeatableText,
  rootOfPath,
  statementOf,
  unwrapped,
  withWrappers,
} from '../analysis/syntax.js'
import { GUIDE } from '../reason.js'
import { wholeOf } from './holders.js'
import type { Writing } from './writing.js'

/** A variable that holds only spies on one member, and can be replaced by that member wherever it is used. */
interface SpyVariable {
  readonly declaration: ts.VariableDeclaration
  readonly spies: readonly Double[]
  readonly reads: readonly ts.Identifier[]
}

/** The arguments of `stub` or `reset` for an expression: those for the watched member if it is a spy's variable. */
export function textWithoutSpyVariable(expression: ts.Expression, writing: Writing): string {
  const spy = spyBehind(expression, writing)
  return spy ? targetOf(spy, writing) : expression.getText()
}

export function spyBehind(expression: ts.Expression, writing: Writing): Double | undefined {
  const declaration = ts.isIdentifier(expression) && writing.file.declarationOf(expression)
  return declaration
    ? movingSpies(writing).find((spy) => spyVariableOf(spy, writing)?.declaration === declaration)
    : undefined
}

export function movingSpies({ suite, file }: Writing): Double[] {
  return suite.sitesIn(file).doubles.filter((double) => double.kind === 'spy' && suite.isMoving(double))
}

/** The arguments of `stub` for a spy. A method on a prototype serves many instances, so truefake wants its name. */
export function targetOf(spy: Double, writing: Writing): string {
  const [object, key] = spy.node.arguments
  return object && isPrototype(object)
    ? `${object.getText()}, ${key && unwrapped(key).getText()}`
    : watchedMember(spy, writing)
}

function watchedMember(spy: Double, writing: Writing): string {
  const object = spy.node.arguments[0] as ts.Expression
  return memberText(
    ts.isLeftHandSideExpression(object) ? object.getText() : `(${object.getText()})`,
    spy,
    writing,
  )
}

/** A key under a cast names a private member, which only brackets may read. */
export function memberText(object: string, { node, name }: Double, { editor }: Writing): string {
  const key = node.arguments[1] as ts.Expression
  if (ts.isStringLiteralLike(key)) return accessText(object, key.text, editor.style.quote)
  return `${object}[${name && !rootOfPath(key) ? editor.style.quote(name) : unwrapped(key).getText()}]`
}

function declarationFilledBy(spy: Double, { file }: Writing): ts.Declaration | undefined {
  const value = withWrappers(wholeOf(spy))
  const { parent } = value
  if (ts.isVariableDeclaration(parent)) return parent
  const isStatement = isAssignment(parent) && parent.right === value && statementOf(parent)
  return isStatement && ts.isIdentifier(parent.left) ? file.declarationOf(parent.left) : undefined
}

export function spyVariableOf(spy: Double, writing: Writing): SpyVariable | undefined {
  const { file, suite } = writing
  const declaration = declarationFilledBy(spy, writing)
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
    return undefined
  const statement = declaration.parent.parent
  const isAlone = ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1
  if (!isAlone || statement.modifiers || !isInList(statement)) return undefined

  const spies = suite
    .sitesIn(file)
    .doubles.filter((other) => other.kind === 'spy' && declarationFilledBy(other, writing) === declaration)
  const references = file.referencesTo(declaration)
  const reads = references.filter((name) => !(isAssignment(name.parent) && name.parent.left === name))
  const writes = references.length - reads.length + (declaration.initializer ? 1 : 0)
  const [object, key] = [...spy.node.arguments] as [ts.Expression, ts.Expression]
  const isReplaceable = (read: ts.Identifier): boolean =>
    file.isVisibleAt(object, read) &&
    (isRestored(read) || repeatableText(object) !== undefined) &&
    (!rootOfPath(key) || file.isVisibleAt(key, read)) &&
    !ts.isShorthandPropertyAssignment(read.parent) &&
    !ts.isTypeQueryNode(read.parent) &&
    !ts.isIfStatement(read.parent)
  const watchesTheSame = (other: Double): boolean =>
    watchedMember(other, writing) === watchedMember(spy, writing)
  const fits = writes === spies.length && spies.every(watchesTheSame) && reads.every(isReplaceable)
  return fits ? { declaration, spies, reads } : undefined
}

/** Gives the statement that made the spy. */
export function dropVariable(
  spy: Double,
  { declaration, spies, reads }: SpyVariable,
  writing: Writing,
): ts.Statement {
  const { editor } = writing
  const whole = wholeOf(spy)
  const value = withWrappers(whole)
  const statement = ts.findAncestor(value, isInList) as ts.Statement
  editor.replace(statement, '', statement.getStart(), whole.getStart())
  editor.pullUp(whole, statement)
  if (whole !== value) editor.replace(statement, '', whole.end, value.end)
  if (spy !== spies[0]) return statement

  if (!declaration.initializer) editor.removeStatement(declaration.parent.parent)
  for (const read of reads) {
    if (isRestored(read)) continue
    editor.replace(read, chainOn(read).length > 0 ? targetOf(spy, writing) : watchedMember(spy, writing))
    writing.claim(read, GUIDE.spy)
  }
  return statement
}

/** Whether the variable is read only to call `mockRestore` on it, which restoring.ts rewrites. */
export function isRestored(read: ts.Identifier): boolean {
  return chainOn(read)[0]?.name === 'mockRestore'
}
