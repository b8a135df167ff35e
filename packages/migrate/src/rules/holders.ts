// Finds the name by which the next statement can reach a double, and writes the double's answers there.
import ts from 'typescript'
import type { Link } from '../analysis/chains.js'
import { hoistedFunctionOf } from '../analysis/scopes.js'
import type { Double } from '../analysis/sites.js'
import {
  accessText,
  contains,
  isAssignment,
  isInList,
  isResultUnused,
  nameText,
  repeatableText,
  statementOf,
  withWrappers,
} from '../analysis/syntax.js'
import { starterOf, writeChain } from './answers.js'
import type { Writing } from './writing.js'

export interface Holder {
  /** Such as `deps.mailer.send`. */
  readonly path: string
  /** Such as `deps.mailer`. */
  readonly owner: string | undefined
  readonly statement: ts.Statement
}

/** The expression that makes a double, with the chain that follows it. */
export function wholeOf({ node, chain }: Double): ts.Expression {
  return chain.at(-1)?.call ?? node
}

export function holderOf(expression: ts.Expression, writing: Writing): Holder | undefined {
  const value = withWrappers(expression)
  const { parent } = value
  if (ts.isPropertyAssignment(parent) && parent.initializer === value) {
    const key = nameText(parent.name)
    // A later spread may override the member.
    const isFinal = !parent.parent.properties.some(
      (other) => other.pos > parent.pos && ts.isSpreadAssignment(other),
    )
    const outer = key && isFinal ? holderOf(parent.parent, writing) : undefined
    return (
      outer && {
        ...outer,
        path: accessText(outer.path, key as string, writing.editor.style.quote),
        owner: outer.path,
      }
    )
  }
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    const statement = parent.parent.parent
    const isLast =
      ts.isVariableStatement(statement) && statement.declarationList.declarations.at(-1) === parent
    return isLast && isInList(statement) ? { path: parent.name.text, owner: undefined, statement } : undefined
  }
  if (!isAssignment(parent) || parent.right !== value) return undefined
  const statement = statementOf(parent)
  const left = parent.left.getText()
  if (!statement || !(repeatableText(parent.left) || /^this\.\w+$/.test(left))) return undefined
  const owner = ts.isPropertyAccessExpression(parent.left) ? parent.left.expression.getText() : undefined
  return { path: left, owner, statement }
}

/** Moves the chain that follows the making of a double into a statement of its own. */
export function writeChainAfter(
  chain: readonly Link[],
  { path, owner, statement }: Holder,
  writing: Writing,
): void {
  const [first] = chain
  if (!first) return
  const isClass = writing.fallsBack('constructed', (writing.move.doubles[0] as Double).node)
  const text = isClass ? `${path}, ${writing.editor.style.quote('new()')}` : path
  const last = (chain.at(-1) as Link).call
  writing.editor.moveToStatementAfter(
    statement,
    `${starterOf(chain)}(${text})`,
    last,
    first.access.expression.end,
  )
  writeChain(chain, { text, owner, statement, isClass }, writing)
}

/** A variable that can be declared for a double that has no name, above the statement that makes the double. */
export interface NewVariable {
  readonly name: string
  readonly statement: ts.Statement
}

export function newVariableFor(double: Double, { file, suite }: Writing): NewVariable | undefined {
  const { node, chain, name = '' } = double
  const statement = ts.findAncestor(node, (outer) =>
    ts.isFunctionLike(outer) || ts.isClassLike(outer) ? 'quit' : isInList(outer),
  )
  const { doubles } = suite.sitesIn(file)
  // The chain around the double may itself go to another line.
  const isInAnotherChain = doubles.some(
    (other) =>
      other !== double &&
      contains(wholeOf(other), node) &&
      !(other.kind === 'spy' && isResultUnused(wholeOf(other))),
  )
  const isInAStub = ts.findAncestor(node, (outer) =>
    outer === statement ? 'quit' : file.isTruefakeCall(outer),
  )
  const needsOwner = chain.some((link) => link.name === 'mockReturnThis')
  if (
    !statement ||
    !isInList(statement) ||
    isInAnotherChain ||
    isInAStub ||
    needsOwner ||
    node.arguments.length > 0
  )
    return undefined
  if (hoistedFunctionOf(node, file) || !/^[A-Za-z_$][\w$]*$/.test(name)) return undefined

  const isFree = (text: string): boolean =>
    !isKeyword(text) &&
    !file.checker.resolveName(text, node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
  const earlier = doubles.filter(
    (other) => other.name === name && other.node.pos < node.pos && contains(statement.parent, other.node),
  )
  const suffix = earlier.length > 0 ? String(earlier.length + 1) : ''
  const free = [name + suffix, `${name}Fake${suffix}`].find(isFree)
  return free === undefined ? undefined : { name: free, statement }
}

function isKeyword(text: string): boolean {
  const kind = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text).scan()
  return (
    (kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord) ||
    text === 'await'
  )
}

/** `making` is the expression that makes the fake. */
export function writeInNewVariable(
  double: Double,
  { name, statement }: NewVariable,
  making: string,
  writing: Writing,
): void {
  const { editor } = writing
  const { node, chain } = double
  const whole = wholeOf(double)
  const { parent } = whole
  if (ts.isPropertyAssignment(parent) && parent.name.getText() === name)
    editor.replace(parent, '', parent.name.end, node.end)
  else editor.replace(node, name)
  const declaration = `const ${name} = ${making}${editor.style.semicolon}${editor.newLine(statement)}`
  editor.moveToStatementBefore(statement, `${declaration}${starterOf(chain)}(${name})`, whole, node.end)
  writeChain(chain, { text: name, owner: undefined, statement }, writing)
}
