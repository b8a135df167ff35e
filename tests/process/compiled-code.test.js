// The adapters reuse V8's compiled code between test files. That must change no result, and must not be needed.
import { existsSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, resolve, run, runners } from '../support/project.js'
import { RUNNER_MODULE } from '../support/runners.js'

const FILE = `import { expect, fake, stub, test } from './runner.js'
test('passes', () => {
  const mailer = fake('Mailer')
  stub(mailer, 'send').andReturn(true)
  expect([mailer.send('ann'), mailer[Symbol.toStringTag]]).toEqual([true, 'Fake Mailer #1'])
})
test('fails', () => { expect(fake('Mailer')).toHaveReceived('send') })`
const FILES = { 'a.test.js': FILE, 'b.test.js': FILE, 'c.test.js': FILE, 'd.test.js': FILE }

const WAYS = {
  vitest: {
    api: 'vitest',
    args: ['node_modules/vitest/vitest.mjs', 'run'],
    oneByOne: ['--maxWorkers=1'],
    reporter: '--reporter',
    summary: '4 failed | 4 passed',
  },
  jest: {
    api: '@jest/globals',
    args: ['node_modules/jest/bin/jest.js', '--runInBand'],
    reporter: '--reporters',
    summary: '4 failed, 4 passed',
  },
}

/** Leaves a line in compiled.txt for each time that the process compiles an adapter's bundle. */
const COUNTER = `const vm = require('node:vm')
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options)
      if (options?.filename?.endsWith('bundle.cjs')) require('node:fs').appendFileSync('compiled.txt', 'once\\n')
    }
  }`

function projectWith(runner, files, config) {
  const project = createProject(runner, {
    ...FILES,
    'runner.js': RUNNER_MODULE[runner.family],
    'jest.config.json': { transform: { '\\.js$': resolve('@swc/jest') }, ...config },
    ...files,
  })
  onTestFinished(project.remove)
  async function expectVerdicts(args = [], nodeArgs = []) {
    const way = WAYS[runner.family]
    const { output } = await run(process.execPath, [...nodeArgs, ...way.args, ...args], project.directory)
    expect(output).toContain(way.summary)
    expect(output).toContain('Expected Mailer to have received send.')
  }
  const at = (path) => join(project.directory, path)
  return { at, cache: at('node_modules/.cache/truefake'), expectVerdicts }
}

const lastOf = (wanted) => runners.filter(({ family }) => family === wanted).slice(-1)

describe.each([...lastOf('vitest'), ...lastOf('jest')])('$name', (runner) => {
  test('the first run leaves the code, the next reads it, and a damaged copy is written anew', async () => {
    const { cache, expectVerdicts } = projectWith(runner)
    await expectVerdicts(WAYS[runner.family].oneByOne)
    expect(readdirSync(cache)).toHaveLength(1)
    const file = join(cache, readdirSync(cache)[0])
    const { mtimeMs, size } = statSync(file)

    await expectVerdicts()
    expect(statSync(file).mtimeMs).toBe(mtimeMs)

    await expectVerdicts(
      ['default', `@truefake/${runner.family}/reporter`].map(
        (name) => `${WAYS[runner.family].reporter}=${name}`,
      ),
    )
    expect(statSync(file).size).toBeGreaterThan(size)

    truncateSync(file, 1000)
    await expectVerdicts()
    expect(statSync(file).size).toBeGreaterThan(1000)
  })

  test('a file that has only the setup file leaves the code too', async () => {
    const setup = `@truefake/${runner.family}/setup`
    const files = {
      'plain.test.js': `import { test } from '${WAYS[runner.family].api}'; test('plain', () => {})`,
      'vitest.config.js': `export default { test: { setupFiles: ['${setup}'] } }`,
    }
    const { at, cache } = projectWith(runner, files, { setupFilesAfterEnv: [setup] })
    const { code } = await run(process.execPath, [...WAYS[runner.family].args, 'plain'], at('.'))
    expect([code, readdirSync(cache).length]).toEqual([0, 1])
  })

  test('a place that takes no cache changes nothing', async () => {
    await projectWith(runner, { 'node_modules/.cache': 'a file' }).expectVerdicts()
  })
})

describe.each(lastOf('vitest'))('$name', (runner) => {
  test('a vm pool uses the cache too', async () => {
    const { cache, expectVerdicts } = projectWith(runner)
    // One worker would run all the files in one sandbox.
    await expectVerdicts(['--pool=vmForks', '--maxWorkers=2'])
    expect(readdirSync(cache)).toHaveLength(1)
  })
})

describe.each(lastOf('jest'))('$name', (runner) => {
  test('a process compiles once for all its files, and keeps none of them alive', async () => {
    const { at, expectVerdicts } = projectWith(runner, { 'counter.cjs': COUNTER })
    await expectVerdicts(['--detectLeaks'], ['--require=./counter.cjs'])
    expect(readFileSync(at('compiled.txt'), 'utf8')).toBe('once\n')
  })

  test.each([
    ['before Node 20.16', 'delete process.getBuiltinModule'],
    [
      'beside a replaced file system',
      `const real = process.getBuiltinModule
      process.getBuiltinModule = (name) => (name === 'node:fs' ? { readFileSync: () => 'x' } : real(name))`,
    ],
  ])('it loads %s', async (_, setUp) => {
    const { cache, expectVerdicts } = projectWith(
      runner,
      { 'first.cjs': setUp },
      { setupFiles: ['./first.cjs'] },
    )
    await expectVerdicts()
    expect(existsSync(cache)).toBe(false)
  })
})
