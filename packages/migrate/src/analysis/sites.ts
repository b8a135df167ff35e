// Finds the places in a file that make a double, and those that use a mock's API.
import ts from 'typescript'
import { chainOn, isMockMethod, type Link } from './chains.js'
import { mockedPath, mocksAModule, type Flow } from './flow.js'
import { accessOn, callOf, lastName, nameText, receivingName, visit, withWrappers } from './syntax.js'
import type { TestFile } from './test-file.js'
import type { Value } from './values.js'

interface Site {
  readonly file: TestFile
  readonly node: ts.Expression
  readonly value: Value
  /** The name of the variable or the member that holds the mock. */
  readonly name: string | undefined
  /** The calls such as `.mockReturnValue(1)` that follow at once. */
  readonly chain: readonly Link[]
}

/** A call that makes a double: `vi.fn()`, `vi.spyOn()`, `mock<T>()` and its kind, or `vi.mock(path)` with no factory. */
export interface Double extends Site {
  readonly kind: 'function' | 'spy' | 'extended' | 'module'
  readonly node: ts.CallExpression
}

/**
 * - `chain`: `subject.mockReturnValue(1)` and the other methods of a mock.
 * - `record`: `subject.mock`.
 * - `reset`: `mockReset(subject)` and `mockClear(subject)` of the mock-extended libraries.
 * - `assertion`: `expect(subject).toHaveBeenCalled()` and its kind, which read a fake as well.
 * - `other`: what has no counterpart, such as `vi.isMockFunction(subject)`.
 */
export interface Use extends Site {
  readonly kind: 'chain' | 'record' | 'reset' | 'assertion' | 'other'
  readonly subject: ts.Expression
}

export interface Sites {
  readonly doubles: Double[]
  readonly uses: Use[]
  /** The calls of `vi.mock` that a file in `__mocks__` serves. */
  readonly manualMocks: ts.CallExpression[]
}

export interface Assertion {
  readonly matcher: ts.PropertyAccessExpression
  /** The words between `expect(…)` and the matcher, such as `not`. */
  readonly modifiers: readonly string[]
  readonly call: ts.CallExpression
}

const MOCK_MATCHER =
  /^(to(HaveBeen|Be)(Last|Nth)?Called|to(Have)?(Last|Nth)?(Return|Resolved)|(last|nth)(Called|Returned))/
const PARTS_OF_A_RECORD = /^(calls|lastCall|results|settledResults|instances|contexts|invocationCallOrder)$/
const NOT_CODE = /\.(css|scss|less|json|svg|png|jpe?g|html|md|txt)(\?.*)?$/

/** The assertion that starts with `expect(subject)`. */
export function assertionOn(subject: ts.Expression): Assertion | undefined {
  const expectCall = withWrappers(subject).parent
  if (!ts.isCallExpression(expectCall) || !/^expect(\.soft)?$/.test(expectCall.expression.getText()))
    return undefined
  const modifiers: string[] = []
  for (let matcher = accessOn(expectCall); matcher; matcher = accessOn(matcher)) {
    const call = callOf(matcher)
    if (call) return { matcher, modifiers, call }
    modifiers.push(matcher.name.text)
  }
  return undefined
}

/** `hasManualMock` tells whether a file in `__mocks__` stands in for a module. */
export function findSites(
  flow: Flow,
  hasManualMock: (specifier: string, importer: string) => boolean,
): Sites {
  const { file } = flow
  const sites: Sites = { doubles: [], uses: [], manualMocks: [] }
  const claimed = new Set<ts.Node>()

  function addDouble(kind: Double['kind'], node: ts.CallExpression, value = flow.valueOf(node)): void {
    const chain = chainOn(node)
    const name = kind === 'spy' ? nameText(node.arguments[1]) : receivingName(chain.at(-1)?.call ?? node)
    sites.doubles.push({ kind, file, node, value, name, chain })
    for (const { access } of chain) claimed.add(access)
  }

  function addUse(kind: Use['kind'], node: ts.Expression, subject: ts.Expression, chain: Link[] = []): void {
    const name = lastName(file.bare(subject))
    sites.uses.push({ kind, file, node, subject, value: flow.valueOf(subject), name, chain })
    for (const { access } of chain) claimed.add(access)
  }

  function readModuleMock(node: ts.CallExpression): void {
    const path = mockedPath(node)
    const second = node.arguments[1]
    if (!path || NOT_CODE.test(path) || (second && !ts.isObjectLiteralExpression(second))) return
    if (!second && hasManualMock(path, file.path)) sites.manualMocks.push(node)
    else addDouble('module', node, flow.moduleAt(path))
  }

  function readCall(node: ts.CallExpression): void {
    const mocker = file.mockerCall(node)
    const extended = file.mockExtendedCall(node)
    const [first] = node.arguments
    if (mocker === 'fn' || extended === 'mockFn') addDouble('function', node)
    else if (mocker === 'spyOn') addDouble('spy', node)
    else if (extended === 'mock' || extended === 'mockDeep') addDouble('extended', node)
    else if (mocksAModule(node, file)) readModuleMock(node)
    else if (!first) return
    else if (extended === 'mockReset' || extended === 'mockClear') addUse('reset', node, first)
    else if (
      mocker === 'isMockFunction' ||
      mocker === 'when' ||
      file.importedAs(node.expression)?.name === 'when'
    )
      addUse('other', node, first)
    else {
      const assertion = assertionOn(first)
      if (assertion && MOCK_MATCHER.test(assertion.matcher.name.text))
        addUse('assertion', assertion.call, first)
    }
  }

  function readAccess(node: ts.PropertyAccessExpression): void {
    const { expression: subject, name } = node
    const chain = chainOn(subject)
    if (chain.length > 0) addUse('chain', (chain.at(-1) as Link).call, subject, chain)
    else if (isMockMethod(name.text)) addUse('other', node, subject)
    else if (name.text === 'mock' && !callOf(node) && !file.mockerMember(node)) {
      const part = accessOn(node)?.name.text
      if (part === undefined || PARTS_OF_A_RECORD.test(part)) addUse(part ? 'record' : 'other', node, subject)
    }
  }

  // A chain's first link is its innermost node, so the nodes are read from the inside out.
  const nodes: ts.Node[] = []
  visit(file.source, (node) => nodes.push(node))
  for (const node of nodes.reverse()) {
    if (ts.isCallExpression(node)) readCall(node)
    else if (ts.isPropertyAccessExpression(node) && !claimed.has(node)) readAccess(node)
  }
  for (const list of [sites.doubles, sites.uses]) list.sort((a, b) => a.node.pos - b.node.pos)
  return sites
}
