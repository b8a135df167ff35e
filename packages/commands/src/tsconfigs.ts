// Finds the compiler options of each file. They are for the command's own TypeScript, so the project may be on any version.
import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { findPackage, readManifest, upwardsFrom } from './project.js'

export const WITHOUT_CONFIG: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
}
/** What TypeScript 6 and 7 take where a tsconfig.json says nothing. */
const NEWER_DEFAULTS: ts.CompilerOptions = { ...WITHOUT_CONFIG, strict: true, esModuleInterop: true }

export class Tsconfigs {
  /** Why some files have no configuration. */
  readonly problems = new Set<string>()
  private readonly configs = new Map<string, ts.ParsedCommandLine | undefined>()

  constructor(private readonly root: string) {}

  /** The nearest tsconfig.json, or the one of its references that lists the file, as in the templates of Vite and Nx. */
  configOf(file: string): ts.ParsedCommandLine | undefined {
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
