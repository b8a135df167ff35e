import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { repository, scratchDirectory } from '../support/project.js'
import { succeed } from '../support/shell.js'

export const PNPM = ['npx', '-y', 'pnpm@10']

export const readManifest = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'))

/** Each folder of `packages` that has a package.json. */
export const packages = readdirSync(join(repository, 'packages'))
  .filter((name) => existsSync(join(repository, 'packages', name, 'package.json')))
  .map((name) => ({ name, manifest: readManifest(repository, 'packages', name) }))

/** For the tests of one file: a repository of the files as they are now, with nothing installed or built. */
export function freshClone() {
  const clone = scratchDirectory()
  const git = (...args) => succeed(['git', ...args], { cwd: clone.directory })
  beforeAll(async () => {
    const listed = await succeed(['git', 'ls-files', '--cached', '--others', '--exclude-standard'], {
      cwd: repository,
    })
    for (const file of listed.split('\n').filter((name) => name && existsSync(join(repository, name)))) {
      cpSync(join(repository, file), join(clone.directory, file))
    }
    await git('init', '--quiet')
    await git('add', '.')
    await git('-c', 'user.name=test', '-c', 'user.email=test@example.test', 'commit', '--quiet', '-m', 'Copy')
  })
  afterAll(clone.remove)
  return clone
}
