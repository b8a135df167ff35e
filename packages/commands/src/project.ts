// Finds the project's root, its packages and their manifests.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { CannotRun } from './cannot-run.js'

interface Manifest {
  readonly version?: string
  readonly type?: string
  readonly jest?: unknown
  readonly dependencies?: Record<string, string>
  readonly devDependencies?: Record<string, string>
}

export function upwardsFrom(directory: string): string[] {
  const parent = dirname(directory)
  return parent === directory ? [directory] : [directory, ...upwardsFrom(parent)]
}

/** The nearest directory with a package.json. Every path in a report starts there. */
export function findRoot(directory: string): string {
  return upwardsFrom(directory).find((candidate) => existsSync(join(candidate, 'package.json'))) ?? directory
}

export function pathFrom(root: string, file: string): string {
  return relative(root, file).replaceAll('\\', '/')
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
    throw new CannotRun(
      `${path} is not valid JSON: ${(error as Error).message}. Correct it, and run the command again.`,
    )
  }
}
