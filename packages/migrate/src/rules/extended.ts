// `mock<T>()` becomes `fake<T>('T')`, `mockDeep<T>()` becomes `fake.nested<T>('T')`, and `mockReset` becomes `reset`.
import ts from 'typescript'
import type { Double, Use } from '../analysis/sites.js'
import { nameText } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import type { Writing } from './writing.js'

export function writeExtendedMock({ node, name: variable, chain }: Double, writing: Writing): void {
  const { editor, file } = writing
  const [first, second] = node.arguments
  const isDeepByName = file.mockExtendedCall(node) === 'mockDeep'
  const row = isDeepByName ? GUIDE.mockDeep : GUIDE.mock
  writing.claim(node, row)
  if (chain.length > 0)
    throw new Leave(node, row, 'This mock is programmed as a function. Write fakeFunction.nested for it.')

  // `mockDeep` takes its options first, and `mock` second.
  const hasOptionsFirst =
    isDeepByName &&
    optionsIn(first).some((name) => /^(funcPropSupport|fallbackMockImplementation)$/.test(name))
  const [members, options] = hasOptionsFirst ? [second, first] : [first, second]
  const settings =
    options && ts.isObjectLiteralExpression(options)
      ? options.properties.map((option) => option.getText())
      : []
  if (
    options &&
    !(settings.length > 0 && settings.every((setting) => /^(deep|funcPropSupport): true$/.test(setting)))
  ) {
    const message =
      'truefake has no such option. For a fallback that throws, write fake.strict or fake.strict.nested.'
    throw new Leave(options, row, message)
  }

  const [type] = node.typeArguments ?? []
  const isCallable =
    type !== undefined && file.checker.getTypeFromTypeNode(type).getCallSignatures().length > 0
  const isDeep = isDeepByName || settings.includes('deep: true')
  const maker = isCallable ? `${api('fakeFunction')}.nested` : api('fake') + (isDeep ? '.nested' : '')
  editor.replace(node.expression, maker)

  const name =
    (type && ts.isTypeReferenceNode(type) ? type.typeName.getText().split('.').at(-1) : undefined) ?? variable
  const label = name === undefined ? '' : editor.style.quote(name)
  if (!members || /^(undefined|\{\})$/.test(members.getText()))
    return editor.replace(node, label, node.arguments.pos, node.end - 1)
  if (hasOptionsFirst) editor.replace(node, '', first?.getStart(), members.getStart())
  else if (options) editor.replace(node, '', members.end, options.end)
  if (label) editor.replace(node, `${label}, `, members.getStart(), members.getStart())
}

function optionsIn(argument: ts.Expression | undefined): string[] {
  return argument && ts.isObjectLiteralExpression(argument)
    ? argument.properties.flatMap(({ name }) => nameText(name) ?? [])
    : []
}

export function writeExtendedReset(use: Use, writing: Writing): void {
  const call = use.node as ts.CallExpression
  writing.claim(call, GUIDE.reset)
  writing.editor.replace(
    call.expression,
    api(use.file.mockExtendedCall(call) === 'mockReset' ? 'reset' : 'clearCalls'),
  )
}
