// Brings the exports of truefake that the edits name into scope.
import ts from 'typescript'
import { hoistedFunctionOf, scopeOf } from '../analysis/scopes.js'
import { contains } from '../analysis/syntax.js'
import { importOf, type TestFile } from '../analysis/test-file.js'
import type { Adapter } from '../project/adapter.js'
import type { Edit, Editor } from './editor.js'
import {
  bindingsOf,
  isDirective,
  isModuleSyntax,
  isTypeOnly,
  leadingImports,
  pathOf,
} from './import-statements.js'
import { removeUnusedImports } from './unused-imports.js'

type Factory = ts.ArrowFunction | ts.FunctionExpression

/** One place where an edit names an export. */
interface Mention {
  readonly name: string
  readonly edit: Edit
  /** The hoisted function that it is in, or `new` for a factory that the edit itself writes. */
  readonly factory: Factory | 'new' | undefined
}

const MARK = /\0(\w+)\0/g

/** Whether the file may have an `await` outside every function. */
export function allowsTopLevelAwait({ source, options }: TestFile): boolean {
  if (!/\.[cm]?tsx?$/.test(source.fileName)) return true
  const { module = ts.ModuleKind.CommonJS, target = ts.ScriptTarget.ESNext } = options
  const followsNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
  const isModule = followsNode
    ? source.impliedNodeFormat === ts.ModuleKind.ESNext
    : module >= ts.ModuleKind.ES2022
  return isModule && target >= ts.ScriptTarget.ES2017
}

export function writeImports(editor: Editor, adapter: Adapter): void {
  const { file } = editor
  const mentions = editor.editsInForce.flatMap((edit) =>
    [...edit.text.matchAll(MARK)].map(([, name = '']): Mention => {
      const writesFactory = file.mockerCall(edit.node) === 'mock'
      return { name, edit, factory: writesFactory ? 'new' : hoistedFunctionOf(edit.node, file) }
    }),
  )
  new ImportWriter(editor, adapter, mentions).write()
}

class ImportWriter {
  private readonly file: TestFile
  private readonly path: string
  /** Vitest hoists one line that loads the adapter for all factories. Otherwise each factory loads it itself. */
  private readonly hoistsAdapter: boolean

  constructor(
    private readonly editor: Editor,
    private readonly adapter: Adapter,
    private readonly mentions: readonly Mention[],
  ) {
    this.file = editor.file
    this.path = editor.style.quote(adapter.specifier)
    this.hoistsAdapter = adapter.runner === 'vitest' && allowsTopLevelAwait(this.file)
  }

  write(): void {
    const { mentions, hoistsAdapter } = this
    const inFactories = mentions.filter(({ factory }) => factory)
    const hoisted = hoistsAdapter ? namesOf(inFactories) : []
    removeUnusedImports(this.editor, hoisted.length > 0 ? ['vi'] : [])
    const localNames = new Map(
      namesOf(mentions).map((name) => [name, this.localName(name, hoisted.includes(name))]),
    )
    const isMissing = (name: string): boolean => !this.isAdapters(localNames.get(name) as string)
    const listOf = (names: readonly string[], as: string): string[] =>
      names.map((name) => (localNames.get(name) === name ? name : `${name}${as}${localNames.get(name)}`))

    const outside = namesOf(mentions.filter(({ factory }) => !factory))
    const imported = outside.filter((name) => !hoisted.includes(name) && isMissing(name))
    const needsBareImport = this.editor.usesMatchers && outside.length + hoisted.length === 0
    if (imported.length > 0 || needsBareImport)
      this.addImport(listOf(imported, this.usesRequire() ? ': ' : ' as '))
    if (hoisted.some(isMissing)) this.addHoistedImport(listOf(hoisted.filter(isMissing), ': '))

    for (const factory of hoistsAdapter ? [] : new Set(inFactories.map((mention) => mention.factory))) {
      const inside = inFactories.filter((mention) => mention.factory === factory)
      if (factory && factory !== 'new' && this.adapter.runner === 'vitest') this.makeAsync(factory)
      if (
        factory &&
        factory !== 'new' &&
        (this.editor.typedFactories.has(factory) || !canLoadInline(inside, factory))
      )
        this.loadInFactory(factory, listOf(namesOf(inside), ': '))
      else
        for (const { edit } of inside) edit.text = edit.text.replace(MARK, `${this.loadExpression(true)}.$1`)
    }
    for (const edit of this.editor.edits)
      edit.text = edit.text.replace(MARK, (_, name: string) => localNames.get(name) ?? name)
  }

  /** The export's own name, unless the file has something else of that name where the export is needed. */
  private localName(name: string, isHoisted: boolean): string {
    const isTaken = (place: ts.Node): boolean => {
      const declaration = this.file.declarationAt(name, place)
      if (!declaration || this.editor.isGoneAt(declaration.getStart())) return false
      const isOurs = importOf(declaration)?.module === this.adapter.specifier
      return !isOurs || (isHoisted && ts.isImportSpecifier(declaration))
    }
    const places = this.mentions.filter((mention) => mention.name === name).map(({ edit }) => edit.node)
    if (!places.some(isTaken)) return name
    // Tests often have a variable called `spy`.
    const isSpyOnFree = name === 'spy' && !/(?<![.\w])(const|let|function) spyOn\b/.test(this.editor.text)
    return isSpyOnFree ? 'spyOn' : `truefake${name[0]?.toUpperCase()}${name.slice(1)}`
  }

  private isAdapters(name: string): boolean {
    const declaration = this.file.declarationAt(name, this.file.source)
    return declaration !== undefined && importOf(declaration)?.module === this.adapter.specifier
  }

  private usesRequire(): boolean {
    const { source } = this.file
    const isScript = /\.c?jsx?$/.test(source.fileName) && !source.statements.some(isModuleSyntax)
    return (
      isScript &&
      this.adapter.runner === 'jest' &&
      (!this.adapter.isInEsmPackage || source.fileName.endsWith('.cjs'))
    )
  }

  private braced(names: readonly string[]): string {
    const { padding } = this.editor.style
    return `{${padding}${names.join(', ')}${padding}}`
  }

  private addImport(names: readonly string[]): void {
    const { editor, path } = this
    const leading = leadingImports(this.file.source)
    const existing = leading.find(
      (statement) => pathOf(statement) === this.adapter.specifier && !isTypeOnly(statement),
    )
    const last = existing && bindingsOf(existing).at(-1)
    if (existing && names.length === 0) return
    if (last && (ts.isImportSpecifier(last) || ts.isBindingElement(last)))
      return editor.after(last, `, ${names.join(', ')}`)

    const list = this.braced(names)
    const [withNames, bare] = this.usesRequire()
      ? [`const ${list} = require(${path})`, `require(${path})`]
      : [`import ${list} from ${path}`, `import ${path}`]
    const line = names.length > 0 ? withNames : bare

    // The import takes the place of one that goes, or else its place among sorted packages.
    const gone = leading.find(
      (statement) => editor.removedStatements.has(statement) && !/^\./.test(pathOf(statement) ?? ''),
    )
    if (gone) {
      editor.removedStatements.delete(gone)
      return editor.replace(gone, line + editor.semicolonAt(gone.end))
    }
    const comesFirst = (statement: ts.Statement): boolean => {
      const other = pathOf(statement) ?? ''
      return /^(node:|@\w)/.test(other)
        ? other.startsWith('node:') || other < this.adapter.specifier
        : bindingsOf(statement).length === 0
    }
    const count = leading.findIndex((statement) => !comesFirst(statement))
    const previous = count === -1 ? leading.at(-1) : leading[count - 1]
    if (previous) editor.addStatementAfter(previous, line)
    else this.addAtTop(line, leading.length === 0)
  }

  private addAtTop(line: string, needsBlankLine: boolean): void {
    const { source } = this.file
    const first = source.statements.find((statement) => !isDirective(statement)) as ts.Statement
    const comment = ts.getLeadingCommentRanges(source.text, first.pos)?.at(-1)
    // A comment that is about the next line must stay above that line.
    const sticks =
      comment && /next-line|@ts-(ignore|expect)|-ignore\b/.test(source.text.slice(comment.pos, comment.end))
    const start = sticks ? comment.pos : first.getStart()
    const text = `${line}${this.editor.style.semicolon}\n${needsBlankLine ? '\n' : ''}`
    this.editor.edits.push({ kind: 'after', start, end: start, text, node: source })
  }

  private addHoistedImport(names: readonly string[]): void {
    const { editor, file } = this
    const line = `const ${this.braced(names)} = await vi.hoisted(() => import(${this.path}))`
    const places = this.mentions.filter(({ factory }) => factory).map(({ edit }) => edit.node)
    const firstUser = file.source.statements.find((statement) =>
      places.some((place) => contains(statement, place)),
    )
    const above = file.source.statements.filter((statement) => statement.end <= (firstUser?.pos ?? 0))
    const lastImport = above.findLast((statement) => ts.isImportDeclaration(statement))
    if (!lastImport) return this.addAtTop(line, true)
    editor.addStatementAfter(lastImport, `\n${line}`)
  }

  private loadExpression(isInline: boolean): string {
    if (this.adapter.runner === 'jest') return `require(${this.path})`
    return isInline ? `(await import(${this.path}))` : `await import(${this.path})`
  }

  private makeAsync(factory: Factory): void {
    if (!(ts.getCombinedModifierFlags(factory) & ts.ModifierFlags.Async))
      this.editor.before(factory, 'async ')
  }

  private loadInFactory(factory: Factory, names: readonly string[]): void {
    const { editor } = this
    const { semicolon, indent } = editor.style
    const { body } = factory
    const newLine = editor.newLine(factory)
    const type = editor.typedFactories.has(factory) ? `: typeof import(${this.path})` : ''
    const line = `${newLine}${indent}const ${this.braced(names)}${type} = ${this.loadExpression(false)}${semicolon}`
    if (ts.isBlock(body)) {
      const isOneLine = !/^\{[ \t]*\r?\n/.test(body.getText())
      return editor.replace(
        body,
        line + (isOneLine ? newLine + indent : ''),
        body.getStart() + 1,
        body.getStart() + 1,
      )
    }
    const value = ts.isParenthesizedExpression(body) ? body.expression : body
    const arrowEnd = (factory as ts.ArrowFunction).equalsGreaterThanToken.end
    editor.replace(factory, ` {${line}${newLine}${indent}return `, arrowEnd, value.getStart())
    editor.replace(factory, `${semicolon}${newLine}}`, value.end, body.end)
    editor.pullUp(value, factory)
    editor.shifts.push({ start: value.getStart(), end: value.end, columns: indent.length })
  }
}

function namesOf(mentions: readonly Mention[]): string[] {
  return [...new Set(mentions.map(({ name }) => name))].sort()
}

/** One use that the factory itself evaluates can load the adapter on the spot. */
function canLoadInline([only, another]: readonly Mention[], factory: Factory): boolean {
  return (
    !another &&
    only !== undefined &&
    !ts.isTypeNode(only.edit.node) &&
    scopeOf(only.edit.node).node === factory
  )
}
