// `m.send.mock.calls[0]` becomes `callsTo(m.send)[0].args`.
import ts from 'typescript'
import { assertionOn, type Use } from '../analysis/sites.js'
import { accessOn, callOf, descendants, isAssignment, isWrapper, withWrappers } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import { targetIn } from './uses.js'
import type { Writing } from './writing.js'

/** The field of a recorded call that stands for each list in `.mock`. */
const FIELDS: Record<string, string> = {
  calls: 'args',
  lastCall: 'args',
  invocationCallOrder: 'order',
  contexts: 'this',
}

export function writeRecord(use: Use, writing: Writing): void {
  const { editor, file, suite } = writing
  const list = accessOn(use.node) as ts.PropertyAccessExpression
  const field = FIELDS[list.name.text]
  if (!field) {
    const message = `truefake has no mock.${list.name.text}. A recorded call has its result in outcome, and a stub can give an instance that the test keeps.`
    throw new Leave(list, GUIDE.calls, message)
  }
  const value = suite.valueOf(list, file)
  const whole = pathFrom(list)
  writing.claim(whole, GUIDE.calls)
  requireReadInTime(list, whole, writing)
  requireNoIdentityCheck(list, writing)

  const target = targetIn(use, writing)
  // `callsTo` gives arguments of type `unknown`. `received` types them, and gives nothing if there is no call.
  const isTyped = field === 'args' && writing.fallsBack('typed calls', list, { region: whole, value })
  const writeCalls = (access: '!.' | '?.'): void =>
    editor.around(
      list,
      target,
      `${api(isTyped ? 'received' : 'callsTo')}(`,
      isTyped ? `)${access}calls` : ')',
    )
  const next = accessOn(list)
  const item = itemOf(list)

  if (list.name.text === 'lastCall') {
    writeCalls('?.')
    editor.after(list, '.at(-1)?.args')
  } else if (next?.name.text === 'length' || assertionOn(list)?.matcher.name.text === 'toHaveLength') {
    editor.around(list, target, `${api('callsTo')}(`, ')')
  } else if (item) {
    const mustExist = ts.isNonNullExpression(item.parent) || isTakenApart(item)
    writeCalls('!.')
    editor.after(
      ts.isNonNullExpression(item.parent) ? item.parent : item,
      `${mustExist ? '.' : '?.'}${field}`,
    )
  } else if (isTyped) {
    const isOperand = whole !== list || ts.isBinaryExpression(list.parent) || isWrapper(list.parent)
    const [open, close] = isOperand ? ['(', ')'] : ['', '']
    editor.around(
      list,
      target,
      `${open}${api('received')}(`,
      `)?.calls.map((call) => call.args) ?? []${close}`,
    )
  } else {
    writeCalls('?.')
    editor.after(list, `.map((call) => call.${field})`)
  }
}

/** The `calls[0]` or `calls.at(-1)` of which `list` is the start. */
function itemOf(list: ts.Expression): ts.Expression | undefined {
  const { parent } = list
  if (ts.isElementAccessExpression(parent) && parent.expression === list) return parent
  const access = accessOn(list)
  return access?.name.text === 'at' ? callOf(access) : undefined
}

/** Whether the test reads a part of the value, and so already fails if there is none. */
function isTakenApart({ parent }: ts.Expression): boolean {
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name)
  return (
    (ts.isElementAccessExpression(parent) || ts.isPropertyAccessExpression(parent)) &&
    !parent.questionDotToken
  )
}

/** The expression that goes on from `start` through members and calls, such as `calls[0][1].id`. */
function pathFrom(start: ts.Expression): ts.Expression {
  const { parent } = start
  const goesOn =
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isNonNullExpression(parent)
  return goesOn && parent.expression === start ? pathFrom(parent) : start
}

/** `mock.calls` is one array that later calls add to. `callsTo` gives the calls so far. */
function requireReadInTime(list: ts.Expression, whole: ts.Node, { file }: Writing): void {
  if (isAssignment(whole.parent) && whole.parent.left === whole)
    throw new Leave(list, GUIDE.clear, "The calls of a fake can't be assigned. Write clearCalls.")
  const variable = withWrappers(list).parent
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return
  const lastUse = file.referencesTo(variable).at(-1)?.pos ?? 0
  const runsCode = (node: ts.Node): node is ts.Node =>
    ts.isAwaitExpression(node) || (ts.isExpressionStatement(node) && !/^expect\b/.test(node.getText()))
  if (descendants(file.source, runsCode).some(({ pos, end }) => pos > variable.pos && end <= lastUse))
    throw new Leave(
      list,
      GUIDE.calls,
      'The test keeps mock.calls while more code runs, and callsTo gives only the calls so far. Read the calls afterwards.',
    )
}

/** truefake gives a copy of plain data, so `toBe` on it would always fail, and `.not.toBe` could never fail. */
function requireNoIdentityCheck(list: ts.Expression, { file, suite }: Writing): void {
  const recorded = suite.valueOf(list, file).reach(() => true)
  for (const call of descendants(file.source, ts.isCallExpression)) {
    const [subject] = call.arguments
    const assertion = subject && assertionOn(subject)
    const expected = assertion?.matcher.name.text === 'toBe' && assertion.call.arguments[0]
    if (!subject || !expected || ![subject, expected].some((side) => recorded.has(suite.valueOf(side, file))))
      continue
    const type = file.checker.getTypeAtLocation(
      recorded.has(suite.valueOf(subject, file)) ? expected : subject,
    )
    const isUnknown = (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
    const isData =
      (type.flags & ts.TypeFlags.Object) !== 0 && !type.isClass() && type.getCallSignatures().length === 0
    if (isData || (isUnknown && assertion.modifiers.includes('not')))
      throw new Leave(
        assertion.call,
        GUIDE.sameArgument,
        'toBe compares a recorded argument by identity, and truefake records a copy of plain data. Write arg.same.',
      )
  }
}
