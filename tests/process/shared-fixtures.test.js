// Doubles in Vitest's fixtures of a whole file or worker, and in the hooks that end a file.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { expectFileFailure, expectOnlyFailure, expectPass, follows, testFiles } from './fixtures.js'

const UNMET = "Expected Mailer's stub send to be used at least once, but it was never used."

const DB = "import * as vitest from 'vitest'; const db = { close: () => 'real' }\n"

const lasting = (scope, how = 'it') => `${DB}
  const it = test.extend({ mailer: [async ({}, use) => { await sleep(1)
    const mailer = fake.strict('Mailer'); stub(mailer, 'send').andReturn('sent'); stub(db, 'close').andReturn('stubbed')
    await use(mailer); await sleep(1)
    console.log('${scope} ${how} teardown:', db.close(), mailer.send()) }, { scope: '${scope}' }] })
  ${how}('first', ({ mailer }) => { expect([mailer.send(), db.close()]).toEqual(['sent', 'stubbed']) })
  ${how}('second', ({ mailer }) => { expect([mailer.send(), db.close()]).toEqual(['sent', 'stubbed']) })
  it('stubs for itself', ({ mailer }) => { stub(db, 'close').andReturn(1); expect(mailer).not.toHaveReceived('send') })
  it('last', ({ mailer }) => { expect([mailer.send(), db.close()]).toEqual(['sent', 'stubbed']) })`

const expecting = (
  teardown,
) => `const it = test.extend({ mailer: [async ({}, use) => { const mailer = fake('Mailer')
    stub(mailer, 'send').andReturn(true).expected() // here
    await use(mailer); ${teardown} }, { scope: 'file', auto: true }] })
  it('first', () => {}); it('second', () => {})`

describe.each(runners.filter((runner) => runner.family === 'vitest' && follows(runner)))(
  '$name',
  (runner) => {
    const files = testFiles({
      file: lasting('file'),
      worker: lasting('worker'),
      together: lasting('file', 'it.concurrent'),
      metInTeardown: expecting('mailer.send()'),
      unmet: expecting(''),
      builder: `${DB} const it = test.extend('made', { scope: 'file' }, ({}, { onCleanup }) => {
        stub(db, 'close').andReturn('stubbed').expected(2); onCleanup(() => db.close()); return db })
      it('first', ({ made }) => {}); it('second', ({ made }) => expect(made.close()).toBe('stubbed'))`,
      afterTestsStub: `${DB} const it = test.extend({ made: [async ({}, use) => { stub(db, 'close').andReturn('lasting'); await use(db) }, { scope: 'file' }] })
      describe('a', () => { beforeEach(() => { spy(db, 'close') }); it('first', ({ made }) => { made.close(); expect(db).toHaveReceived('close').once() }) })
      it('second', ({ made }) => expect(made.close()).toBe('lasting'))`,
      server: `const it = test.extend({ server: [async ({}, use) => { const server = { mailer: fake.strict('Mailer') }
        const timer = setInterval(() => { if (!server.request) return
          swallow(() => server.mailer.send()) // here
          server.request.open(); server.request = undefined }, 1)
        await use(server); clearInterval(timer) }, { scope: 'file' }] })
      it('first', ({ server }) => {}); it('guilty', ({ server }) => (server.request = gate()))`,
      around: `${DB} vitest.aroundAll(async (run) => { stub(db, 'close').andReturn(1).expected(); await run(); db.close() })
      test('first', () => {})`,
      aroundSwallows: `${DB} const mailer = fake.strict('Mailer'); vitest.aroundAll(async (run) => { await run()
        swallow(() => mailer.send()) // here
      }); test('first', () => {})`,
    })
    let run
    beforeAll(async () => {
      run = await runTests(runner, files, { args: ['--pool=threads'] })
    })

    test.each(['file', 'worker', 'together', 'metInTeardown', 'builder', 'afterTestsStub', 'around'])(
      'a stub lasts through the later tests and the teardown: %s',
      (name) => expectPass(run, name),
    )

    test('the teardown does not reach the real object', () => {
      expect(run.output.match(/\w+ [\w.]+ teardown:.*/g).sort()).toEqual([
        'file it teardown: stubbed sent',
        'file it.concurrent teardown: stubbed sent',
        'worker it teardown: stubbed sent',
      ])
    })

    test('an unmet stub fails the file', () => expectFileFailure(files, run, 'unmet', UNMET))

    test('so does a refused call that an aroundAll swallows at its end', () =>
      expectFileFailure(files, run, 'aroundSwallows', 'send'))

    test("what a fixture's own callback does is the doing of the running test", () =>
      expectOnlyFailure(files, run, 'server', 'guilty', 'send'))

    test("without isolation, a file's fixture leaves no patch, and a worker's serves each file", async () => {
      const fixtures = `import { stub } from '@truefake/vitest'; import { test } from 'vitest'
      export const db = { open: () => 'real', close: () => 'real' }
      const stubbing = (member, scope) => [async ({}, use) => { stub(db, member).andReturn(scope); await use(db) }, { scope }]
      export const it = test.extend({ ofFile: stubbing('close', 'file'), ofWorker: stubbing('open', 'worker') })`
      const body = `import { db, it } from './shared.js'
      it('is clean', () => expect(db.close()).toBe('real'))
      it('first', ({ ofFile, ofWorker }) => {})
      it('second', () => expect([db.close(), db.open()]).toEqual(['file', 'worker']))`
      const shared = await runTests(
        runner,
        { 'shared.js': fixtures, ...testFiles({ a: body, b: body }) },
        { config: { isolate: false, maxWorkers: 1, setupFiles: ['@truefake/vitest/setup'] } },
      )
      for (const name of ['a', 'b']) expectPass(shared, name)
    })
  },
)

describe.each(runners.filter(({ family }) => family === 'vitest'))('$name', (runner) => {
  test("a file is judged after the clean-up of its beforeAll, with sequence.hooks: 'list' too", async () => {
    const files = testFiles({
      met: `const mailer = fake('Mailer'); test('first', () => {})
        beforeAll(() => { stub(mailer, 'send').andReturn(1).expected(); return async () => { await sleep(1); mailer.send() } })`,
      swallowed: `const mailer = fake.strict('Mailer'); test('first', () => {})
        beforeAll(() => () => swallow(() => mailer.send())) // here`,
    })
    const run = await runTests(runner, files, { config: { pool: 'threads', sequence: { hooks: 'list' } } })
    expectPass(run, 'met')
    expectFileFailure(files, run, 'swallowed', 'Mailer received send(), which no stub answers.')
  })
})
