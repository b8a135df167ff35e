// `{ send: vi.fn() } as Mailer` becomes `fake.partial<Mailer>('Mailer', { send() {} })`, where the test shows the type.
import ts from 'typescript'
import { hoistedFunctionOf } from '../analysis/scopes.js'
import type { Double } from '../analysis/sites.js'
import {
  isAssignment,
  isCast,
  isEscapeType,
  nameText,
  receivingName,
  withWrappers,
} from '../analysis/syntax.js'
import type { TestFile } from '../analysis/test-file.js'
import { GUIDE } from '../reason.js'
import { api } from '../text/editor.js'
import { wholeOf } from './holders.js'
import { realTypeIn } from './types.js'
import type { Writing } from './writing.js'

/** The type that a literal stands for. */
interface StandsFor {
  readonly type: string
  /** The later uses of the literal's variable whose casts are then needless. */
  readonly castUses: readonly ts.Identifier[]
}

/** The object literal of which a function double is a member. */
export function literalOf(double: Double): ts.ObjectLiteralExpression | undefined {
  const { parent } = withWrappers(wholeOf(double))
  return double.kind === 'function' && ts.isPropertyAssignment(parent) ? parent.parent : undefined
}

/** Whether the literal's functions will be the methods of a fake. */
export function isGivenToFake(literal: ts.ObjectLiteralExpression, writing: Writing): boolean {
  const call = withWrappers(literal).parent
  const maker = writing.suite.sitesIn(writing.file).doubles.find(({ node }) => node === call)
  return maker?.kind === 'extended'
    ? writing.suite.isMoving(maker)
    : typeForFake(literal, writing) !== undefined
}

export function writeLiteral(literal: ts.ObjectLiteralExpression, writing: Writing): void {
  const standsFor = typeForFake(literal, writing)
  if (!standsFor) return
  const { editor } = writing
  const { type, castUses } = standsFor
  const whole = withWrappers(literal)
  const name = /^[\w$.]+(?=<|$)/.exec(type)?.[0].split('.').at(-1) ?? receivingName(literal)
  const start = `${api('fake')}.partial<${type}>(${name ? `${editor.style.quote(name)}, ` : ''}`
  editor.around(whole, literal, start, ')')
  writing.claim(whole, GUIDE.literal)
  for (const use of castUses) editor.around(withWrappers(use), use, '', '')
}

function typeForFake(literal: ts.ObjectLiteralExpression, writing: Writing): StandsFor | undefined {
  const { suite, file } = writing
  if (hoistedFunctionOf(literal, file) || !suite.hasMovedWhole(suite.valueOf(literal, file), file))
    return undefined
  const standsFor = typeOf(literal, file)
  return standsFor && !writing.fallsBack('plain literal', literal) ? standsFor : undefined
}

function typeOf(literal: ts.ObjectLiteralExpression, file: TestFile): StandsFor | undefined {
  const whole = withWrappers(literal)
  const variable = variableOf(whole, file)
  const own =
    typeAt(literal, file) ??
    (whole !== literal && variable?.type ? nameOfType(variable.type, file) : undefined)
  if (own) return { type: own, castUses: [] }
  if (whole !== literal || !variable || variable.type || variable.initializer !== whole) return undefined

  const uses = file.referencesTo(variable).filter((use) => typeAt(use, file))
  const [type, another] = new Set(uses.map((use) => typeAt(use, file) as string))
  const isInScope = file.declarationAt(/^[\w$]*/.exec(type ?? '')?.[0] ?? '', literal, true) !== undefined
  return type && !another && isInScope
    ? { type, castUses: uses.filter((use) => isCast(use.parent)) }
    : undefined
}

function variableOf(value: ts.Expression, file: TestFile): ts.VariableDeclaration | undefined {
  const { parent } = value
  const declaration =
    isAssignment(parent) && ts.isIdentifier(parent.left) ? file.declarationOf(parent.left) : parent
  return declaration && ts.isVariableDeclaration(declaration) ? declaration : undefined
}

/** The type for which a value is passed off: by a cast, as an argument under `as any`, or as a provider of Nest. */
function typeAt(value: ts.Expression, file: TestFile): string | undefined {
  const whole = withWrappers(value)
  let outer = whole
  while (ts.isParenthesizedExpression(outer)) outer = outer.expression
  if (isCast(outer) && !isEscapeType(outer.type)) return nameOfType(outer.type, file)

  const { parent } = whole
  if (isCast(outer) && ts.isCallOrNewExpression(parent)) {
    const wanted = file.checker.getContextualType(whole)
    const name = wanted && file.checker.typeToString(wanted.getNonNullableType())
    return name && /^\w+$/.test(name) && file.declarationAt(name, value, true) ? name : undefined
  }
  if (!ts.isPropertyAssignment(parent) || nameText(parent.name) !== 'useValue') return undefined
  const token = parent.parent.properties.find(({ name }) => nameText(name) === 'provide')
  if (!token || !ts.isPropertyAssignment(token) || !/\.tsx?$/.test(file.path)) return undefined
  const { symbol } = file.checker.getTypeAtLocation(token.initializer) as { symbol?: ts.Symbol }
  const isClass = ts.isIdentifier(token.initializer) && symbol && symbol.flags & ts.SymbolFlags.Class
  return isClass ? token.initializer.getText() : undefined
}

/** The text of a type that names one real thing. `Partial<T>` and a type that lists its members don't. */
function nameOfType(type: ts.TypeNode, file: TestFile): string | undefined {
  const real = realTypeIn(type, file) ?? type
  const isNamed = ts.isTypeReferenceNode(real) || ts.isTypeQueryNode(real) || ts.isIndexedAccessTypeNode(real)
  const text = real.getText()
  return isNamed && !/^(const|(Partial|Record)<.*)$|\bMock|\bany\b/s.test(text) ? text : undefined
}
