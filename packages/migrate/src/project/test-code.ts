// Finds the project's test code, and which of its files import which.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { posix, relative } from 'node:path'
import ts from 'typescript'
import { Tsconfigs, WITHOUT_CONFIG } from '../../../commands/src/tsconfigs.js'
import type { Modules } from '../analysis/suite.js'
import { unignoredFiles } from './git.js'

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/
const TEST_PATH = /(^|\/)(__\w+__|tests?|specs?)\/|[.-](test|spec)\.\w+$/
const MENTIONS_MOCKS =
  /\b(vi|vitest|jest)\s*\.\s*(fn|spyOn|mock|doMock)|-mock-extended|\.mock[A-Z.]|\.to(HaveBeen|Be)Called/
const DECLARES_TESTS = /(?<![.\w])(it|test|describe|suite)(\.\w+)*\s*[(`<]/

/** The form in which TypeScript writes a path. */
export function normalPath(path: string): string {
  return realpathSync(path).replaceAll('\\', '/')
}

function withoutExtension(path: string): string {
  return path.replace(/(\/index)?(\.d)?\.[cm]?[jt]sx?$/, '')
}

function scriptsIn(directory: string): string[] {
  const files = unignoredFiles(directory) ?? ts.sys.readDirectory(directory, undefined, ['**/node_modules'])
  return files.filter((path) => SCRIPT.test(path) && !path.includes('/node_modules/') && existsSync(path))
}

export class TestCode implements Modules {
  /** The files under the given paths that mention a mock. */
  readonly chosen: readonly string[]
  private readonly tsconfigs: Tsconfigs
  private readonly scripts: readonly string[]
  private readonly texts = new Map<string, string>()
  private readonly imports = new Map<string, string[]>()
  private readonly resolutions = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>()

  /** `paths` are files and directories that exist. */
  constructor(root: string, paths: readonly string[]) {
    this.tsconfigs = new Tsconfigs(root)
    const given = paths
      .map(normalPath)
      .flatMap((path) => (statSync(path).isDirectory() ? scriptsIn(path) : path))
    this.scripts = [
      ...new Set([...scriptsIn(normalPath(root)), ...given.filter((path) => SCRIPT.test(path))]),
    ]
    for (const path of this.scripts) {
      const text = readFileSync(path, 'utf8')
      const isTestCode =
        TEST_PATH.test(relative(root, path).replaceAll('\\', '/')) || MENTIONS_MOCKS.test(text)
      if (isTestCode) this.texts.set(path, text)
    }
    this.chosen = [...new Set(given)].filter((path) => MENTIONS_MOCKS.test(this.texts.get(path) ?? '')).sort()
  }

  /** The chosen files, the test code that imports them, and the helpers of all those. */
  get related(): string[] {
    const users = [...this.chosen, ...this.chosen.flatMap((path) => this.importersOf(path))]
    return [...new Set([...users, ...users.flatMap((path) => this.helpersOf(path))])]
  }

  readonly resolve = (specifier: string, importer: string): string | undefined => {
    const options = this.tsconfigs.configOf(importer)?.options ?? WITHOUT_CONFIG
    if (!this.resolutions.has(options))
      this.resolutions.set(
        options,
        ts.createModuleResolutionCache(process.cwd(), (name) => name, options),
      )
    const cache = this.resolutions.get(options)
    return ts.resolveModuleName(specifier, importer, options, ts.sys, cache).resolvedModule?.resolvedFileName
  }

  /** A file in `__mocks__` lies beside the project's own module, or is named like the package. */
  readonly hasManualMock = (specifier: string, importer: string): boolean => {
    const module = this.resolve(specifier, importer)
    const beside = module && withoutExtension(`${posix.dirname(module)}/__mocks__/${posix.basename(module)}`)
    const ending = `/__mocks__/${specifier.replace(/^node:/, '')}`
    return this.manualMocks.some((mock) => mock === beside || mock.endsWith(ending))
  }

  helpersOf(path: string): string[] {
    const found = new Set([path])
    for (const file of found) for (const imported of this.importsOf(file)) found.add(imported)
    return [...found].slice(1)
  }

  /** The test files that run a file: the file itself, or those that import it. None, if something else loads it too. */
  testsOf(path: string): string[] {
    const importers = this.importersOf(path)
    const tops = [path, ...importers].filter((file) => this.importersOf(file).length === 0)
    const isTest = (file: string): boolean => DECLARES_TESTS.test(this.texts.get(file) ?? '')
    const isLoadedUnseen = (file: string): boolean => file.includes('/__mocks__/')
    if ([path, ...importers].some(isLoadedUnseen) || !tops.every(isTest)) return []
    return [path, ...importers].filter(
      (file) => tops.includes(file) || (isTest(file) && /[.-](test|spec)\.\w+$/.test(file)),
    )
  }

  private get manualMocks(): string[] {
    return this.scripts.filter((path) => path.includes('/__mocks__/')).map(withoutExtension)
  }

  private importersOf(path: string): string[] {
    const text = this.texts.get(path) ?? ''
    if (DECLARES_TESTS.test(text) && !/\bexports?\b/.test(text)) return []
    return [...this.texts.keys()].filter((file) => this.helpersOf(file).includes(path))
  }

  private importsOf(path: string): string[] {
    if (!this.imports.has(path)) {
      const { importedFiles } = ts.preProcessFile(this.texts.get(path) ?? '', true, true)
      this.imports.set(
        path,
        importedFiles.flatMap(({ fileName }) => this.testCodeAt(fileName, path)),
      )
    }
    return this.imports.get(path) as string[]
  }

  /** An alias that only the runner knows may lead to any file whose path ends like it. */
  private testCodeAt(specifier: string, importer: string): string[] {
    const resolved = this.resolve(specifier, importer)
    if (resolved) return this.texts.has(resolved) ? [resolved] : []
    const ending = /^(?!node:|\.)[^/]+(\/.+)$/.exec(withoutExtension(specifier))?.[1]
    return ending ? [...this.texts.keys()].filter((path) => withoutExtension(path).endsWith(ending)) : []
  }
}
