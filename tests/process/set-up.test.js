// The ways in which a project loads an adapter.
import { describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const statusesOf = ({ files }) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, file.statuses]))

describe.each(runners.filter(({ family }) => family === 'vitest'))('$name', (runner) => {
  const body = `import { expect, test } from 'vitest'
    import { callsTo, stub } from '@truefake/vitest'
    import { shared, tool } from './shared.js'
    test.each([1, 2])('clean %s', () => {
      expect([tool.run(), callsTo(shared), shared.load()]).toEqual(['real', [], undefined])
      stub(tool, 'run').andReturn('stubbed'); stub(shared, 'load').andReturn(1)
      expect(shared).not.toHaveReceived('load').twice() })
    test('held', () => { shared.load(); expect(shared).not.toHaveReceived('load') })`
  const shared =
    "import { fake } from '@truefake/core'\nexport const shared = fake('Shared')\nexport const tool = { run: () => 'real' }"
  const files = { 'shared.js': shared, 'a.test.js': body, 'b.test.js': body, 'c.test.js': body }
  const statuses = { 'clean 1': 'passed', 'clean 2': 'passed', held: 'failed' }
  const oneWorker = { fileParallelism: false, isolate: false }

  test.each([
    ['forks', { ...oneWorker, setupFiles: ['@truefake/vitest/setup'] }],
    ['threads', { ...oneWorker, setupFiles: ['@truefake/vitest/setup'] }],
    ['threads', { sequence: { hooks: 'list' } }],
    ['forks', { sequence: { hooks: 'parallel' }, globals: true, setupFiles: ['@truefake/vitest/setup'] }],
    ['vmThreads', { setupFiles: ['@truefake/vitest/setup'] }],
    ['vmForks', { setupFiles: ['@truefake/vitest/setup'] }],
  ])('clean-up and held failures work in the pool %s with %j', async (pool, config) => {
    const run = await runTests(runner, files, { config: { pool, ...config } })
    expect(statusesOf(run), run.output).toEqual({
      'a.test.js': statuses,
      'b.test.js': statuses,
      'c.test.js': statuses,
    })
    for (const file of Object.values(run.files))
      expect(file.tests.held.errors).toEqual([
        expect.stringContaining('Expected Shared not to have received load.'),
      ])
  })

  test('with isolate: false and no setup file, what relies on the hooks says that they are missing', async () => {
    const relying = `import { expect, test } from 'vitest'
      import { fake, spy, stub } from '@truefake/vitest'
      import { shared, tool } from './shared.js'
      test('local', () => { const mailer = fake(); stub(mailer, 'send').andReturn(1); mailer.send(); expect(mailer).toHaveReceived('send').once(); expect(mailer).not.toHaveReceived('close') })
      test('real', () => { spy(tool) })
      test('strict', () => { fake.strict() })
      test('expected', () => { stub(fake(), 'send').andReturn(1).expected(0) })
      test('held', () => { const mailer = fake(); mailer.send(); expect(mailer).not.toHaveReceived('send').twice() })
      test('shared stub', () => { stub(shared, 'send') })
      test('shared assertion', () => { expect(shared).not.toHaveReceived('send') })`
    const run = await runTests(
      runner,
      { 'shared.js': shared, 'a.test.js': relying, 'b.test.js': relying },
      { config: oneWorker },
    )
    const [first, second] = Object.values(run.files).sort((a, b) => b.status.localeCompare(a.status))
    const { local, ...others } = second.tests
    expect([first.status, local.status], run.output).toEqual(['passed', 'passed'])
    for (const { errors } of Object.values(others)) {
      expect(errors).toEqual([
        expect.stringMatching(/^UsageError: .* hooks, and they are missing .* '@truefake\/vitest\/setup'/),
      ])
    }
  })

  test('with isolate: false and no setup file, a swallowed violation in a later file still fails the run', async () => {
    const body = `import { test } from 'vitest'; import { state, strict } from './strict.js'
      test('swallows in the second file', () => { try { if (state.files++) strict.send() } catch {} })`
    const strict =
      "import { fake } from '@truefake/vitest'; export const strict = fake.strict('Mailer'); export const state = { files: 0 }"
    const run = await runTests(
      runner,
      { 'strict.js': strict, 'a.test.js': body, 'b.test.js': body },
      { config: oneWorker },
    )
    expect([run.code, run.output]).toEqual([
      1,
      expect.stringContaining('The strict fake Mailer received send()'),
    ])
  })

  test('an adapter first loaded inside a test or a describe says where its hooks are missing', async () => {
    const run = await runTests(runner, {
      'late.test.js': `import { expect, test } from 'vitest'
        test('late', async () => { const { fake, spy } = await import('@truefake/vitest')
          expect(fake()).not.toHaveReceived('send'); expect(() => spy(console)).toThrow('they are missing') })`,
      'nested.test.js': `import { describe, expect, test } from 'vitest'
        let truefake; const tool = { run: () => 'real' }
        test('before', () => expect(() => truefake.spy(tool)).toThrow('they are missing'))
        describe('a', async () => { truefake = await import('@truefake/vitest')
          test.each([1, 2])('clean %s', () => { expect(tool.run()).toBe('real'); truefake.stub(tool, 'run').andReturn(1) }) })`,
    })
    expect(run.code, run.output).toBe(0)
  })
})

describe.each(runners.filter(({ family }) => family === 'jest'))('$name', (runner) => {
  const GLOBALS = "import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals'\n"
  const LEAK_CHECK = `const tool = { run: () => 'real' }
    test.each([1, 2])('clean %s', () => { expect(tool.run()).toBe('real'); truefake.stub(tool, 'run').andReturn('stubbed') })`

  test('the adapter may be loaded again, late, or inside a describe', async () => {
    const run = await runTests(runner, {
      'again.test.js': `${GLOBALS} const first = require('@truefake/jest'); let truefake
        beforeEach(() => { jest.resetModules(); truefake = require('@truefake/jest') }); ${LEAK_CHECK}
        test('copies agree', () => { jest.resetModules(); const second = require('@truefake/jest'); const mailer = first.fake()
          second.stub(mailer, 'send').with(first.arg.any()).andReturn(1)
          expect([second === first, mailer.send(1)]).toEqual([false, 1])
          expect(mailer).toHaveReceivedTimes(first.times.exactly(1), 'send')
          expect(() => second.verify(mailer).received('close')).toThrow(first.VerificationError) })`,
      'late.test.js': `${GLOBALS} test('late', () => { const { fake, spy } = require('@truefake/jest')
        expect(fake()).not.toHaveReceived('send'); expect(() => spy(console)).toThrow('they are missing') })`,
      'nested.test.js': `${GLOBALS} let truefake; describe('a', () => { truefake = require('@truefake/jest'); test('inside', () => {}) }); ${LEAK_CHECK}`,
      // Jest 29 gives a concurrent test no `done`.
      ...(runner.name !== 'jest29' && {
        'done.test.js': `${GLOBALS} import { fake } from '@truefake/jest'
        test.concurrent('done', (done) => { const mailer = fake(); mailer.send(); setTimeout(() => { expect(mailer).not.toHaveReceived('send').twice(); done() }, 1) })`,
      }),
    })
    expect(run.code, run.output).toBe(0)
  })

  test('the setup file serves tests that import core alone, with globals on', async () => {
    const body = `const truefake = require('@truefake/core'); ${LEAK_CHECK}
      test('matchers', () => expect(truefake.fake()).not.toHaveReceived('send'))`
    const config = { injectGlobals: true, resetModules: true, setupFilesAfterEnv: ['@truefake/jest/setup'] }
    const run = await runTests(runner, { 'a.test.js': body, 'b.test.js': body }, { config })
    expect([run.code, run.report.numPassedTests], run.output).toEqual([0, 6])
  })

  test('the setup file gets past automock, and gives tests the real adapter', async () => {
    const files = {
      'mailer.js': 'exports.send = () => "real"',
      'bare.test.js': "test('is automocked', () => expect(require('./mailer.js').send()).toBeUndefined())",
      'fakes.test.js': `const truefake = require('@truefake/jest'); ${LEAK_CHECK}`,
    }
    const config = { injectGlobals: true, automock: true, setupFilesAfterEnv: ['@truefake/jest/setup'] }
    const run = await runTests(runner, files, { config })
    expect([run.code, run.report.numPassedTests], run.output).toEqual([0, 3])
  })

  test('under setupFiles, the setup file says where it belongs', async () => {
    const config = { injectGlobals: true, setupFiles: ['@truefake/jest/setup'] }
    const run = await runTests(runner, { 'a.test.js': "test('any', () => {})" }, { config })
    expect(run.files['a.test.js'].message).toContain(
      "UsageError: truefake's Jest adapter was loaded before Jest had made its expect, as it is from setupFiles. " +
        'Move that entry to setupFilesAfterEnv.',
    )
  })

  test('native ES modules work', async () => {
    const files = { 'a.test.mjs': `${GLOBALS} import * as truefake from '@truefake/jest'\n${LEAK_CHECK}` }
    const run = await runTests(runner, files, {
      config: { transform: {}, testMatch: ['**/*.mjs'] },
      nodeArgs: ['--experimental-vm-modules'],
    })
    expect([run.code, run.report.numPassedTests], run.output).toEqual([0, 2])
  })

  if (runner.name !== 'jest30') return

  test('jsdom works', async () => {
    const body = `${GLOBALS} import * as truefake from '@truefake/jest'\n${LEAK_CHECK}
      test('the DOM', () => { const { anyInstance, fake, fakeClass, replace, stub } = truefake
        const Socket = replace(globalThis, 'WebSocket', fakeClass(WebSocket)); new WebSocket('wss://a.test').send('hi')
        expect(Socket).toHaveReceived('new()', 'wss://a.test')
        stub(anyInstance(Storage), 'getItem').andReturn('stubbed'); expect(localStorage.getItem('a')).toBe('stubbed')
        expect(() => stub(localStorage, 'setItem')).toThrow('anyInstance(Storage)'); expect(localStorage.length).toBe(0)
        const view = fake(); view.show(document.createElement('p')); expect(view).not.toHaveReceived('show', document.createElement('div')) })`
    const run = await runTests(runner, { 'a.test.js': body }, { config: { testEnvironment: 'jsdom' } })
    expect([run.code, run.report.numPassedTests], run.output).toEqual([0, 3])
  })
})

describe.each(runners)('$name', (runner) => {
  const isJest = runner.family === 'jest'
  const api = `import { test, expect } from '${isJest ? '@jest/globals' : 'vitest'}'\n`
  const config = { [isJest ? 'setupFilesAfterEnv' : 'setupFiles']: [`@truefake/${runner.family}/setup`] }
  // Node 20 and 22 put symbols on each promise while anything follows async work. Later versions of Jest always do.
  const canTell = runner.name !== 'jest30' && parseInt(process.versions.node) < 24
  const marks = (areMarked) => `async () => { await null
    expect(Object.getOwnPropertySymbols(Promise.resolve()).length > 0).toBe(${areMarked}) }`
  const adapter = `import { fake, stub } from '@truefake/${runner.family}'\n`

  test.runIf(canTell)('no promise is marked in a file whose tests run one after another', async () => {
    const files = {
      'used.test.js': `${api}${adapter} class Author { posts = Promise.resolve([]) }
        test('uses a double', async () => { const repo = fake(); stub(repo, 'load').andResolve(1); await repo.load() })
        test('compares entities that hold a promise', () => expect(new Author()).toEqual(new Author()))
        test.concurrent.skip('does not run', async () => {})
        test('has no marks', ${marks(false)})`,
    }
    const run = await runTests(runner, files, { config })
    expect([run.code, run.report.numPassedTests], run.output).toEqual([0, 3])
  })

  // Jest marks promises for concurrent tests anyway.
  test.runIf(canTell && runner.name === 'vitest4')(
    'concurrent tests are followed only once truefake is imported, and only in their own file',
    async () => {
      const files = {
        'adapter.test.js': `${api}${adapter} test.concurrent('from the start', ${marks(true)})`,
        'core.test.js': `${api} import '@truefake/core'; test.concurrent('from the start', ${marks(true)})`,
        'late.test.js': `${api} test('before', ${marks(false)})
          test('imports', async () => (await import('@truefake/core')).fake().send())
          test.concurrent('after', ${marks(true)})`,
      }
      const run = await runTests(runner, files, { config })
      expect([run.code, run.report.numPassedTests], run.output).toEqual([0, 5])

      const both = `${api}${adapter} test('has no marks', ${marks(false)})`
      const sharing = await runTests(
        runner,
        {
          'a.test.js': both,
          'b.test.js': both,
          'largest.test.js': files['adapter.test.js'] + ' '.repeat(999),
        },
        { config: { ...config, isolate: false, maxWorkers: 1 } },
      )
      expect([sharing.code, sharing.report.numPassedTests], sharing.output).toEqual([0, 3])
    },
  )
})
