// What a module exports, and whether anything imports it.
import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import type { MockedModule } from '../records.js'
import { readText } from './sources.js'
import { findAll } from './syntax.js'
import type { Types } from './types.js'

export interface Exports {
  readonly file: string | undefined
  readonly names: ReadonlySet<string>
}

const SCRIPT = /\.[cm]?[jt]sx?$/
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.vue', '.svelte']

/** Adds the module to the importer's program. What this returns asks for the exports, and gives nothing if they are open. */
export function exportsOf(
  { specifier, importer, resolved = '' }: MockedModule,
  types: Types,
): () => Exports | undefined {
  const isOfProject = SCRIPT.test(resolved) && !resolved.includes('node_modules')
  const file = isOfProject ? resolved : types.resolve(specifier, importer)
  // The compiler can't list what a package's JavaScript exports.
  if (!file || (!isOfProject && !/\.d\.[cm]?ts$/.test(file))) return () => undefined
  types.include(file, importer)

  return () => {
    const program = types.programOf(importer)
    const source = program.getSourceFile(file)
    const names = source && namesIn(source, program.getTypeChecker())
    return names && { file, names }
  }
}

function namesIn(source: ts.SourceFile, checker: ts.TypeChecker): Set<string> | undefined {
  const module = checker.getSymbolAtLocation(source)
  if (!module || !ts.isExternalModule(source)) return commonJsNames(source)
  const isOpen = source.statements.some((statement) => {
    if (ts.isExportAssignment(statement)) return statement.isExportEquals
    if (!ts.isExportDeclaration(statement) || statement.exportClause || !statement.moduleSpecifier)
      return false
    const target = checker.getSymbolAtLocation(statement.moduleSpecifier)?.exports
    return !target?.size || target.has(ts.InternalSymbolName.ExportEquals)
  })
  if (isOpen) return undefined

  // In Jest, a factory with no `__esModule` stands for the default export.
  const exported = checker.getExportsOfModule(module)
  const byDefault = exported.find(({ name }) => name === 'default')
  const defaultType = byDefault && checker.getTypeOfSymbol(byDefault)
  if (defaultType && (defaultType.flags & ts.TypeFlags.Any || defaultType.getStringIndexType()))
    return undefined
  return new Set([...exported, ...(defaultType?.getProperties() ?? [])].map(({ name }) => name))
}

/** Knows `module.exports = { a, b }` and `exports.a = …`. With any other use of `exports`, the names are open. */
function commonJsNames(source: ts.SourceFile): Set<string> | undefined {
  const names = new Set<string>()
  for (const word of findAll(source, ts.isIdentifier).filter(({ text }) => text === 'exports')) {
    const exports =
      ts.isPropertyAccessExpression(word.parent) && word.parent.name === word ? word.parent : word
    const { parent } = exports
    if (ts.isPropertyAccessExpression(parent)) names.add(parent.name.text)
    else if (
      ts.isBinaryExpression(parent) &&
      parent.left === exports &&
      ts.isObjectLiteralExpression(parent.right)
    ) {
      for (const { name } of parent.right.properties) {
        if (!name || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) return undefined
        names.add(name.text)
      }
    } else return undefined
  }
  return names.size > 0 ? names : undefined
}

const importsByRoot = new Map<string, Set<string>>()

/** `target` is a package's name, or an absolute path. */
export function isImportedAnywhere(target: string, root: string): boolean {
  if (!importsByRoot.has(root)) {
    const files = ts.sys.readDirectory(
      root,
      SOURCE_ENDINGS,
      ['**/node_modules', '**/dist', '**/build'],
      ['**/*'],
    )
    importsByRoot.set(root, new Set(files.flatMap(importsIn)))
  }
  return importsByRoot.get(root)?.has(target.replace(SCRIPT, '')) ?? false
}

function importsIn(file: string): string[] {
  // `vi.mock(import('./gone.js'))` imports nothing.
  const text = readText(file).replace(/([mM]ock\(\s*)import\(/g, '$1(')
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.map(({ fileName }) =>
      fileName.startsWith('.') ? resolve(dirname(file), fileName) : fileName,
    )
    .map((target) => target.replace(SCRIPT, ''))
}
