// Lists the test files that the project has. Vitest merges flags into its configuration before a reporter sees it, so
// the configuration is read again without them.
import { fork } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { TestSpecification, Vitest } from 'vitest/node'

type Options = Readonly<Record<string, unknown>>
type TestFile = Pick<TestSpecification, 'moduleId' | 'pool'>

/**
 * Options that leave no file out, so that a run with no others needs no second reading. A single letter, such as `c`,
 * is accompanied by the option that it is short for.
 */
const HARMLESS_OPTION =
  /^(?:.|--|run|watch|color|root|config|mode|reporters?|outputFile|coverage|silent|shard|mergeReports|maxWorkers|fileParallelism|pool|isolate|bail|retry|update|allowOnly|passWithNoTests|testTimeout|testNamePattern)$/

/** Gives the options from the command line or the script that started Vitest. Each major has its own place for them. */
function givenOptions(vitest: Vitest & { _cliOptions?: Options }): Options | undefined {
  return (vitest.config as { cliOptions?: Options }).cliOptions ?? vitest._cliOptions
}

/** Gives the directory of the configuration, if Vitest was started below it in a directory that is no package. */
function enclosingProject({ config, vite }: Vitest, given: Options | undefined): string | undefined {
  const root = resolve(config.root)
  const home = vite.config.configFile && resolve(dirname(vite.config.configFile))
  const startedInRoot = root === resolve((given?.root as string | undefined) ?? '.')
  const isBelow = home && root.startsWith(join(home, '/'))
  return startedInRoot && isBelow && !existsSync(join(root, 'package.json')) ? home : undefined
}

/** Gives the paths of the files that run code, which type tests don't. */
export function pathsOf(files: readonly TestFile[]): string[] {
  return files.filter(({ pool }) => pool !== 'typescript').map(({ moduleId }) => moduleId)
}

/** The listing has its own process, because flags change Vitest's defaults in place and plugins expect to load once. */
function listInChildProcess(options: Options): Promise<TestFile[]> {
  const script = new URL('list-files.js', import.meta.url)
  return new Promise((listed, failed) => {
    const child = fork(script, [JSON.stringify(options)], { execArgv: [], silent: true, timeout: 120_000 })
    let errors = ''
    child.stdout?.resume()
    child.stderr?.on('data', (chunk) => (errors += String(chunk)))
    child.on('message', listed).on('error', failed)
    child.on('close', () => failed(new Error(errors)))
  })
}

/** Lists the files that the configuration has without the run's flags, or none if no flag can have left any out. */
export async function filesWithoutFlags(vitest: Vitest): Promise<string[]> {
  const given = givenOptions(vitest)
  const home = enclosingProject(vitest, given)
  const isHarmless = (name: string): boolean => given?.[name] === undefined || HARMLESS_OPTION.test(name)
  if (given && Object.keys(given).every(isHarmless) && !home) return []

  const { configFile, mode } = vitest.vite.config
  // Where there is no configuration file, these options of a script are the project's configuration.
  const { include, projects } = (configFile ? undefined : given) ?? {}
  const { root, configLoader } = given ?? {}
  const kept = { include, projects, configLoader, mode, root: home ?? root, config: configFile ?? false }
  return pathsOf(await listInChildProcess({ ...kept, watch: false, api: false, ui: false, reporters: [{}] }))
}

/** Lists the files of this run and of its other shards. Vitest 5 tells a reporter only of this shard's. */
export async function chosenFiles(vitest: Vitest, planned: readonly TestFile[]): Promise<string[]> {
  const { filenamePattern } = vitest as { filenamePattern?: string[] }
  return pathsOf(vitest.config.shard ? await vitest.getRelevantTestSpecifications(filenamePattern) : planned)
}
