// Which of the project's test files a run left out. Vitest merges flags into its configuration before a reporter sees
// it, so the configuration is read again without them.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TestSpecification, Vitest } from 'vitest/node'

type Options = Readonly<Record<string, unknown>>

interface TestFile {
  readonly moduleId: string
  readonly pool: string
}

/** These leave no file out. The list only saves time: any other option makes us look. */
const HARMLESS = new Set([
  ...[
    '--',
    'run',
    'watch',
    'color',
    'root',
    'config',
    'mode',
    'reporter',
    'reporters',
    'outputFile',
    'coverage',
  ],
  ...['silent', 'shard', 'mergeReports', 'maxWorkers', 'fileParallelism', 'pool', 'isolate', 'bail', 'retry'],
  ...['update', 'allowOnly', 'passWithNoTests', 'testTimeout', 'testNamePattern'],
])

/** What the command line or a script gave. Undefined where this Vitest keeps it elsewhere. */
function givenOptions(vitest: Vitest): Options | undefined {
  return (
    (vitest.config as { cliOptions?: Options }).cliOptions ??
    (vitest as { _cliOptions?: Options })._cliOptions
  )
}

/** A directory that is no package, and that borrows the configuration from above, is only a part of that project. */
function borrowedFrom({ config, vite }: Vitest, given: Options | undefined): string | undefined {
  const root = resolve(config.root)
  const home = vite.config.configFile && resolve(dirname(vite.config.configFile))
  const isAskedFor = root === resolve((given?.root as string | undefined) ?? '.')
  const isBelow = home && root !== home && root.startsWith(join(home, '/'))
  return isAskedFor && isBelow && !existsSync(join(root, 'package.json')) ? home : undefined
}

/** A file that two projects have is listed twice. Type tests run no code. */
function pathsOf(files: readonly TestFile[]): string[] {
  return files.filter(({ pool }) => pool !== 'typescript').map(({ moduleId }) => moduleId)
}

const LISTER = `
const [vitestNode, options] = process.argv.splice(1)
const vitest = await (await import(vitestNode)).createVitest('test', JSON.parse(options))
const found = await vitest.globTestSpecifications()
await vitest.close()
const files = found.map(({ moduleId, pool }) => ({ moduleId, pool }))
process.send(files, () => process.exit())`

/** In a process of its own, because flags change Vitest's defaults in place, and plugins expect to load once. */
function listFiles(options: Options): Promise<TestFile[]> {
  const vitestNode = pathToFileURL(createRequire(import.meta.url).resolve('vitest/node')).href
  const args = ['--input-type=module', '--eval', LISTER, vitestNode, JSON.stringify(options)]
  return new Promise((listed, failed) => {
    const child = spawn(process.execPath, args, {
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      timeout: 120_000,
    })
    let errors = ''
    child.stderr?.on('data', (chunk) => (errors += String(chunk)))
    child.on('message', listed).on('error', failed)
    child.on('close', () => failed(new Error(errors)))
  })
}

/** None where no option can have changed them. */
async function filesWithoutFlags(vitest: Vitest): Promise<string[]> {
  const given = givenOptions(vitest)
  const home = borrowedFrom(vitest, given)
  // A letter, such as `c`, comes with the option that it is short for.
  const isPlain =
    given &&
    Object.entries(given).every(
      ([name, value]) => value === undefined || name.length === 1 || HARMLESS.has(name),
    )
  if (isPlain && !home) return []

  const { configFile, mode } = vitest.vite.config
  // With no file, these options of a script are the project's configuration.
  const { include, projects } = (configFile ? undefined : given) ?? {}
  const { root, configLoader } = given ?? {}
  const kept = { include, projects, configLoader, mode, root: home ?? root, config: configFile ?? false }
  return pathsOf(await listFiles({ ...kept, watch: false, api: false, ui: false, reporters: [{}] }))
}

/** Those that ran less often than one of the lists has them. Flags may rename projects, so only paths are compared. */
function filesNotRun(lists: readonly string[][], ran: readonly string[]): string[] {
  const countsOf = (paths: readonly string[]): Map<string, number> =>
    paths.reduce((counts, path) => counts.set(path, (counts.get(path) ?? 0) + 1), new Map<string, number>())
  const runs = countsOf(ran)
  const short = lists.flatMap((list) =>
    [...countsOf(list)].filter(([path, count]) => count > (runs.get(path) ?? 0)),
  )
  return [...new Set(short.map(([path]) => path))].sort()
}

/**
 * The test files that the project has, and that are neither in this run nor in another of its shards. Where the
 * configuration can't be read again, `warn` hears why, and only what this run knows of counts.
 */
export async function filesLeftOut(
  vitest: Vitest,
  specifications: readonly TestSpecification[],
  warn: (cause: unknown) => void,
): Promise<string[]> {
  // Vitest 5 gives only this shard's files, so the filters themselves are tried.
  const { filenamePattern } = vitest as { filenamePattern?: string[] }
  const chosen = vitest.config.shard
    ? await vitest.getRelevantTestSpecifications(filenamePattern)
    : specifications
  const configured = await filesWithoutFlags(vitest).catch((cause: unknown) => (warn(cause), []))
  return filesNotRun([configured, pathsOf(await vitest.globTestSpecifications())], pathsOf(chosen))
}
