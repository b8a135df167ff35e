// Finds the runner that a project uses.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { CannotRun } from './cannot-run.js'
import { findPackage, readManifest } from './project.js'

export type RunnerName = 'vitest' | 'jest'

export interface Runner {
  readonly name: RunnerName
  readonly version: string
  readonly major: number
  /** The script of the runner's command. */
  readonly script: string
}

export const RUNNER_NAMES: readonly RunnerName[] = ['vitest', 'jest']

const RUNNERS = {
  vitest: { script: 'vitest.mjs', supported: /^(3\.[2-9]|[45]\.)/, range: 'Vitest 3.2 to 5' },
  jest: { script: 'bin/jest.js', supported: /^(29\.7|30\.)/, range: 'Jest 29.7 to 30' },
}

export function findRunner(root: string, chosen: RunnerName | undefined): Runner {
  const name = chosen ?? onlyRunner(root)
  const directory = findPackage(name, root)
  if (!directory) {
    throw new CannotRun(`${name} is not installed in ${root}. Install the project's dependencies first.`)
  }
  const { script, supported, range } = RUNNERS[name]
  const { version = '' } = readManifest(directory)
  if (!supported.test(version)) {
    throw new CannotRun(
      `This project has ${name} ${version}, and this command works with ${range}. ` +
        'Install one of those versions, or a newer version of the command.',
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
    throw new CannotRun(
      'This project has both Vitest and Jest. Choose one with --runner vitest or --runner jest.',
    )
  }
  if (!name) {
    throw new CannotRun(
      `Found neither Vitest nor Jest in ${root}. Run the command in the directory where you run the tests, ` +
        "once the project's dependencies are installed.",
    )
  }
  return name
}
