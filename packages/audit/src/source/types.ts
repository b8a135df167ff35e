// Asks TypeScript what a call returns, and what a module exports. It is the audit's own TypeScript, with the options of
// the project's nearest tsconfig.json, so the project may be on any version.
import ts from 'typescript'
import { Tsconfigs, WITHOUT_CONFIG } from '../../../commands/src/tsconfigs.js'
import { isCallLike, type CallLike } from './calls.js'
import { innermostNode } from './sources.js'

export interface TypedCall {
  readonly type: ts.Type
  readonly checker: ts.TypeChecker
  /** The compiler inferred a type argument, so the type may follow from an argument and be too narrow. */
  readonly isInferred: boolean
}

interface Project {
  readonly config: ts.ParsedCommandLine | undefined
  readonly files: Set<string>
  program?: ts.Program
}

const TYPESCRIPT = /\.[cm]?tsx?$/

export class Types {
  /** Why some files have no types. */
  readonly problems: ReadonlySet<string>
  private readonly tsconfigs: Tsconfigs
  private readonly projects = new Map<ts.ParsedCommandLine | undefined, Project>()
  private readonly projectsByFile = new Map<string, Project>()
  private readonly typedCalls = new Map<CallLike, TypedCall | undefined>()
  private readonly declarationFiles = new Map<string, ts.SourceFile | undefined>()

  /** A program holds `files` and what they import, and not the rest of their project. */
  constructor(root: string, files: readonly string[]) {
    this.tsconfigs = new Tsconfigs(root)
    this.problems = this.tsconfigs.problems
    for (const file of files) this.include(file)
  }

  /** Adds a file to the program of `importer`. A program that has been asked anything is then built again. */
  include(file: string, importer = file): void {
    const project = this.projectOf(importer)
    if (!project.files.has(file)) delete project.program
    project.files.add(file)
  }

  hasTypes(file: string): boolean {
    return TYPESCRIPT.test(file) && this.projectOf(file).config !== undefined
  }

  /** Gives nothing for `any`, `unknown`, and a type that the compiler inferred from JavaScript. */
  ofCall(call: CallLike): TypedCall | undefined {
    if (!this.typedCalls.has(call)) this.typedCalls.set(call, this.typeCall(call))
    return this.typedCalls.get(call)
  }

  /** The file that the compiler takes for an import, as declarations if there are any. */
  resolve(specifier: string, importer: string): string | undefined {
    const options = this.optionsOf(this.projectOf(importer))
    return ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule?.resolvedFileName
  }

  programOf(file: string): ts.Program {
    const project = this.projectOf(file)
    if (project.program) return project.program
    const options = this.optionsOf(project)
    const ambient = project.config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? []
    project.program = ts.createProgram([...project.files, ...ambient], options, this.hostFor(options))
    return project.program
  }

  private typeCall(call: CallLike): TypedCall | undefined {
    const { fileName } = call.getSourceFile()
    const program = this.hasTypes(fileName) ? this.programOf(fileName) : undefined
    const source = program?.getSourceFile(fileName)
    if (!program || !source) return undefined
    const checker = program.getTypeChecker()
    const twin = ts.findAncestor(
      innermostNode(source, call.end - 1),
      (node): node is CallLike => isCallLike(node) && node.pos === call.pos && node.end === call.end,
    )
    const signature = twin && checker.getResolvedSignature(twin)
    const declaration = signature?.declaration
    if (!signature || !declaration || !TYPESCRIPT.test(declaration.getSourceFile().fileName)) return undefined
    const type = checker.getReturnTypeOfSignature(signature)
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return undefined
    return { type, checker, isInferred: declaration.typeParameters !== undefined && !twin.typeArguments }
  }

  private optionsOf({ config }: Project): ts.CompilerOptions {
    return { ...(config?.options ?? WITHOUT_CONFIG), allowJs: true, noEmit: true }
  }

  /** The packages of a monorepo share most declaration files, so each is parsed once. */
  private hostFor(options: ts.CompilerOptions): ts.CompilerHost {
    const host = ts.createCompilerHost(options)
    const parse = host.getSourceFile
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo
    host.getSourceFile = (file, how) => {
      if (!/\.d\.[cm]?ts$/.test(file)) return parse(file, how)
      const key = `${file} ${JSON.stringify(typeof how === 'object' ? how.impliedNodeFormat : how)}`
      if (!this.declarationFiles.has(key)) this.declarationFiles.set(key, parse(file, how))
      return this.declarationFiles.get(key)
    }
    return host
  }

  private projectOf(file: string): Project {
    const known = this.projectsByFile.get(file)
    if (known) return known
    const config = this.tsconfigs.configOf(file)
    const project = this.projects.get(config) ?? { config, files: new Set() }
    this.projects.set(config, project)
    this.projectsByFile.set(file, project)
    return project
  }
}
