// What would be published, packed in a fresh clone.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { repository } from '../support/project.js'
import { succeed } from '../support/shell.js'
import { freshClone, packages, PNPM, readManifest } from './clone.js'
import { emptyRegistry } from './registry.js'

const clone = freshClone()
const inClone = (...command) => succeed(command, { cwd: clone.directory })
const tool = (name, ...args) =>
  succeed([`node_modules/.bin/${name}`, ...args], { cwd: join(repository, 'tests') })
const attw = (tarball, ...options) => tool('attw', tarball, '--no-definitely-typed', ...options)

const { version } = readManifest(repository, 'packages/core')
const fileOf = (name) => `truefake-${name}-${version}.tgz`

beforeAll(() => inClone(...PNPM, 'tarballs'))

test('each package has a tarball, and all have the version of the root package', () => {
  expect(readdirSync(join(clone.directory, 'tarballs'))).toEqual(packages.map(({ name }) => fileOf(name)))
  expect(readManifest(repository).version).toBe(version)
})

describe.each(packages)('the tarball of $name', ({ name, manifest }) => {
  const tarball = join(clone.directory, 'tarballs', fileOf(name))
  const read = (file) => inClone('tar', '-xzOf', tarball, `package/${file}`)

  test('holds the build, the licence and the changelog, and no sources', async () => {
    const listed = await inClone('tar', '-tzf', tarball)
    const top = new Set(listed.match(/(?<=^package\/)[^/\n]+/gm))
    expect([...top].sort()).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      ...(manifest.bin ? ['bin'] : []),
      'dist',
      'package.json',
    ])
    const licence = readFileSync(join(repository, 'LICENSE'), 'utf8')
    expect(readFileSync(join(repository, 'packages', name, 'LICENSE'), 'utf8')).toBe(licence)
  })

  test('has a short README with an example, and no link that would break on a registry', async () => {
    const readme = await read('README.md')
    expect(readme).toMatch(new RegExp(`^# @truefake/${name}\n`))
    expect(readme).toContain(`npm install --save-dev @truefake/${name}\n`)
    expect(readme).toContain(manifest.types ? `from '@truefake/${name}'` : `npx truefake-${name}`)
    expect(readme).not.toMatch(/\]\((?!https:|#)/)
    expect(readme.split(/\s+/).length).toBeLessThan(400)
  })

  test('has complete metadata', async () => {
    const packed = await read('package.json')
    expect(JSON.parse(packed)).toMatchObject({
      name: `@truefake/${name}`,
      version,
      description: expect.stringMatching(/\w/),
      keywords: expect.arrayContaining(['test']),
      license: 'MIT',
      type: 'module',
      engines: { node: '>=20' },
      publishConfig: { access: 'public' },
    })
    expect(packed).not.toContain('workspace:')
  })

  test('satisfies publint and attw', async () => {
    expect(await tool('publint', '--strict', tarball)).toContain('All good!')
    const profile = manifest.main ? 'strict' : 'esm-only'
    expect(await attw(tarball, '--profile', profile)).toContain(
      manifest.types ? `@truefake/${name} v${version}` : 'This package does not contain types.',
    )
  })
})

test('the package that git installs satisfies publint and attw', async () => {
  await inClone('npm', 'pack', '--ignore-scripts')
  const tarball = join(clone.directory, `truefake-${readManifest(repository).version}.tgz`)
  const forVitest = ['vitest', 'vitest/setup', 'vitest/reporter']
  expect(await tool('publint', '--strict', tarball)).toContain('All good!')
  await attw(tarball, '--exclude-entrypoints', ...forVitest)
  await attw(tarball, '--profile', 'esm-only', '--entrypoints', ...forVitest)
})

test('a dry run of publishing passes for the packages and nothing else, with no login and no registry', async () => {
  const registry = await emptyRegistry()
  clone.write({ '.npmrc': registry.npmrc })
  // `--force` doesn't ask which versions exist. `tarballs` has just run the scripts that build.
  const flags = ['--dry-run', '--no-git-checks', '--force', '--ignore-scripts']
  const output = await inClone(...PNPM, '-r', 'publish', ...flags)
  expect(output.match(/^\+ .*/gm).sort()).toEqual(
    packages.map(({ name }) => `+ @truefake/${name}@${version}`),
  )
  expect(registry.requests).toEqual([])
})
