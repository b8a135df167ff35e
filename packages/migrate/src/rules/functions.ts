// `vi.fn()` becomes `fakeFunction('name')`. Among the members of a fake, it becomes a plain method.
import ts from 'typescript'
import { hoistedFunctionOf } from '../analysis/scopes.js'
import type { Double } from '../analysis/sites.js'
import { withWrappers } from '../analysis/syntax.js'
import { GUIDE } from '../reason.js'
import { api } from '../text/editor.js'
import { isClassBody, usesThis } from './answers.js'
import { answerForBody, bodyFor, bodyOf, type Body } from './bodies.js'
import { holderOf, newVariableFor, wholeOf, writeChainAfter, writeInNewVariable } from './holders.js'
import { isGivenToFake } from './literals.js'
import { functionTypeOf } from './types.js'
import type { Writing } from './writing.js'

export function writeFunction(double: Double, writing: Writing): void {
  const { editor } = writing
  const { node, chain } = double
  const whole = wholeOf(double)
  const member = withWrappers(whole).parent
  writing.claim(
    ts.isExpressionStatement(member) || ts.isCallOrNewExpression(member) ? whole : member,
    GUIDE.function,
  )

  const holder = holderOf(whole, writing)
  const variable = holder || chain.length === 0 ? undefined : newVariableFor(double, writing)
  const answer = answerForBody(double, holder, variable !== undefined, writing)
  const type = functionTypeOf(node, writing)
  const maker = `${api('fakeFunction')}${type ? `<${type}>` : ''}`
  const name = double.name === undefined ? '' : editor.style.quote(double.name)
  if (variable && !answer) return writeInNewVariable(double, variable, `${maker}(${name})`, writing)

  const body = answer ? bodyFor(answer, writing) : bodyOf(node.arguments[0], writing)
  const replaced = answer ? whole : node
  if (holder && !answer) writeChainAfter(chain, holder, writing)
  const factory = hoistedFunctionOf(node, writing.file)
  if (
    factory &&
    body.kept &&
    writing.runner === 'jest' &&
    writing.fallsBack('typed require', factory, { region: body.kept })
  )
    editor.typedFactories.add(factory)

  const isMethod = ts.isPropertyAssignment(member) && isGivenToFake(member.parent, writing)
  if (isMethod && !(body.kept && (isClassBody(body.kept) || usesThis(body.kept)))) {
    writing.claim(member, GUIDE.literal, answer !== undefined || body.kept !== undefined)
    return writeMethod(member, double, replaced, answer?.name === 'mockReturnThis', body, writing)
  }
  const separator = name && (body.kept || body.open) ? ', ' : ''
  writeAround(replaced, body, `${maker}(${name}${separator}`, ')', writing)
}

function writeMethod(
  member: ts.PropertyAssignment,
  double: Double,
  replaced: ts.Expression,
  returnsThis: boolean,
  body: Body,
  writing: Writing,
): void {
  const { editor } = writing
  const whole = wholeOf(double)
  if (whole.end < member.end) editor.replace(member, '', whole.end, member.end)
  if (body.kept || (body.open && !returnsThis)) {
    if (member.initializer.getStart() < whole.getStart())
      editor.replace(member, '', member.initializer.getStart(), whole.getStart())
    return writeAround(replaced, body, '', '', writing)
  }
  const statements = returnsThis ? `{ return this${editor.style.semicolon} }` : '{}'
  editor.replace(member, `() ${statements}`, member.name.end, replaced.end)
}

function writeAround(
  replaced: ts.Expression,
  body: Body,
  start: string,
  end: string,
  { editor }: Writing,
): void {
  if (!body.kept) return editor.replace(replaced, start + body.open + end)
  editor.around(replaced, body.kept, start + body.open, body.close + end)
  editor.pullUp(body.kept, replaced)
}
