// The two ways to install from a clone, in projects outside the repository.
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { setDependency } from '../../install/edit-json.js'
import { RELEASED_BEFORE } from '../compat/support/versions.js'
import { scratchDirectory } from '../support/project.js'
import { run, succeed } from '../support/shell.js'
import { freshClone, packages, PNPM, readManifest } from './clone.js'
import { emptyRegistry } from './registry.js'
import { expectToWork } from './works.js'

const clone = freshClone()
const script = join(clone.directory, 'install.js')
const NAMES = packages.map(({ name }) => name).join(', ')
const commands = packages.filter(({ manifest }) => !manifest.types).map(({ name }) => name)

/** install.js starts npm, which may need these certificates. */
const env = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS }

function projectOf(files) {
  const project = scratchDirectory()
  onTestFinished(project.remove)
  project.write(files)
  const path = (...parts) => join(project.directory, ...parts)
  return {
    ...project,
    path,
    read: (file) => readFileSync(path(file), 'utf8'),
    succeed: (folder, ...command) => succeed(command, { cwd: path(folder), env }),
    install: (folder, ...names) => run([process.execPath, script, ...names], { cwd: path(folder), env }),
  }
}

const withoutVersions = (text) => text.replace(/-[\d.]+-[\da-f]{8}\.tgz/g, '.tgz')

/** The lines of the closing list of a run that must have succeeded. */
function changesIn({ code, output }) {
  expect(code, output).toBe(0)
  return withoutVersions(output).split('without the clone:\n')[1].trim().split('\n  ')
}

const vitestTest = (expectation) => `import * as truefake from '@truefake/vitest'
import { expect, test } from 'vitest'
test('sends', () => {
  const mailer = truefake.fake('Mailer')
  mailer.send('ann')
  expect(mailer).toHaveReceived('send', 'ann').once()
  ${expectation}
})`

test('a git install works in each runner, with contracts, and brings no other package', async () => {
  const project = projectOf({ 'package.json': { private: true } })
  const spec = `git+${pathToFileURL(clone.directory)}`
  await project.succeed('.', 'npm', 'install', '--no-audit', '--no-fund', spec)
  expect(readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'truefake',
  ])
  await expectToWork(project, { core: 'truefake', vitest: 'truefake/vitest', jest: 'truefake/jest' })
})

describe('install.js', () => {
  test('with npm, installs core and the adapters for the runners, and keeps the layout of package.json', async () => {
    const registry = await emptyRegistry()
    const manifest = (lines) =>
      `{\n\t"files": ["dist"],\n\t"devDependencies": {\n${lines}\t\t"vitest": "^4.1.0"\n\t}\n}`
    const project = projectOf({
      'package.json': manifest(''),
      'jest.config.json': {},
      '.npmrc': `${registry.npmrc}before=${RELEASED_BEFORE}\n`,
      '.gitignore': 'node_modules\n*.tgz\n',
    })
    const names = ['core', 'jest', 'vitest']

    expect(changesIn(await project.install('.'))).toEqual([
      ...names.map((name) => `package.json: added @truefake/${name} in devDependencies`),
      'package-lock.json: written by npm',
      ...names.map((name) => `.truefake/${name}.tgz: added`),
    ])
    expect(withoutVersions(project.read('package.json'))).toBe(
      manifest(names.map((name) => `\t\t"@truefake/${name}": "file:.truefake/${name}.tgz",\n`).join('')),
    )

    // The clone's own scripts must still install what install.js has left out.
    const check = [...PNPM, '--config.verify-deps-before-run=error', 'exec', 'node', '--version']
    expect((await run(check, { cwd: clone.directory })).output).toContain('ERR_PNPM_VERIFY_DEPS_BEFORE_RUN')

    // A colleague has only what git keeps.
    await project.succeed('.', 'git', 'init', '--quiet')
    await project.succeed('.', 'git', 'clean', '-dfX')
    await project.succeed('.', 'npm', 'ci', '--no-audit')
    await expectToWork(project, Object.fromEntries(names.map((name) => [name, `@truefake/${name}`])))
    expect(registry.requests).toEqual([])
  })

  test("with pnpm, installs in a workspace's package and root, and renews both after an update of the clone", async () => {
    const registry = await emptyRegistry()
    const minutes = Math.ceil((Date.now() - Date.parse(RELEASED_BEFORE)) / 60_000)
    const settings = `# Ours\npackages: [apps/*]\nminimumReleaseAge: ${minutes}\nstrictPeerDependencies: true\n`
    const project = projectOf({
      'package.json': { private: true },
      'pnpm-workspace.yaml': settings,
      '.npmrc': registry.npmrc,
      'apps/shop/package.json': { devDependencies: { vitest: '^4.1.0' } },
      'apps/shop/a.test.mjs': vitestTest('expect(truefake.isUpdated).toBe(true)'),
    })
    expect(changesIn(await project.install('apps/shop'))).toContain('../../pnpm-lock.yaml: written by pnpm')

    appendFileSync(join(clone.directory, 'packages/core/src/index.ts'), 'export const isUpdated = true\n')
    appendFileSync(join(clone.directory, 'packages/vitest/README.md'), 'Updated.\n')
    expect(changesIn(await project.install('.', 'core', ...commands))).toEqual(
      expect.arrayContaining([
        'package.json: added @truefake/core in devDependencies',
        'apps/shop/package.json: updated @truefake/core in devDependencies',
        'apps/shop/package.json: updated @truefake/vitest in devDependencies',
        '.truefake/core.tgz: removed',
      ]),
    )
    expect(Object.keys(readManifest(project.directory).devDependencies)).toEqual(
      ['core', ...commands].sort().map((name) => `@truefake/${name}`),
    )
    expect(await project.succeed('apps/shop', 'node_modules/.bin/vitest', 'run')).toContain('1 passed')

    for (const folder of ['.', 'apps/shop']) rmSync(project.path(folder, 'node_modules'), { recursive: true })
    await project.succeed('.', ...PNPM, 'install', '--frozen-lockfile')
    for (const name of commands) {
      expect(await project.succeed('.', `node_modules/.bin/truefake-${name}`, '--help')).toContain(
        `truefake-${name}`,
      )
    }
    expect(project.read('pnpm-workspace.yaml')).toBe(settings)
    expect(registry.requests).toEqual([])
  })

  // The audit is the quickest to build.
  test("in an npm workspace's package, undoes a failed install, and changes nothing when it runs twice", async () => {
    const broken = '{ "dependencies": { "@truefake/audit": "0.0.1", "gone": "file:gone.tgz" } }'
    const project = projectOf({
      'package.json': { workspaces: ['apps/*'] },
      '.npmrc': `${(await emptyRegistry()).npmrc}before=${RELEASED_BEFORE}\n`,
      'apps/shop/package.json': broken,
    })
    expect(await project.install('apps/shop', 'audit')).toEqual({
      code: 1,
      output: expect.stringContaining(
        '"npm install" failed. Correct what it reports above, and run this command again.\n' +
          'Your package.json and your lock file are as they were.\n',
      ),
    })
    expect(project.read('apps/shop/package.json')).toBe(broken)
    expect(existsSync(project.path('.truefake'))).toBe(false)

    project.write({ 'apps/shop/package.json': { dependencies: { '@truefake/audit': '0.0.1' } } })
    expect(changesIn(await project.install('apps/shop', 'audit'))).toEqual([
      'package.json: updated @truefake/audit in dependencies',
      '../../package-lock.json: written by npm',
      '../../.truefake/audit.tgz: added',
    ])
    expect(await project.install('apps/shop', 'audit')).toEqual({
      code: 0,
      output: expect.stringContaining('Your project was up to date, so no file has changed.\n'),
    })
  })

  test('--help lists every package', async () => {
    const { code, output } = await projectOf({}).install('.', '--help')
    expect(code).toBe(0)
    for (const { name, manifest } of packages)
      expect(output).toContain(`${name.padEnd(9)}${manifest.description}\n`)
  })

  const onlyNpmAndPnpm = (manager, shownBy) =>
    `This project uses ${manager}, as ${shownBy} shows, and this command works only with npm and pnpm.\n` +
    `Run "npx -y pnpm@10 install" and "npm pack" in the clone, and add that tarball with ${manager}. ` +
    'It holds core and both adapters: import from "truefake", "truefake/vitest" or "truefake/jest".\n' +
    'For a command such as the audit, run "npx -y pnpm@10 tarballs" there, and add its file from tarballs/.'
  const overridden = (file) =>
    `${file} overrides @truefake/core, so pnpm would not install the core of this clone. ` +
    'That override is no longer needed. Remove it, and run this command again.'

  test.each([
    {
      problem: 'no package.json',
      files: {},
      message:
        'There is no package.json in ROOT. Run this command in your project\'s directory, or start a project here with "npm init -y".',
    },
    {
      problem: 'no runner',
      files: { 'package.json': {} },
      message:
        'Found neither Vitest nor Jest in ROOT. Install your runner first, or name what to install:\n' +
        `  node ${script} core\nThe names are ${NAMES}. Core alone works in any runner.`,
    },
    {
      problem: 'an unknown name',
      files: { 'package.json': {} },
      names: ['core', 'mocha'],
      message: `There is no package "mocha". The names are ${NAMES}. For more, use --help.`,
    },
    {
      problem: "yarn's lock file at the root of the workspace",
      files: { 'package.json': { workspaces: ['*'] }, 'yarn.lock': '', 'shop/package.json': {} },
      folder: 'shop',
      message: onlyNpmAndPnpm('yarn', 'ROOT/yarn.lock'),
    },
    {
      problem: 'bun as the packageManager',
      files: { 'package.json': { packageManager: 'bun@1.4.0' }, 'package-lock.json': {} },
      message: onlyNpmAndPnpm('bun', '"packageManager" in ROOT/package.json'),
    },
    {
      problem: "an override of core in pnpm's settings",
      files: { 'package.json': {}, 'pnpm-workspace.yaml': "overrides:\n  '@truefake/core': file:/old.tgz\n" },
      message: overridden('ROOT/pnpm-workspace.yaml'),
    },
    {
      problem: 'an override of core in package.json',
      files: {
        'package.json': { pnpm: { overrides: { '@truefake/core': 'file:/old.tgz' } } },
        'pnpm-lock.yaml': '',
      },
      message: overridden('ROOT/package.json'),
    },
  ])('refuses $problem, with a remedy', async ({ files, folder = '.', names = [], message }) => {
    const project = projectOf(files)
    expect(await project.install(folder, ...names)).toEqual({
      code: 1,
      output: `${message.replace('ROOT', project.directory)}\n`,
    })
  })

  test('refuses to install into the clone', async () => {
    expect(await run([process.execPath, script], { cwd: clone.directory })).toEqual({
      code: 1,
      output: "This is truefake's own clone. Run this command in your project's directory.\n",
    })
  })

  test.each([
    ['{}', '{\n  "dev": {\n    "b": "new"\n  }\n}'],
    ['\uFEFF{\r\n\t"n": 1\r\n}\r\n', '\uFEFF{\r\n\t"n": 1,\r\n\t"dev": {\r\n\t\t"b": "new"\r\n\t}\r\n}\r\n'],
    ['{ "dev": { "a": "1", "c": "1" } }', '{ "dev": { "a": "1", "b": "new", "c": "1" } }'],
    ['{ "dev": { "c": "1", "b" : "old" } }', '{ "dev": { "c": "1", "b" : "new" } }'],
    [
      '{ "x": [{ "dev": {} }, "\\"}"], "dev": { "a": "1" } }',
      '{ "x": [{ "dev": {} }, "\\"}"], "dev": { "a": "1", "b": "new" } }',
    ],
  ])('changes only one dependency in %j', (before, after) => {
    expect(setDependency(before, 'dev', 'b', 'new')).toBe(after)
  })
})
