// Follows values through the test code, to find out which double each `.mockReturnValue` belongs to. It doesn't look
// into production code.
import ts from 'typescript'
import { chainOn, isMockMethod } from './chains.js'
import {
  isAssignment,
  isWrapper,
  memberAccess,
  nameText,
  returnedBy,
  rootOfPath,
  unwrapped,
  visit,
} from './syntax.js'
import { importOf, loadedPath, type TestFile } from './test-file.js'
import { ANY_MEMBER, ITEM, RESULT, Value } from './values.js'

/** Gives the file that an import leads to, if it can be found. */
export type Resolve = (specifier: string, importer: string) => string | undefined

const GLOBAL_OBJECTS = ['global', 'globalThis', 'window']
const MOCKS_A_MODULE = ['mock', 'doMock', 'unstable_mockModule']
/** The methods by which Nest's and Angular's testing modules give what was provided for a token. */
const INJECTS = ['get', 'resolve', 'inject']
const VISITS_ITEMS = ['forEach', 'map', 'filter', 'find', 'some', 'every']

/** The path that `vi.mock` was given, as a string or as `import(path)`. */
export function mockedPath({ arguments: [first] }: ts.CallExpression): string | undefined {
  return first && (ts.isStringLiteralLike(first) ? first.text : loadedPath(first))
}

export function mocksAModule(node: ts.Node, file: TestFile): boolean {
  return MOCKS_A_MODULE.includes(file.mockerCall(node) ?? '')
}

export class Flow {
  /** The members are the globals, the modules and the provided tokens. Each test file runs with its own. */
  readonly surroundings = new Value()
  private readonly values = new Map<ts.Node, Value>()
  private readonly pendingCalls = new Set<ts.CallExpression | ts.NewExpression>()

  /** `exportsOf` gives the exports of a file of test code, and nothing for any other module. */
  constructor(
    readonly file: TestFile,
    private readonly resolve: Resolve,
    private readonly exportsOf: (path: string) => Value | undefined,
  ) {}

  trace(): void {
    visit(this.file.source, (node) => {
      this.traceExport(node)
      if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node))
        this.traceVariable(node)
      // A name joins no two values, so it can wait until somebody asks for it.
      else if (
        !ts.isIdentifier(node) &&
        (ts.isExpression(node) || ts.isFunctionDeclaration(node) || ts.isClassLike(node))
      )
        this.valueOf(node)
    })
  }

  /** Passes arguments to the functions that the test code declares. Gives whether it found a new such call. */
  passArguments(): boolean {
    const before = this.pendingCalls.size
    for (const call of this.pendingCalls) {
      const { parameters } = this.valueOf(call.expression).root
      if (!parameters) continue
      this.pendingCalls.delete(call)
      call.arguments?.forEach((argument, index) => parameters[index]?.join(this.valueOf(argument)))
    }
    return this.pendingCalls.size < before
  }

  /** The value of an expression or of a declaration. */
  valueOf(node: ts.Node): Value {
    const known = this.values.get(node)
    if (known) return known.root
    const value = new Value()
    this.values.set(node, value)
    const source = this.sourceOf(node, value)
    return source ? source.join(value) : value.root
  }

  allValues(): Set<Value> {
    return new Set([...this.values.values()].map(({ root }) => root))
  }

  moduleAt(specifier: string): Value {
    const path = this.resolve(specifier, this.file.path)
    const module =
      (path && this.exportsOf(path)) ||
      this.surroundings.member(`module ${path ?? specifier.replace(/^node:/, '')}`)
    // A default import gives the export `default` or the whole module, depending on the compiler and the mock.
    return module.join(module.member('default'))
  }

  /** The value that flows into `node`, if it doesn't make a new one. */
  private sourceOf(node: ts.Node, value: Value): Value | undefined {
    if (ts.isIdentifier(node)) return this.valueOfName(node)
    if (isWrapper(node) || ts.isAwaitExpression(node)) return this.valueOf(node.expression)
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.resultOf(node)
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.valueOfThis(node)
    if (ts.isConditionalExpression(node))
      return this.valueOf(node.whenTrue).join(this.valueOf(node.whenFalse))
    if (ts.isBinaryExpression(node)) return this.valueOfOperation(node)

    const access = memberAccess(node)
    if (access) return this.valueOf(access.object).member(access.name === 'prototype' ? RESULT : access.name)
    if (ts.isElementAccessExpression(node))
      return this.valueOf(node.expression).member(
        ts.isNumericLiteral(node.argumentExpression) ? ITEM : ANY_MEMBER,
      )

    if (ts.isObjectLiteralExpression(node)) this.traceObject(node, value)
    else if (ts.isClassLike(node)) this.traceClass(node, value)
    else if (ts.isFunctionLike(node)) this.traceFunction(node as ts.FunctionLikeDeclaration, value)
    else if (ts.isArrayLiteralExpression(node))
      for (const item of node.elements) value.member(ITEM).join(this.valueOf(item))
    return undefined
  }

  private valueOfName(name: ts.Identifier): Value | undefined {
    const declaration = this.file.declarationOf(name)
    if (name.text === 'undefined') return undefined
    if (!declaration || ts.isSourceFile(declaration)) {
      if (name.text === 'exports') return this.exportsOf(this.file.path)
      return GLOBAL_OBJECTS.includes(name.text) ? this.surroundings : this.surroundings.member(name.text)
    }
    const imported = importOf(declaration)
    if (!imported) return this.valueOf(declaration)
    const module = this.moduleAt(imported.module)
    return imported.name === '*' ? module : module.member(imported.name)
  }

  private valueOfThis(node: ts.Node): Value | undefined {
    const owner = ts.findAncestor(node, (outer) => ts.isClassLike(outer) || ts.isFunctionExpression(outer))
    return owner && this.valueOf(owner).member(RESULT)
  }

  private valueOfOperation(node: ts.BinaryExpression): Value | undefined {
    const { BarBarToken, QuestionQuestionToken, QuestionQuestionEqualsToken } = ts.SyntaxKind
    if (isAssignment(node) && node.left.getText() === 'module.exports')
      return this.exportsOf(this.file.path)?.join(this.valueOf(node.right))
    const givesEither = [BarBarToken, QuestionQuestionToken, QuestionQuestionEqualsToken].includes(
      node.operatorToken.kind,
    )
    return isAssignment(node) || givesEither
      ? this.valueOf(node.left).join(this.valueOf(node.right))
      : undefined
  }

  private resultOf(call: ts.CallExpression | ts.NewExpression): Value | undefined {
    if (ts.isCallExpression(call)) {
      const path = loadedPath(call)
      if (path) return this.moduleAt(path)
      if (this.file.mockerCall(call)) return this.resultOfMocker(call)
      if (this.makesADouble(call)) return this.lastArgumentOf(call)
      const result = this.resultOfMethod(call)
      if (result) return result
    }
    this.pendingCalls.add(call)
    return this.valueOf(call.expression).member(RESULT)
  }

  /** `mock<T>(members)` and `fake.partial(name, members)` give an object that has those members. */
  private makesADouble(call: ts.CallExpression): boolean {
    const root = rootOfPath(call.expression)
    const module = root && this.file.importedAs(root)?.module
    return /^@?truefake|-mock-extended/.test(module ?? '')
  }

  private lastArgumentOf(call: ts.CallExpression): Value | undefined {
    const last = call.arguments.at(-1)
    return last && ts.isObjectLiteralExpression(unwrapped(last)) ? this.valueOf(last) : undefined
  }

  private resultOfMocker(call: ts.CallExpression): Value | undefined {
    const [first, second] = call.arguments.map((argument) => this.valueOf(argument))
    const path = mockedPath(call)
    if (mocksAModule(call, this.file)) {
      if (path && second) this.moduleAt(path).join(second.member(RESULT))
      return undefined
    }
    switch (this.file.mockerCall(call)) {
      case 'mocked':
        return first
      case 'hoisted':
        return first?.member(RESULT)
      case 'spyOn':
        return first?.member(nameText(call.arguments[1]) ?? ANY_MEMBER)
      case 'requireMock':
      case 'importMock':
        return path ? this.moduleAt(path) : undefined
      case 'stubGlobal':
        if (second) this.surroundings.member(nameText(call.arguments[0]) ?? '').join(second)
        return undefined
      case 'fn': {
        const mock = new Value()
        if (first) mock.member(RESULT).join(first.member(RESULT))
        return mock
      }
      default:
        return undefined
    }
  }

  /** The result of a method whose meaning is known. */
  private resultOfMethod(call: ts.CallExpression): Value | undefined {
    const access = memberAccess(call.expression)
    if (!access) return undefined
    const { object, name } = access
    const [firstNode, secondNode] = call.arguments
    const [first = new Value(), second = new Value(), third] = call.arguments.map((node) =>
      this.valueOf(node),
    )

    if (isMockMethod(name) || chainOn(object).length > 0) {
      const mock = this.valueOf(object)
      if (/^mock(Return|Resolved)Value/.test(name)) mock.member(RESULT).join(first)
      else if (name.startsWith('mockImplementation')) mock.member(RESULT).join(first.member(RESULT))
      return mock
    }
    switch (`${nameText(object)}.${name}`) {
      case 'Promise.resolve':
      case 'Object.freeze':
        return first
      case 'Object.assign':
        return first.join(second)
      case 'Object.values': {
        const list = new Value()
        list.member(ITEM).join(first.member(ANY_MEMBER))
        return list
      }
      case 'Object.defineProperty':
        third?.member('value').join(first.member(nameText(secondNode) ?? ANY_MEMBER))
        return first
    }
    if (name === 'push') first.join(this.valueOf(object).member(ITEM))
    if (VISITS_ITEMS.includes(name)) first.parameters?.[0]?.join(this.valueOf(object).member(ITEM))
    const overridden = name === 'useValue' && ts.isCallExpression(object) && object.arguments[0]
    if (overridden) this.provided(overridden).join(first)
    return INJECTS.includes(name) && firstNode && this.isProvided(firstNode)
      ? this.provided(firstNode)
      : undefined
  }

  private provided(token: ts.Expression): Value {
    return this.surroundings.member(`token ${token.getText()}`)
  }

  private isProvided(token: ts.Expression): boolean {
    const { text } = this.file.source
    return [`provide: ${token.getText()}`, `overrideProvider(${token.getText()}`].some((form) =>
      text.includes(form),
    )
  }

  private traceObject(literal: ts.ObjectLiteralExpression, value: Value): void {
    for (const property of literal.properties) {
      if (ts.isSpreadAssignment(property)) {
        value.join(this.valueOf(property.expression))
        continue
      }
      const name = nameText(property.name) ?? ANY_MEMBER
      const given = ts.isPropertyAssignment(property)
        ? this.valueOf(property.initializer)
        : this.valueOf(ts.isShorthandPropertyAssignment(property) ? property.name : property)
      value.member(name).join(ts.isGetAccessor(property) ? given.member(RESULT) : given)
      if (name !== 'provide' || !ts.isPropertyAssignment(property)) continue
      this.provided(property.initializer)
        .join(value.member('useValue'))
        .join(value.member('useFactory').member(RESULT))
        .join(value.member('useClass').member(RESULT))
    }
  }

  private traceClass(declaration: ts.ClassLikeDeclaration, value: Value): void {
    for (const member of declaration.members) {
      const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
      const given = ts.isPropertyDeclaration(member) ? member.initializer : member
      const owner = isStatic ? value : value.member(RESULT)
      if (given && member.name) owner.member(nameText(member.name) ?? ANY_MEMBER).join(this.valueOf(given))
    }
  }

  private traceFunction(fn: ts.FunctionLikeDeclaration, value: Value): void {
    const parameters = fn.parameters.filter(({ name }) => nameText(name) !== 'this')
    value.root.parameters = parameters.map((parameter) => this.valueOf(parameter))
    for (const returned of returnedBy(fn)) value.member(RESULT).join(this.valueOf(returned))
  }

  private traceVariable(node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement): void {
    const value = this.valueOf(node)
    if (node.initializer) value.join(this.valueOf(node.initializer))
    const loop = node.parent.parent
    if (ts.isForOfStatement(loop)) value.join(this.valueOf(loop.expression).member(ITEM))
    if (!ts.isBindingElement(node)) return
    const whole = this.valueOf(node.parent.parent)
    const key = ts.isArrayBindingPattern(node.parent) ? ITEM : nameText(node.propertyName ?? node.name)
    value.join(node.dotDotDotToken ? whole : whole.member(key ?? ANY_MEMBER))
  }

  private traceExport(node: ts.Node): void {
    const exports = this.exportsOf(this.file.path) as Value
    if (ts.isExportAssignment(node)) exports.member('default').join(this.valueOf(node.expression))
    else if (ts.isExportDeclaration(node)) {
      const path = nameText(node.moduleSpecifier)
      if (path && !node.exportClause) exports.join(this.moduleAt(path))
      for (const { name, propertyName = name } of node.exportClause && ts.isNamedExports(node.exportClause)
        ? node.exportClause.elements
        : []) {
        exports
          .member(name.text)
          .join(path ? this.moduleAt(path).member(propertyName.text) : this.valueOf(propertyName))
      }
    } else if (
      ts.isVariableDeclaration(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isClassDeclaration(node)
    ) {
      const flags = ts.getCombinedModifierFlags(node)
      const name = flags & ts.ModifierFlags.Default ? 'default' : nameText(node.name)
      if (name && flags & ts.ModifierFlags.Export) exports.member(name).join(this.valueOf(node))
    }
  }
}
