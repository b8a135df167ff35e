// `vi.clearAllMocks()` and its kind don't reach fakes. Between tests they are needless, and inside a test each double
// gets a `clearCalls` or a `reset` of its own.
import ts from 'typescript'
import { runnersScopeOf, runsOutsideTests, scopeOf } from '../analysis/scopes.js'
import type { Use } from '../analysis/sites.js'
import type { Suite } from '../analysis/suite.js'
import { contains, descendants, repeatableText, rootOfPath, statementOf } from '../analysis/syntax.js'
import type { TestFile } from '../analysis/test-file.js'
import { GUIDE, Leave } from '../reason.js'
import { api, type Editor } from '../text/editor.js'
import { hasComment } from '../text/style.js'
import { movingSpies, spyBehind, textWithoutSpyVariable } from './spy-variables.js'
import type { Writing } from './writing.js'

const HOOK = /^(before|after)(Each|All)$/

export function clearingCallsIn(file: TestFile): ts.CallExpression[] {
  const clears = (call: ts.CallExpression): boolean =>
    /^(clear|reset|restore)AllMocks$/.test(file.mockerCall(call) ?? '')
  return descendants(file.source, ts.isCallExpression).filter(clears)
}

/** The statements that do for one move's doubles what `call` does for the runner's mocks. */
export function counterpartsOf(call: ts.CallExpression, writing: Writing): string[] {
  const { file, move } = writing
  const scope = runnersScopeOf(call)
  const name = file.mockerCall(call)
  if (name === 'restoreAllMocks') {
    const spies = movingSpies(writing).filter((spy) => move.doubles.includes(spy))
    const isNeeded =
      scope.kind === 'afterAll'
        ? spies.some(({ node }) => runsOutsideTests(node))
        : scope.kind === 'test' && spies.length > 0
    return isNeeded ? [`${api('restoreAll')}()`] : []
  }
  if (scope.kind !== 'test') return []

  const resets = name === 'resetAllMocks'
  const row = resets ? GUIDE.reset : GUIDE.clear
  const isMadeLater = move.doubles.every(({ node }) => contains(scope.node, node) && node.pos > call.pos)
  const appliesHere = ({ node }: { node: ts.Node }): boolean => {
    const other = runnersScopeOf(node)
    return other.node === scope.node || (other.kind !== 'test' && contains(scopeOf(other.node).node, call))
  }
  const isRead = ({ kind, node }: Use): boolean =>
    kind !== 'chain' && contains(scope.node, node) && node.pos > call.pos
  const wasStubbed = (use: Use): boolean =>
    use.kind === 'chain' && appliesHere(use) && !(contains(scope.node, use.node) && use.node.pos > call.pos)
  if (isMadeLater) return []
  if (
    resets &&
    move.doubles.some(
      (double) =>
        appliesHere(double) &&
        (double.chain.length > 0 || (double.kind === 'function' && double.node.arguments.length > 0)),
    )
  )
    throw new Leave(
      call,
      row,
      'resetAllMocks here takes away an answer that a mock was made with, and a fake would keep it. Stub the answer, and write reset.',
    )

  const affected = move.uses.filter(
    (use) => use.file === file && (isRead(use) || (resets && wasStubbed(use))),
  )
  return affected.map(({ subject }) => {
    const target = file.bare(subject)
    const path = spyBehind(target, writing)?.node.arguments[0] ?? target
    const root = rootOfPath(path)
    const declaration = root && file.declarationOf(root)
    const isDeclaredLater = declaration && contains(scope.node, declaration) && declaration.pos > call.pos
    if (!statementOf(call) || !repeatableText(path) || !file.isVisibleAt(path, call) || isDeclaredLater)
      throw new Leave(
        call,
        row,
        `${name} doesn't reach fakes, and the codemod has no name for ${target.getText()} at this line.`,
      )
    return `${api(resets ? 'reset' : 'clearCalls')}(${textWithoutSpyVariable(target, writing)})`
  })
}

/** Whether the file still has, or still uses, a mock of the runner. */
export function keepsRunnersMocks(suite: Suite, file: TestFile): boolean {
  return [file, ...suite.helpersOf(file)].some((each) => {
    const { doubles, uses, manualMocks } = suite.sitesIn(each)
    return manualMocks.length > 0 || [...doubles, ...uses].some((site) => !suite.isMoving(site))
  })
}

/** Writes the counterparts after a call that clears the runner's mocks, or in its place. */
export function writeClearing(
  call: ts.CallExpression,
  counterparts: readonly string[],
  keepsCall: boolean,
  editor: Editor,
): void {
  const statement = statementOf(call)
  const lines = [...new Set(counterparts)]
  const hook =
    HOOK.test(scopeOf(call).kind) &&
    call.parent === scopeOf(call).node &&
    statementOf(call.parent.parent as ts.Expression)
  if (!keepsCall && lines.length > 0) editor.replace(call, lines.shift() as string)
  else if (!keepsCall && statement && !hasComment(statement)) editor.removeStatement(statement)
  else if (!keepsCall && hook && !hasComment(hook)) editor.removeStatement(hook)
  for (const line of lines) {
    if (statement) editor.addStatementAfter(statement, line)
    else editor.around(call, call, '{ ', `; ${line}${editor.style.semicolon} }`)
  }
}

/** A hook whose statements have all gone goes too. */
export function removeEmptyHooks(editor: Editor): void {
  for (const statement of [...editor.removedStatements]) {
    const { kind, node } = scopeOf(statement)
    const block = statement.parent
    const hook = HOOK.test(kind) && block.parent === node && statementOf(node.parent as ts.Expression)
    const isEmpty =
      ts.isBlock(block) && block.statements.every((other) => editor.removedStatements.has(other))
    const hasNewStatement = editor.edits.some(
      (edit) => edit.node.parent === block && edit.start >= edit.node.end,
    )
    if (hook && isEmpty && !hasNewStatement && !hasComment(hook)) editor.removeStatement(hook)
  }
}
