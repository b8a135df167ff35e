// Which of the project's test files a run left out. Jest merges flags into its configuration before a reporter sees it,
// so the configuration is read again without them.
import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

interface ProjectConfig {
  readonly id: string
}

/** What we read of Jest's global configuration. */
export interface GlobalConfig {
  readonly rootDir: string
  readonly projects?: readonly unknown[]
  readonly reporters?: readonly (readonly [path: string, options: unknown])[]
  readonly bail?: number
  readonly shard?: { readonly shardIndex: number; readonly shardCount: number }
  readonly testSequencer: string
  readonly watch?: boolean
  readonly watchAll?: boolean
  readonly watchman?: boolean
  readonly testNamePattern?: string
  /** Jest 29. */
  readonly testPathPattern?: string
  /** Jest 30. */
  readonly testPathPatterns?: { readonly patterns: readonly string[] }
  readonly onlyChanged?: boolean
  readonly onlyFailures?: boolean
  readonly filter?: string
}

/** One of Jest's projects, with the files below its roots. */
export interface Context {
  readonly config: ProjectConfig
  readonly hasteFS: { getAllFiles(): string[] }
}

export interface Run {
  readonly config: GlobalConfig
  /** Only of the projects that had a test file in the run. */
  readonly contexts: readonly Context[]
  /** A file that two projects ran is listed twice. */
  readonly files: readonly string[]
  /** The path of our reporter. */
  readonly reporter: string | undefined
}

interface Jest {
  readConfigs(
    argv: object,
    paths: string[],
  ): Promise<{ globalConfig: GlobalConfig; configs: ProjectConfig[] }>
  readConfig(
    argv: object,
    project: unknown,
    isProject: true,
    from: string,
  ): Promise<{ projectConfig: ProjectConfig }>
  createContext(config: ProjectConfig, options: object): Promise<Context>
  requireOrImportModule(path: string): Promise<new (options: object) => Sequencer>
  SearchSource: new (context: Context) => { isTestFilePath(path: string): boolean }
}

interface TestFile {
  readonly context: Context
  readonly path: string
}

interface Sequencer {
  shard(files: TestFile[], shard: object): TestFile[] | Promise<TestFile[]>
}

/** These leave no file out. The list only saves time: any other flag makes us look. */
const HARMLESS =
  /^--?(?:no-)?(?:c|config|ci|coverage\w*|colors?|i|runInBand|w|maxWorkers|silent|verbose|json|outputFile|reporters|cache|forceExit|shard|bail|passWithNoTests)(?:=|$)/

/** Undefined where a script started Jest, with options that we can't see. */
function commandLine(): string[] | undefined {
  const [, program = '', ...args] = process.argv
  return /[\\/](?:\.bin[\\/]jest|bin[\\/]jest\.js)$/.test(program) ? args : undefined
}

function hasFileFilter({
  testPathPattern,
  testPathPatterns,
  onlyChanged,
  onlyFailures,
  filter,
}: GlobalConfig): boolean {
  return [testPathPattern, testPathPatterns?.patterns.length, onlyChanged, onlyFailures, filter].some(Boolean)
}

function configArgument(): string | undefined {
  const args = process.argv.slice(2)
  const index = args.findLastIndex((argument) => /^(?:--config|-c)(?:=|$)/.test(argument))
  return index < 0 ? undefined : (/=(.*)/s.exec(args[index] as string)?.[1] ?? args[index + 1])
}

/** Each package is resolved from the one that depends on it, as strict installers demand. */
function loadJest({ config, reporter }: Run): Jest {
  const program = commandLine() && realpathSync(process.argv[1] as string)
  const fromProject = createRequire(program ?? reporter ?? join(config.rootDir, 'package.json'))
  const fromCore = createRequire(createRequire(fromProject.resolve('jest')).resolve('@jest/core'))
  const { readConfig, readConfigs } = fromCore('jest-config') as Jest
  const { default: Runtime } = fromCore('jest-runtime') as { default: Jest }
  return {
    readConfig,
    readConfigs,
    createContext: Runtime.createContext.bind(Runtime),
    requireOrImportModule: (fromCore('jest-util') as Jest).requireOrImportModule.bind(undefined),
    SearchSource: (fromCore('@jest/core') as Jest).SearchSource,
  }
}

/** Jest doesn't say which file configured it, so one that we find must show that it is this run's. */
async function configuredProjects(jest: Jest, run: Run): Promise<ProjectConfig[]> {
  const { config, contexts, reporter } = run
  const given = configArgument()
  for (const directory of new Set([process.cwd(), config.rootDir])) {
    const found = await jest.readConfigs({ config: given }, [directory]).catch(() => undefined)
    const isThisRuns =
      found?.globalConfig.reporters?.some(([path]) => path === reporter) ||
      found?.configs.some(({ id }) => contexts.some((context) => context.config.id === id))
    if (found && isThisRuns) return found.configs
  }
  const listed = (config.projects ?? []).map((project) => jest.readConfig({}, project, true, config.rootDir))
  return (await Promise.all(listed)).map(({ projectConfig }) => projectConfig)
}

function testFilesIn(jest: Jest, contexts: readonly Context[]): TestFile[] {
  return contexts.flatMap((context) => {
    const source = new jest.SearchSource(context)
    const paths = context.hasteFS.getAllFiles().filter((path) => source.isTestFilePath(path))
    return paths.map((path) => ({ context, path }))
  })
}

/** What is left of `paths` once each of `taken` has taken one. */
function without(paths: readonly string[], taken: readonly string[]): string[] {
  const counts = new Map<string, number>()
  for (const path of taken) counts.set(path, (counts.get(path) ?? 0) + 1)
  return paths.filter((path) => {
    const count = counts.get(path) ?? 0
    counts.set(path, count - 1)
    return count <= 0
  })
}

async function dueFiles(run: Run): Promise<string[]> {
  const { config } = run
  const jest = loadJest(run)
  const options = { maxWorkers: 1, watchman: config.watchman, console: { ...console, warn() {}, error() {} } }
  const projects = await configuredProjects(jest, run)
  const contexts = await Promise.all(projects.map((project) => jest.createContext(project, options)))
  const [configured, flagged] = [testFilesIn(jest, contexts), testFilesIn(jest, run.contexts)]
  const pathsOf = (files: readonly TestFile[]): string[] => files.map(({ path }) => path)
  // A flag may add files too, as `--rootDir` does for a configuration that is kept elsewhere.
  const added = new Set(without(pathsOf(flagged), pathsOf(configured)))
  const all = [...configured, ...flagged.filter(({ path }) => added.has(path))]
  if (!config.shard) return pathsOf(all)
  const Sequencer = await jest.requireOrImportModule(config.testSequencer)
  return pathsOf(await new Sequencer({ contexts, globalConfig: config }).shard(all, config.shard))
}

/** The test files that the project has, or this shard of it, and that did not run. It rejects if Jest can't tell. */
export async function filesLeftOut(run: Run): Promise<string[]> {
  const isPlain = commandLine()?.every((argument) => !argument.startsWith('-') || HARMLESS.test(argument))
  return isPlain && !hasFileFilter(run.config) ? [] : without(await dueFiles(run), run.files).sort()
}
