// One file of test code, with what the compiler knows of its names.
import ts from 'typescript'
import { descendants, isAssignment, memberAccess, nameText, rootOfPath, unwrapped } from './syntax.js'

/** An export of a module. `name` is `*` for the whole module. */
export interface Imported {
  readonly module: string
  readonly name: string
}

const RUNNER_MODULE = /^(vitest|@jest\/globals)$/

/** The path in `require(path)`, `import(path)` or `vi.hoisted(() => import(path))`, awaited or not. */
export function loadedPath(node: ts.Expression): string | undefined {
  const bare = unwrapped(node)
  if (ts.isAwaitExpression(bare)) return loadedPath(bare.expression)
  if (!ts.isCallExpression(bare)) return undefined
  const hoisted = bare.expression.getText() === 'vi.hoisted' && bare.arguments[0]
  if (hoisted)
    return ts.isArrowFunction(hoisted) && !ts.isBlock(hoisted.body) ? loadedPath(hoisted.body) : undefined
  const loads =
    bare.expression.kind === ts.SyntaxKind.ImportKeyword || nameText(bare.expression) === 'require'
  const [path] = bare.arguments
  return loads && path && ts.isStringLiteralLike(path) ? path.text : undefined
}

export class TestFile {
  readonly path: string
  private identifiers: Map<string, ts.Identifier[]> | undefined

  constructor(
    readonly source: ts.SourceFile,
    readonly checker: ts.TypeChecker,
    readonly options: ts.CompilerOptions,
  ) {
    this.path = source.fileName
  }

  /** Where this file declares the name. A global has no declaration here. */
  declarationOf(name: ts.Identifier): ts.Declaration | undefined {
    const { parent } = name
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? this.checker.getShorthandAssignmentValueSymbol(parent)
      : ts.isExportSpecifier(parent)
        ? this.checker.getExportSpecifierLocalTargetSymbol(parent)
        : this.checker.getSymbolAtLocation(name)
    return this.ownDeclaration(symbol)
  }

  /** What `name` would mean if it were written at `place`. */
  declarationAt(name: string, place: ts.Node, asType = false): ts.Declaration | undefined {
    const meaning = (asType ? ts.SymbolFlags.Type : ts.SymbolFlags.Value) | ts.SymbolFlags.Alias
    return this.ownDeclaration(this.checker.resolveName(name, place, meaning, false))
  }

  /** Whether a path such as `a.b` would mean the same at `place`. */
  isVisibleAt(path: ts.Expression, place: ts.Node): boolean {
    const root = rootOfPath(path)
    if (!root) return false
    return this.declarationAt(root.text, root) === this.declarationAt(root.text, place)
  }

  /** The uses of a declared name, without the declaration itself. */
  referencesTo(declaration: ts.Declaration): ts.Identifier[] {
    const name = ts.getNameOfDeclaration(declaration)
    if (!name || !ts.isIdentifier(name)) return []
    if (!this.identifiers) {
      this.identifiers = new Map()
      for (const node of descendants(this.source, ts.isIdentifier)) {
        const list = this.identifiers.get(node.text) ?? []
        this.identifiers.set(node.text, list)
        list.push(node)
      }
    }
    return (this.identifiers.get(name.text) ?? []).filter(
      (node) => node !== name && !isMemberName(node) && this.declarationOf(node) === declaration,
    )
  }

  isReassigned(declaration: ts.Declaration): boolean {
    if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return false
    return this.referencesTo(declaration).some(
      (node) =>
        (ts.isBinaryExpression(node.parent) && node.parent.left === node && isWrite(node.parent)) ||
        ts.isPostfixUnaryExpression(node.parent) ||
        ts.isPrefixUnaryExpression(node.parent),
    )
  }

  /** The export that an expression or a type's name refers to, through `import` or `require`. */
  importedAs(node: ts.Node): Imported | undefined {
    if (ts.isIdentifier(node)) {
      const declaration = this.declarationOf(node)
      return declaration && importOf(declaration)
    }
    const access = ts.isQualifiedName(node)
      ? { object: node.left, name: node.right.text }
      : memberAccess(node)
    const path = !access && ts.isExpression(node) && loadedPath(node)
    if (path) return { module: path, name: '*' }
    const owner = access && this.importedAs(access.object)
    return owner?.name === '*' && access ? { module: owner.module, name: access.name } : undefined
  }

  /** The name by which the runner exports `node`, such as `vi` or `beforeEach`. A global counts as the runner's. */
  runnersName(node: ts.Node): string | undefined {
    if (ts.isIdentifier(node) && !this.declarationOf(node)) return node.text
    const imported = this.importedAs(node)
    return imported && RUNNER_MODULE.test(imported.module) ? imported.name : undefined
  }

  /** The `fn` of `vi.fn` and of `jest.fn`, as an expression or in a type. */
  mockerMember(node: ts.Node): string | undefined {
    const access = ts.isQualifiedName(node)
      ? { object: node.left, name: node.right.text }
      : memberAccess(node)
    if (!access || !ts.isIdentifier(access.object)) return undefined
    return /^(vi|vitest|jest)$/.test(this.runnersName(access.object) ?? '') ? access.name : undefined
  }

  /** The `fn` of a call of `vi.fn`. */
  mockerCall(node: ts.Node): string | undefined {
    return ts.isCallExpression(node) ? this.mockerMember(node.expression) : undefined
  }

  /** The name by which jest-mock-extended or vitest-mock-extended exports `node`. */
  mockExtendedName(node: ts.Node): string | undefined {
    const imported = this.importedAs(node)
    if (!imported || !/^(jest|vitest)-mock-extended(\/|$)/.test(imported.module)) return undefined
    return imported.name === 'default' ? 'mock' : imported.name
  }

  /** The `mockDeep` of a call of `mockDeep`. */
  mockExtendedCall(node: ts.Node): string | undefined {
    return ts.isCallExpression(node) ? this.mockExtendedName(node.expression) : undefined
  }

  /** Whether a call is of truefake's, such as `stub(x).andReturn(y)`. An earlier run may have written it. */
  isTruefakeCall(node: ts.Node): boolean {
    if (!ts.isCallExpression(node)) return false
    let start: ts.Node = node.expression
    while (!this.importedAs(start) && (ts.isCallExpression(start) || ts.isPropertyAccessExpression(start)))
      start = start.expression
    return /^@?truefake\b/.test(this.importedAs(start)?.module ?? '')
  }

  /** An expression without the wrappers and the `vi.mocked(…)` around it. */
  bare(node: ts.Expression): ts.Expression {
    const inner = unwrapped(node)
    const mocked = this.mockerCall(inner) === 'mocked' && (inner as ts.CallExpression).arguments[0]
    return mocked ? this.bare(mocked) : inner
  }

  private ownDeclaration(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
    // In JavaScript, the compiler takes `global.fetch = …` for a declaration of `global`.
    return symbol?.declarations?.find(
      (node) => node.getSourceFile() === this.source && !ts.isExpression(node),
    )
  }
}

function isWrite(node: ts.BinaryExpression): boolean {
  const { kind } = node.operatorToken
  return isAssignment(node) || (kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment)
}

function isMemberName(node: ts.Identifier): boolean {
  const { parent } = node
  return (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node
}

/** The export that a declaration binds, if it is an import or a variable that a `require` fills. */
export function importOf(declaration: ts.Node): Imported | undefined {
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration)
  if (statement) {
    const module = nameText(statement.moduleSpecifier) ?? ''
    if (ts.isImportSpecifier(declaration))
      return { module, name: (declaration.propertyName ?? declaration.name).text }
    return { module, name: ts.isNamespaceImport(declaration) ? '*' : 'default' }
  }
  if (ts.isImportEqualsDeclaration(declaration) && ts.isExternalModuleReference(declaration.moduleReference))
    return { module: nameText(declaration.moduleReference.expression) ?? '', name: '*' }

  const variable = ts.isBindingElement(declaration) ? declaration.parent.parent : declaration
  const module =
    ts.isVariableDeclaration(variable) && variable.initializer && loadedPath(variable.initializer)
  const name = ts.isBindingElement(declaration) ? nameText(declaration.propertyName ?? declaration.name) : '*'
  return module && name ? { module, name } : undefined
}
