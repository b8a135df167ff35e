// Gives the syntax and the types of the test code, and checks new text without writing it. It is the codemod's own
// TypeScript, with the options of each file's tsconfig.json.
import ts from 'typescript'
import { WITHOUT_CONFIG, type Tsconfigs } from '../../../commands/src/tsconfigs.js'
import { TestFile } from '../analysis/test-file.js'
import type { NewText } from '../text/apply.js'

/** An error that only the new text has. `start` and `end` are positions in the original text. */
export interface TypeError {
  readonly start: number
  readonly end: number
  readonly message: ts.Diagnostic['messageText']
}

type Texts = ReadonlyMap<string, NewText>

/** The files of one tsconfig.json. */
class Project {
  readonly original: ts.Program
  private readonly roots: readonly string[]
  private readonly options: ts.CompilerOptions
  private readonly parsed = new Map<string, ts.SourceFile | undefined>()
  private readonly resolutions: ts.ModuleResolutionCache
  private readonly oldErrors = new Map<string, readonly ts.Diagnostic[]>()

  constructor(config: ts.ParsedCommandLine | undefined, files: readonly string[]) {
    const hasJavaScript = files.some((path) => /\.[cm]?jsx?$/.test(path))
    this.options = {
      ...(config?.options ?? WITHOUT_CONFIG),
      ...(hasJavaScript ? { allowJs: true } : {}),
      noEmit: true,
    }
    this.roots = [...new Set([...files, ...(config?.fileNames ?? [])])]
    this.resolutions = ts.createModuleResolutionCache(process.cwd(), (name) => name, this.options)
    this.original = this.programWith(new Map())
  }

  programWith(texts: Texts): ts.Program {
    const host = ts.createCompilerHost(this.options, true)
    const parse = host.getSourceFile
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
    host.getModuleResolutionCache = () => this.resolutions
    host.resolveModuleNameLiterals = (literals, importer, reference, options, source) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(source, literal, options)
        return ts.resolveModuleName(literal.text, importer, options, host, this.resolutions, reference, mode)
      })
    host.getSourceFile = (path, how) => {
      const changed = texts.get(path)
      if (changed) return ts.createSourceFile(path, changed.text, how, true)
      if (!this.parsed.has(path)) this.parsed.set(path, parse(path, how))
      return this.parsed.get(path)
    }
    return ts.createProgram(this.roots, this.options, host)
  }

  /** A line may keep as many errors as it had. */
  newErrors(program: ts.Program, path: string, changed: NewText | undefined): TypeError[] {
    const errors = this.errorsOf(program, path)
    if (errors.length === 0) return []
    if (!this.oldErrors.has(path)) this.oldErrors.set(path, this.errorsOf(this.original, path))
    const lineOf = (position = 0): number =>
      (this.original.getSourceFile(path) as ts.SourceFile).getLineAndCharacterOfPosition(position).line
    const oldLines = (this.oldErrors.get(path) ?? []).map(({ start }) => lineOf(start))
    const originOf = (position: number): number => changed?.originOf(position) ?? position
    return errors.flatMap(({ start = 0, length = 0, messageText }) => {
      const old = oldLines.indexOf(lineOf(originOf(start)))
      if (old === -1) return { start: originOf(start), end: originOf(start + length), message: messageText }
      oldLines.splice(old, 1)
      return []
    })
  }

  private errorsOf(program: ts.Program, path: string): readonly ts.Diagnostic[] {
    const source = program.getSourceFile(path) as ts.SourceFile
    const syntaxErrors = program.getSyntacticDiagnostics(source)
    if (syntaxErrors.length > 0) return syntaxErrors
    const declares = (this.options.declaration || this.options.composite) && /^export\b/m.test(source.text)
    return [
      ...program.getSemanticDiagnostics(source),
      ...(declares ? program.getDeclarationDiagnostics(source) : []),
    ]
  }
}

export class Compiler {
  readonly files: readonly TestFile[]
  private readonly projects = new Map<string, Project>()

  constructor(paths: readonly string[], tsconfigs: Tsconfigs) {
    for (const config of new Set(paths.map((path) => tsconfigs.configOf(path)))) {
      const own = paths.filter((path) => tsconfigs.configOf(path) === config)
      const project = new Project(config, own)
      for (const path of own) this.projects.set(path, project)
    }
    this.files = paths.map((path) => {
      const { original } = this.projects.get(path) as Project
      return new TestFile(
        original.getSourceFile(path) as ts.SourceFile,
        original.getTypeChecker(),
        original.getCompilerOptions(),
      )
    })
  }

  syntaxErrorIn({ path, source }: TestFile): ts.DiagnosticWithLocation | undefined {
    return (this.projects.get(path) as Project).original.getSyntacticDiagnostics(source)[0]
  }

  /** Checks `files`, in a project whose files have the given new texts. */
  *newErrors(files: readonly TestFile[], texts: Texts): Generator<[TestFile, TypeError[]]> {
    for (const project of new Set(files.map(({ path }) => this.projects.get(path) as Project))) {
      const program = project.programWith(texts)
      for (const file of files.filter(({ path }) => this.projects.get(path) === project))
        yield [file, project.newErrors(program, file.path, texts.get(file.path))]
    }
  }
}
