// Finds the project, and the runner that it uses.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CannotAudit } from '../cannot-audit.js'

export type RunnerName = 'vitest' | 'jest'

export interface Runner {
  readonly name: RunnerName
  readonly version: string
  readonly major: number
  /** The script of the runner's command. */
  readonly script: string
}

interface Manifest {
  readonly version?: string
  readonly jest?: unknown
  readonly dependencies?: Record<string, string>
  readonly devDependencies?: Record<string, string>
}

export const RUNNER_NAMES: readonly RunnerName[] = ['vitest', 'jest']

const RUNNERS = {
  vitest: { script: 'vitest.mjs', supported: /^(3\.[2-9]|[45]\.)/, range: 'Vitest 3.2 to 5' },
  jest: { script: 'bin/jest.js', supported: /^(29\.7|30\.)/, range: 'Jest 29.7 to 30' },
}

export function upwardsFrom(directory: string): string[] {
  const parent = dirname(directory)
  return parent === directory ? [directory] : [directory, ...upwardsFrom(parent)]
}

/** The nearest directory with a package.json. Every path in a report starts there. */
export function findRoot(directory: string): string {
  return upwardsFrom(directory).find((candidate) => existsSync(join(candidate, 'package.json'))) ?? directory
}

/** The directory of a package as Node would find it, whatever the package exports. */
export function findPackage(name: string, root: string): string | undefined {
  const found = upwardsFrom(root)
    .map((directory) => join(directory, 'node_modules', name))
    .find((directory) => existsSync(join(directory, 'package.json')))
  return found && realpathSync(found)
}

export function readManifest(directory: string): Manifest {
  const path = join(directory, 'package.json')
  try {
    return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as Manifest) : {}
  } catch (error) {
    throw new CannotAudit(
      `${path} is not valid JSON: ${(error as Error).message}. Correct it, and run the audit again.`,
    )
  }
}

export function findRunner(root: string, chosen: RunnerName | undefined): Runner {
  const name = chosen ?? onlyRunner(root)
  const directory = findPackage(name, root)
  if (!directory) {
    throw new CannotAudit(`${name} is not installed in ${root}. Install the project's dependencies first.`)
  }
  const { script, supported, range } = RUNNERS[name]
  const { version = '' } = readManifest(directory)
  if (!supported.test(version)) {
    throw new CannotAudit(
      `This project has ${name} ${version}, and the audit knows the inside of ${range}. ` +
        'Install one of those versions, or a newer @truefake/audit.',
    )
  }
  return { name, version, major: parseInt(version), script: join(directory, script) }
}

/** The runner that the project names or configures. If it names none, as a package of a monorepo may, the installed one. */
function onlyRunner(root: string): RunnerName {
  const { dependencies, devDependencies, jest } = readManifest(root)
  const files = readdirSync(root)
  const named = RUNNER_NAMES.filter(
    (name) =>
      name in { ...dependencies, ...devDependencies, ...(jest ? { jest } : {}) } ||
      files.some((file) => file.startsWith(`${name}.config.`)),
  )
  const [name, another] = named.length > 0 ? named : RUNNER_NAMES.filter((name) => findPackage(name, root))
  if (another) {
    throw new CannotAudit(
      'This project has both Vitest and Jest. Choose one with --runner vitest or --runner jest.',
    )
  }
  if (!name) {
    throw new CannotAudit(
      `Found neither Vitest nor Jest in ${root}. Run the audit in the directory where you run the tests, ` +
        "once the project's dependencies are installed.",
    )
  }
  return name
}
