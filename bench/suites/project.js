// A project outside the repository, with our tarballs unpacked into it as an install would.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { HERE, run } from '../processes.js'

const LINKED = ['@jest/globals', 'jest', 'jest-mock-extended', 'vitest', 'vitest-mock-extended']

export function write(directory, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), typeof text === 'string' ? text : JSON.stringify(text))
  }
}

/** `repository` is a clone whose packages are built. */
export function createProject(repository = join(HERE, '..')) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'truefake-bench-')))
  const tarballs = join(directory, 'tarballs')
  const pnpm = ['-y', 'pnpm@10', '--filter', './packages/*', '--config.ignore-scripts=true']
  run('npx', [...pnpm, 'pack', '--pack-destination', tarballs], repository)
  for (const tarball of readdirSync(tarballs)) {
    const home = join(directory, 'node_modules/@truefake', tarball.split('-')[1])
    mkdirSync(home, { recursive: true })
    run('tar', ['-xzf', join(tarballs, tarball), '-C', home, '--strip-components=1'])
  }
  for (const name of LINKED) {
    const path = join(directory, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(realpathSync(join(HERE, 'node_modules', name)), path, 'junction')
  }
  write(directory, { 'package.json': { private: true } })
  return directory
}
