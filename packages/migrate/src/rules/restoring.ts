// truefake restores a member when its test ends, so a `mockRestore()` there can go. Elsewhere it becomes `restoreAll()`.
import ts from 'typescript'
import { runsOutsideTests, scopeOf } from '../analysis/scopes.js'
import type { Use } from '../analysis/sites.js'
import { descendants, isInList, statementOf } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import { hasComment } from '../text/style.js'
import { movingSpies } from './spy-variables.js'
import type { Writing } from './writing.js'

const PATCHES = /^(spy|stub|stubNext|replace|define|hide)$/

/** Statements that run none of the project's code. */
const HARMLESS = [
  // vi.useRealTimers()
  /^(vi|jest)\.\w+\(\);?$/,
  // other.mockRestore()
  /^[\w$.()]+\??\.mock(Restore|Reset|Clear)\(\);?$/,
  // process.env = saved
  /^[^()]*$/,
  // expect(result).toBe(1)
  /^expect\([^()]*\)[\w.]+\([^()]*\);?$/,
]

export function writeRestore({ node }: Use, writing: Writing): void {
  const { editor, file, move } = writing
  const statement = statementOf(node)
  const scope = scopeOf(node)
  const spies = movingSpies(writing)
  const lastingSpies = spies.filter((spy) => runsOutsideTests(spy.node))
  // `restoreAll()` also takes off the patches of truefake's that the file has already.
  const patches = descendants(file.source, ts.isCallExpression).filter(
    (call) => PATCHES.test(file.importedAs(call.expression)?.name ?? '') && file.isTruefakeCall(call),
  )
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
    if (wouldLeaveAGap && lastingSpies.length === 0 && !patches.some(runsOutsideTests))
      return writeRestoreAll()
    if (statement) return editor.removeStatement(statement)
  }
  const others = [...patches, ...spies.filter((spy) => !move.doubles.includes(spy)).map((spy) => spy.node)]
  if (!others.some((other) => scopeOf(other).kind !== 'test' || scopeOf(other).node === scope.node))
    return writeRestoreAll()
  const message =
    'This restores one spy while others stay, and restoreAll() would restore them all. Move the rest of the test into a test of its own.'
  throw new Leave(node, GUIDE.restore, message)
}

function previousStatement(statement: ts.Statement): ts.Statement | undefined {
  const siblings = (statement.parent as ts.Block).statements
  return siblings[siblings.indexOf(statement) - 1]
}

/** Whether only statements follow, up to the end of the test or the hook, that can't reach the watched member. */
function isLastOfItsScope(node: ts.Node, scope: ts.Node): boolean {
  if (node === scope) return true
  const later = isInList(node) ? (node.parent as ts.Block).statements.filter(({ pos }) => pos > node.pos) : []
  const isHarmless = (statement: ts.Statement): boolean =>
    HARMLESS.some((form) => form.test(statement.getText()))
  return later.every(isHarmless) && isLastOfItsScope(node.parent, scope)
}
