// Asks TypeScript what a call returns, and what a module exports. It is the audit's own TypeScript, with the options of
// the project's nearest tsconfig.json, so the project may be on any version.
import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { findPackage, readManifest, upwardsFrom } from '../runners/find-runner.js'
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
const WITHOUT_CONFIG: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
}
/** What TypeScript 6 and 7 take where a tsconfig.json says nothing. */
const NEWER_DEFAULTS: ts.CompilerOptions = { ...WITHOUT_CONFIG, strict: true, esModuleInterop: true }

export class Types {
  /** Why some files have no types. */
  readonly problems = new Set<string>()
  private readonly configs = new Map<string, ts.ParsedCommandLine | undefined>()
  private readonly projects = new Map<ts.ParsedCommandLine | undefined, Project>()
  private readonly projectsByFile = new Map<string, Project>()
  private readonly typedCalls = new Map<CallLike, TypedCall | undefined>()
  private readonly declarationFiles = new Map<string, ts.SourceFile | undefined>()

  /** A program holds `files` and what they import, and not the rest of their project. */
  constructor(
    private readonly root: string,
    files: readonly string[],
  ) {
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
    const config = this.configOf(file)
    const project = this.projects.get(config) ?? { config, files: new Set() }
    this.projects.set(config, project)
    this.projectsByFile.set(file, project)
    return project
  }

  /** The nearest tsconfig.json, or the one of its references that lists the file, as in the templates of Vite and Nx. */
  private configOf(file: string): ts.ParsedCommandLine | undefined {
    const path = upwardsFrom(dirname(file))
      .map((directory) => join(directory, 'tsconfig.json'))
      .find((candidate) => existsSync(candidate))
    const nearest = path ? this.readConfig(path) : undefined
    const lists = (config: ts.ParsedCommandLine | undefined): boolean =>
      config?.fileNames.includes(file.replaceAll('\\', '/')) ?? false
    if (!nearest || lists(nearest)) return nearest
    const references = nearest.projectReferences?.map((to) =>
      this.readConfig(ts.resolveProjectReferencePath(to)),
    )
    return references?.find(lists) ?? nearest
  }

  private readConfig(path: string): ts.ParsedCommandLine | undefined {
    if (this.configs.has(path)) return this.configs.get(path)
    const { config, error } = ts.readConfigFile(path, ts.sys.readFile)
    const parsed = error
      ? undefined
      : ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), undefined, path)
    // Other errors are of options that only a newer compiler has. 5083 and 6053 say that a base file is missing.
    const fatal = error ?? parsed?.errors.find(({ code }) => code === 5083 || code === 6053)
    if (fatal) {
      this.problems.add(
        `${relative(this.root, path)} can't be read: ${ts.flattenDiagnosticMessageText(fatal.messageText, ' ')}`,
      )
    }
    const typescript = findPackage('typescript', dirname(path))
    if (parsed && typescript && parseInt(readManifest(typescript).version ?? '') >= 6) {
      const isResolutionOpen =
        !parsed.options.moduleResolution &&
        parsed.options.module !== undefined &&
        parsed.options.module < ts.ModuleKind.Node16
      parsed.options = {
        ...NEWER_DEFAULTS,
        ...(isResolutionOpen ? { moduleResolution: ts.ModuleResolutionKind.Bundler } : {}),
        ...parsed.options,
      }
    }
    this.configs.set(path, fatal ? undefined : parsed)
    return this.configs.get(path)
  }
}
