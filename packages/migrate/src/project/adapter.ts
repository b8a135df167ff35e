// Finds truefake's adapter in the project, under whichever name it was installed.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { CannotRun } from '../../../commands/src/cannot-run.js'
import type { RunnerName } from '../../../commands/src/find-runner.js'
import { findPackage, readManifest, upwardsFrom } from '../../../commands/src/project.js'

export interface Adapter {
  readonly runner: RunnerName
  /** `@truefake/vitest`, or `truefake/vitest` after an install from git. */
  readonly specifier: string
  /** Where truefake's own code is, which is no production code even if it is linked from outside `node_modules`. */
  readonly directories: readonly string[]
  readonly isInEsmPackage: boolean
}

const INSTALLERS = [
  ['pnpm-lock.yaml', 'pnpm add --save-dev'],
  ['yarn.lock', 'yarn add --dev'],
  ['bun.lock', 'bun add --dev'],
] as const

export function findAdapter(root: string, runner: RunnerName): Adapter {
  const scoped = findPackage(`@truefake/${runner}`, root)
  const directory = scoped ?? findPackage('truefake', root)
  if (!directory) {
    const isUsed = (lockFile: string): boolean =>
      upwardsFrom(root).some((folder) => existsSync(join(folder, lockFile)))
    const installer = INSTALLERS.find(([lockFile]) => isUsed(lockFile))?.[1] ?? 'npm install --save-dev'
    throw new CannotRun(
      `The moved tests will import truefake's adapter, which is not installed. Install it, and run the command again.`,
      `from a clone:    node /path/to/truefake/install.js ${runner}\nonce published:  ${installer} @truefake/${runner}`,
    )
  }
  const core = findPackage('@truefake/core', directory)
  return {
    runner,
    specifier: scoped ? `@truefake/${runner}` : `truefake/${runner}`,
    directories: core ? [directory, core] : [directory],
    isInEsmPackage: readManifest(root).type === 'module',
  }
}
