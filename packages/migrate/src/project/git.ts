// Asks git which files a project has, and which of them differ from the last commit.
import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

/** Gives nothing outside a repository, or where git is not installed. */
function listFiles(root: string, args: readonly string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 30 })
  if (status !== 0) return undefined
  return stdout.split('\0').flatMap((path) => (path ? resolve(root, path).replaceAll('\\', '/') : []))
}

/** The files under `root` that git doesn't ignore. */
export function unignoredFiles(root: string): string[] | undefined {
  return listFiles(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
}

/** The files under `root` that are just as the last commit has them. */
export function committedFiles(root: string): Set<string> | undefined {
  const tracked = listFiles(root, ['ls-files', '-z'])
  if (!tracked) return undefined
  // A repository with no commit has no HEAD to compare with.
  const changed = new Set(listFiles(root, ['diff', '-z', '--name-only', '--relative', 'HEAD']) ?? tracked)
  return new Set(tracked.filter((path) => !changed.has(path)))
}
