// A fake has the type of the real thing, so `Mocked<Mailer>` becomes `Mailer`, and `vi.mocked(x)` becomes `x`. A mock's
// type goes once every double that it describes has moved.
import ts from 'typescript'
import {
  isAssignment,
  isCast,
  isEscapeType,
  nameText,
  unwrapped,
  visit,
  type Cast,
} from '../analysis/syntax.js'
import type { TestFile } from '../analysis/test-file.js'
import { ITEM, RESULT, type Value } from '../analysis/values.js'
import { api, type Editor } from '../text/editor.js'
import type { Suite } from '../analysis/suite.js'
import type { Writing } from './writing.js'

/** Types whose argument is the real type. */
const AROUND_A_TYPE =
  /^((Maybe)?Mocked(Object|Function|Fn|Class)?(Deep|Shallow)?|(Deep)?MockProxy|Spied(Function|Class)?)$/
/** Types of one mock function, whose arguments differ between the libraries. */
const OF_A_FUNCTION = /^(Mock|MockInstance|SpyInstance|CalledWithMock)$/
const MOCK_LIBRARY = /^(vitest|@vitest\/spy|jest-mock|@jest\/globals|(jest|vitest)-mock-extended(\/.*)?)$/

/** The `Mocked` of `jest.Mocked<T>` and of Vitest's `Mocked<T>`. */
function mockTypeName(type: ts.TypeNode, file: TestFile): string | undefined {
  if (!ts.isTypeReferenceNode(type)) return undefined
  const imported = file.importedAs(type.typeName)
  const name =
    file.mockerMember(type.typeName) ?? (MOCK_LIBRARY.test(imported?.module ?? '') ? imported?.name : '')
  return name && (AROUND_A_TYPE.test(name) || OF_A_FUNCTION.test(name)) ? name : undefined
}

/** The `typeof vi.fn` of `ReturnType<typeof vi.fn>`, and likewise for the other makers of mocks. */
function makerIn(type: ts.TypeNode, file: TestFile): ts.TypeQueryNode | undefined {
  const query =
    ts.isTypeReferenceNode(type) && nameText(type.typeName) === 'ReturnType' && type.typeArguments?.[0]
  if (!query || !ts.isTypeQueryNode(query)) return undefined
  const name = file.mockerMember(query.exprName) ?? file.mockExtendedName(query.exprName)
  return /^(fn|spyOn|mocked|mock|mockDeep)$/.test(name ?? '') ? query : undefined
}

function isMockType(type: ts.TypeNode, file: TestFile): boolean {
  return mockTypeName(type, file) !== undefined || makerIn(type, file) !== undefined
}

/** The one type argument, if it is the type of a function. `@types/jest` has the result there. */
function functionIn(types: readonly ts.TypeNode[] | undefined, file: TestFile): ts.TypeNode | undefined {
  const [only, another] = types ?? []
  return only && !another && file.checker.getTypeFromTypeNode(only).getCallSignatures().length > 0
    ? only
    : undefined
}

/** The `Mailer` of `Mocked<Mailer>`. */
export function realTypeIn(type: ts.TypeNode, file: TestFile): ts.TypeNode | undefined {
  const name = mockTypeName(type, file)
  const maker = makerIn(type, file)
  const types = maker?.typeArguments ?? (name ? (type as ts.TypeReferenceNode).typeArguments : undefined)
  const wrapsAnyType = maker ? !/fn|spyOn/.test(maker.exprName.getText()) : AROUND_A_TYPE.test(name ?? '')
  return wrapsAnyType ? types?.[0] : functionIn(types, file)
}

/** The text of a function's type, from the type arguments of `vi.fn` or of `Mock`. */
export function functionTypeOf(
  { typeArguments }: { readonly typeArguments?: readonly ts.TypeNode[] },
  { file }: Pick<Writing, 'file'>,
): string | undefined {
  const [result, parameters] = typeArguments ?? []
  const isList = parameters && !isEscapeType(parameters) && !/^any\[\]$/.test(parameters.getText())
  const isNamed =
    parameters && ts.isTupleTypeNode(parameters) && parameters.elements.every(ts.isNamedTupleMember)
  const list = isNamed ? parameters.getText().slice(1, -1) : `...args: ${parameters?.getText()}`
  if (result && isList) return `(${list}) => ${result.getText()}`
  return functionIn(typeArguments, file)?.getText()
}

/** Runs after the other rules, and leaves alone what they have replaced. */
export function writeTypes(suite: Suite, editor: Editor): void {
  const { file } = editor
  const valueOf = (node: ts.Node): Value => suite.valueOf(node, file)
  const described = new Map<ts.TypeNode, Value[]>()

  function describe(type: ts.TypeNode | undefined, value: Value, seen: readonly ts.Node[] = []): void {
    if (!type || seen.includes(type)) return
    const inside = (inner: ts.TypeNode | undefined, part = value): void =>
      describe(inner, part, [...seen, type])
    const members = (list: readonly ts.TypeElement[]): void => {
      for (const member of list)
        if (ts.isPropertySignature(member)) inside(member.type, value.member(nameText(member.name) ?? ''))
    }
    if (isMockType(type, file)) described.set(type, [...(described.get(type) ?? []), value])
    else if (ts.isTypeLiteralNode(type)) members(type.members)
    else if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
      type.types.forEach((part) => inside(part))
    else if (ts.isParenthesizedTypeNode(type)) inside(type.type)
    else if (ts.isArrayTypeNode(type)) inside(type.elementType, value.member(ITEM))
    else if (ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName)) {
      const declaration = file.declarationOf(type.typeName)
      if (declaration && ts.isTypeAliasDeclaration(declaration)) inside(declaration.type)
      else if (declaration && ts.isInterfaceDeclaration(declaration)) members(declaration.members)
      else if (type.typeName.text === 'Array') inside(type.typeArguments?.[0], value.member(ITEM))
      else if (type.typeName.text === 'Record') inside(type.typeArguments?.[1])
      else if (/^(Partial|Readonly|Promise)$/.test(type.typeName.text)) inside(type.typeArguments?.[0])
    }
  }

  visit(file.source, (node) => {
    if (ts.isVariableDeclaration(node) || ts.isParameter(node)) describe(node.type, valueOf(node))
    else if (ts.isPropertyDeclaration(node))
      describe(
        node.type,
        valueOf(node.parent)
          .member(RESULT)
          .member(nameText(node.name) ?? ''),
      )
    else if (ts.isFunctionLike(node)) describe(node.type, valueOf(node).member(RESULT))
    else if (isCast(node) && !editor.isGoneAt(node.type.getStart())) {
      if (isNeedless(node, file) && suite.hasMovedWhole(valueOf(node), file)) removeCast(node, editor)
      else describe(node.type, valueOf(node))
    } else if (ts.isCallExpression(node) && !editor.isGoneAt(node.getStart())) {
      const [argument] = node.arguments
      if (file.mockerCall(node) !== 'mocked') describe(node.typeArguments?.[0], valueOf(node))
      else if (argument && suite.hasMovedWhole(valueOf(node), file) && !isAssignedInto(node, file)) {
        const [open, close] =
          ts.isLeftHandSideExpression(argument) || !ts.isLeftHandSideExpression(node.parent)
            ? ['', '']
            : ['(', ')']
        editor.around(node, argument, open, close)
      }
    }
  })
  for (const [type, values] of described) {
    const moved = values.filter((value) => suite.movesIn(value, file).length > 0)
    if (
      moved.length > 0 &&
      moved.every((value) => suite.hasMovedWhole(value, file)) &&
      !editor.isGoneAt(type.getStart())
    )
      writeRealType(type, editor)
  }
}

/** `vi.mocked(os).cpus = …` gets past the rule that the members of `import * as os` are read-only. */
function isAssignedInto({ parent, arguments: [object] }: ts.CallExpression, file: TestFile): boolean {
  const isTarget =
    ts.isPropertyAccessExpression(parent) && isAssignment(parent.parent) && parent.parent.left === parent
  return isTarget && object !== undefined && file.importedAs(object)?.name === '*'
}

/** Whether a cast to a mock's type is all that keeps an expression from having its real type. */
function isNeedless(cast: Cast, file: TestFile): boolean {
  if (!isMockType(cast.type, file)) return false
  const { checker } = file
  const real = realTypeIn(cast.type, file)
  const operand = unwrapped(cast.expression)
  if (!real) return true
  const [given, wanted] = [checker.getTypeAtLocation(operand), checker.getTypeFromTypeNode(real)]
  return given === wanted || file.mockExtendedCall(operand) !== undefined
}

function removeCast(cast: Cast, editor: Editor): void {
  const operand = unwrapped(cast.expression)
  const { parent } = cast
  const hasParentheses = ts.isParenthesizedExpression(parent) && !editor.isGoneAt(parent.getStart())
  const outer =
    hasParentheses && ts.isLeftHandSideExpression(operand) && !ts.isObjectLiteralExpression(operand)
      ? parent
      : cast
  editor.around(outer, operand, '', '')
}

function writeRealType(type: ts.TypeNode, editor: Editor): void {
  const { file } = editor
  const { parent } = type
  const real = realTypeIn(type, file)
  const bindsTightly =
    ts.isUnionTypeNode(parent) || ts.isIntersectionTypeNode(parent) || ts.isArrayTypeNode(parent)
  // `MockProxy<Mailer> & Mailer` is what the mock-extended libraries used to ask for.
  if (
    real &&
    ts.isIntersectionTypeNode(parent) &&
    parent.types.every((part) => part === type || part.getText() === real.getText())
  )
    return editor.around(parent, real, '', '')
  if (real) {
    const isLoose = bindsTightly && (ts.isFunctionTypeNode(real) || ts.isUnionTypeNode(real))
    return editor.around(type, real, isLoose ? '(' : '', isLoose ? ')' : '')
  }
  const signature = makerIn(type, file) ? undefined : functionTypeOf(type as ts.TypeReferenceNode, editor)
  editor.replace(
    type,
    signature ? (bindsTightly ? `(${signature})` : signature) : `ReturnType<typeof ${api('fakeFunction')}>`,
  )
}
