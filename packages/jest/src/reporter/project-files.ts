// Lists the test files that the project has. Jest merges flags into its configuration before a reporter sees it, so the
// configuration is read again without them.
import { withoutEach } from '@truefake/core/reporting'
import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import type { Context, GlobalConfig, JestModules, ProjectConfig, TestFile } from './jest-types.js'

interface Run {
  readonly config: GlobalConfig
  /** Jest gives a context only for each project that had a test file in the run. */
  readonly contexts: readonly Context[]
  readonly reporterPath: string | undefined
}

/** Flags that leave no file out, so that a run with no others needs no second reading. */
const HARMLESS_FLAG =
  /^--?(?:no-)?(?:c|config|ci|coverage\w*|colors?|i|runInBand|w|maxWorkers|silent|verbose|json|outputFile|reporters|cache|forceExit|shard|bail|passWithNoTests)(?:=|$)/

/** Gives Jest's arguments, or undefined if a script started Jest with options that a reporter can't see. */
function commandLine(): string[] | undefined {
  const [, program = '', ...args] = process.argv
  return /[\\/](?:\.bin[\\/]jest|bin[\\/]jest\.js)$/.test(program) ? args : undefined
}

function mayLeaveFilesOut(config: GlobalConfig): boolean {
  const { testPathPattern, testPathPatterns, onlyChanged, onlyFailures, filter } = config
  const filters = [testPathPattern, testPathPatterns?.patterns.length, onlyChanged, onlyFailures, filter]
  return (
    filters.some(Boolean) || !commandLine()?.every((arg) => !arg.startsWith('-') || HARMLESS_FLAG.test(arg))
  )
}

/** Each package is resolved from the one that depends on it, as strict installers such as pnpm demand. */
function loadJest({ config, reporterPath }: Run): JestModules {
  const program = commandLine() && realpathSync(process.argv[1] as string)
  const fromProject = createRequire(program ?? reporterPath ?? join(config.rootDir, 'package.json'))
  const fromCore = createRequire(createRequire(fromProject.resolve('jest')).resolve('@jest/core'))
  const names = ['@jest/core', 'jest-config', 'jest-runtime', 'jest-util']
  return Object.fromEntries(names.map((name) => [name, fromCore(name)])) as unknown as JestModules
}

/** Jest doesn't say which file configured it, so a file counts only if it has this run's reporter or one of its projects. */
async function configuredProjects(jest: JestModules, run: Run): Promise<ProjectConfig[]> {
  const { config, contexts, reporterPath } = run
  const { readConfig, readConfigs } = jest['jest-config']
  const { values } = parseArgs({ options: { config: { type: 'string', short: 'c' } }, strict: false })
  // Jest takes `-c=file` too, of which `parseArgs` keeps the equals sign.
  const given = values.config?.toString().replace(/^=/, '')
  for (const directory of new Set([process.cwd(), config.rootDir])) {
    const found = await readConfigs({ config: given }, [directory]).catch(() => undefined)
    const belongsToRun =
      found?.globalConfig.reporters?.some(([path]) => path === reporterPath) ||
      found?.configs.some(({ id }) => contexts.some((context) => context.config.id === id))
    if (found && belongsToRun) return found.configs
  }
  const listed = (config.projects ?? []).map((project) => readConfig({}, project, true, config.rootDir))
  return (await Promise.all(listed)).map(({ projectConfig }) => projectConfig)
}

function testFilesIn(jest: JestModules, contexts: readonly Context[]): TestFile[] {
  return contexts.flatMap((context) => {
    const source = new jest['@jest/core'].SearchSource(context)
    const paths = context.hasteFS.getAllFiles().filter((path) => source.isTestFilePath(path))
    return paths.map((path) => ({ context, path }))
  })
}

const pathsOf = (files: readonly TestFile[]): string[] => files.map(({ path }) => path)

/** Lists the files that the project or this shard has without the run's flags, or none if no flag can have left any out. */
export async function filesWithoutFlags(run: Run): Promise<string[]> {
  const { config } = run
  if (!mayLeaveFilesOut(config)) return []
  const jest = loadJest(run)
  const Runtime = jest['jest-runtime'].default
  const options = { maxWorkers: 1, watchman: config.watchman, console: { ...console, warn() {}, error() {} } }
  const projects = await configuredProjects(jest, run)
  const contexts = await Promise.all(projects.map((project) => Runtime.createContext(project, options)))
  const [configured, flagged] = [testFilesIn(jest, contexts), testFilesIn(jest, run.contexts)]
  // A flag may add files too, as `--rootDir` does for a configuration that is kept elsewhere.
  const added = new Set(withoutEach(pathsOf(flagged), pathsOf(configured)))
  const all = [...configured, ...flagged.filter(({ path }) => added.has(path))]
  if (!config.shard) return pathsOf(all)
  const Sequencer = await jest['jest-util'].requireOrImportModule(config.testSequencer)
  return pathsOf(await new Sequencer({ contexts, globalConfig: config }).shard(all, config.shard))
}
