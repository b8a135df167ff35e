// `vi.spyOn(o, 'run')` becomes `spy(o, 'run')` or `stub(o, 'run')`. A variable that held the spy gives way to `o.run`.
import ts from 'typescript'
import { chainOn } from '../analysis/chains.js'
import { runsOutsideTests, scopeOf } from '../analysis/scopes.js'
import type { Double, Use } from '../analysis/sites.js'
import {
  accessText,
  isAssignment,
  isInList,
  isPrototype,
  isResultUnused,
  nameText,
  rootOfPath,
  statementOf,
  withWrappers,
} from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import { hasComment } from '../text/style.js'
import { starterOf, writeChain } from './answers.js'
import { holderOf, wholeOf, writeChainAfter } from './holders.js'
import type { Writing } from './writing.js'

/** A variable that holds only spies on one member, and can be replaced by that member wherever it is used. */
interface SpyVariable {
  readonly declaration: ts.VariableDeclaration
  readonly spies: readonly Double[]
  readonly reads: readonly ts.Identifier[]
}

export function writeSpy(double: Double, writing: Writing): void {
  const { editor } = writing
  const { node, chain } = double
  const [object, key, accessor] = node.arguments
  const whole = wholeOf(double)
  writing.claim(whole, accessor ? GUIDE.getter : GUIDE.spy)
  if (!object || !key) throw new Leave(node, GUIDE.spy, 'spyOn needs an object and the name of a member.')

  const name = accessor ? `${nameText(accessor)} ${double.name}` : undefined
  if (accessor && (!ts.isStringLiteralLike(key) || !ts.isStringLiteralLike(accessor)))
    throw new Leave(node, GUIDE.getter, 'The name of this property is not written out.')
  if (accessor && name) editor.replace(node, editor.style.quote(name), key.getStart(), accessor.end)
  const member = name ? editor.style.quote(name) : key.getText()

  const variable = spyVariableOf(double, writing)
  const reads = variable?.reads.filter(
    (read) => !/^\??\.mockRestore\(/.test(read.getSourceFile().text.slice(read.end)),
  )
  if (accessor && (variable ? reads?.length : !isResultUnused(whole))) {
    const message = `A getter or a setter is no function to pass around. Write stub(o, ${member}) and expect(o).toHaveReceived(${member}).`
    throw new Leave(reads?.[0] ?? node, GUIDE.getter, message)
  }
  const start = (text: string): void => editor.replace(node, text, node.getStart(), node.arguments.pos - 1)

  if (variable || isResultUnused(whole)) {
    const statement = variable ? dropVariable(double, variable, writing) : statementOf(whole)
    const owner = rootOfPath(object) && object.getText()
    start(chain.length > 0 ? starterOf(chain) : api('spy'))
    return writeChain(chain, { text: owner && `${owner}, ${member}`, owner, statement }, writing)
  }
  // `spy` gives the object, so the watched method is its member.
  const holder = holderOf(whole, writing)
  if (chain.length > 0 && !holder)
    throw new Leave(
      node,
      GUIDE.spy,
      'A stub gives no spy to pass on. Stub the member first, and then pass the member.',
    )
  start(api('spy'))
  editor.after(node, memberText('', double, writing))
  const owner = rootOfPath(object) && object.getText()
  if (holder)
    writeChainAfter(
      chain,
      { ...holder, owner, path: owner ? targetOf(double, writing) : holder.path },
      writing,
    )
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
function targetOf(spy: Double, writing: Writing): string {
  const [object, key] = spy.node.arguments
  return object && isPrototype(object)
    ? `${object.getText()}, ${key?.getText()}`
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
function memberText(object: string, { node, name }: Double, { editor }: Writing): string {
  const key = node.arguments[1] as ts.Expression
  if (ts.isStringLiteralLike(key)) return accessText(object, key.text, editor.style.quote)
  return `${object}[${name && !rootOfPath(key) ? editor.style.quote(name) : key.getText()}]`
}

function declarationFilledBy(spy: Double, { file }: Writing): ts.Declaration | undefined {
  const value = withWrappers(wholeOf(spy))
  const { parent } = value
  if (ts.isVariableDeclaration(parent)) return parent
  const isStatement = isAssignment(parent) && parent.right === value && statementOf(parent)
  return isStatement && ts.isIdentifier(parent.left) ? file.declarationOf(parent.left) : undefined
}

function spyVariableOf(spy: Double, writing: Writing): SpyVariable | undefined {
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
function dropVariable(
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
    if (/^\??\.mockRestore\(/.test(editor.text.slice(read.end))) continue
    editor.replace(read, chainOn(read).length > 0 ? targetOf(spy, writing) : watchedMember(spy, writing))
    writing.claim(read, GUIDE.spy)
  }
  return statement
}

/** truefake restores a member when its test ends, so `mockRestore()` there can go. Elsewhere it is `restoreAll()`. */
export function writeRestore({ node }: Use, writing: Writing): void {
  const { editor, move } = writing
  const statement = statementOf(node)
  const scope = scopeOf(node)
  const spies = movingSpies(writing)
  const lastingSpies = spies.filter((spy) => runsOutsideTests(spy.node))
  const writeRestoreAll = (): void => {
    const previous = statement && previousStatement(statement)
    const isRepeated =
      previous &&
      /^[\w$]+\??\.mockRestore\(\);?$/.test(previous.getText()) &&
      editor.isGoneAt(previous.getStart())
    if (statement && isRepeated && !hasComment(statement)) editor.removeStatement(statement)
    else editor.replace(node, `${api('restoreAll')}()`)
  }
  writing.claim(node, GUIDE.restore)
  if (scope.kind === 'afterAll') return writeRestoreAll()

  const isOwnLasting = move.doubles.some((spy) => lastingSpies.includes(spy))
  if (!isOwnLasting && scope.kind !== 'function' && isLastOfItsScope(statement ?? node, scope.node)) {
    // An empty `finally` and a comment on nothing would read as mistakes.
    const wouldLeaveAGap = !statement || hasComment(statement) || statement.parent.parent !== scope.node
    if (wouldLeaveAGap && lastingSpies.length === 0) return writeRestoreAll()
    if (statement) return editor.removeStatement(statement)
  }
  const others = spies.filter((spy) => !move.doubles.includes(spy))
  if (!others.some((spy) => scopeOf(spy.node).kind !== 'test' || scopeOf(spy.node).node === scope.node))
    return writeRestoreAll()
  const message =
    'This restores one spy while others stay, and restoreAll() would restore them all. Move the rest of the test into a test of its own.'
  throw new Leave(node, GUIDE.restore, message)
}

function previousStatement(statement: ts.Statement): ts.Statement | undefined {
  const siblings = (statement.parent as ts.Block).statements
  return siblings[siblings.indexOf(statement) - 1]
}

/** Whether only assertions and other clean-up of the runner's follow, which can't reach the watched member. */
function isLastOfItsScope(node: ts.Node, scope: ts.Node): boolean {
  if (node === scope) return true
  const siblings = isInList(node) ? (node.parent as ts.Block).statements : []
  const isHarmless = (statement: ts.Statement): boolean =>
    /^((vi|jest)\.\w+\(\)|[\w$.()]+\??\.mock(Restore|Reset|Clear)\(\)|[^()]*|expect\([^()]*\)[\w.]+\([^()]*\));?$/.test(
      statement.getText(),
    )
  return (
    siblings.filter(({ pos }) => pos > node.pos).every(isHarmless) && isLastOfItsScope(node.parent, scope)
  )
}
