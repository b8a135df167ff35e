// Doubles in the fixtures and `aroundEach` hooks of Vitest, and in tests that are expected to fail.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { expectOnlyFailure, expectPass, follows, testFiles } from './fixtures.js'

const UNMET = "Expected Mailer's stub send to be used at least once, but it was never used."

const AUTO = `import * as vitest from 'vitest'
  const auto = (fixture) => test.extend({ made: [fixture, { auto: true }] })
`
const AROUND = 'vitest.aroundEach((run) => run())\n'

/** Notes what `close` gave in each teardown, and at last in a test of its own. */
const closing = (hooks, options, closed) => `${AUTO} const db = { close: () => 'real' }; const closed = []
  describe('a', () => { ${hooks}
    auto(async ({}, use) => { stub(db, 'close').andReturn('stubbed').expected(); await use(); await sleep(1); closed.push(db.close()) })('uses it', ${options}, () => {}) })
  test('is clean', () => expect([...closed, db.close()]).toEqual(${JSON.stringify([...closed, 'real'])}))`

const together = (hooks, options) => `${AUTO} ${hooks}
  const mailing = auto(async ({}, use) => { const mailer = fake('Mailer')
    stub(mailer, 'send').andReturn(true).expected() // here
    await use(mailer) })
  mailing.concurrent('guilty', ${options}, async () => { await sleep(5) })
  mailing.concurrent('sibling', ${options}, async ({ made }) => { made.send(); await sleep(10) })`

describe.each(runners.filter(({ family }) => family === 'vitest'))('$name', (runner) => {
  const files = testFiles({
    teardown: closing('', '{}', ['stubbed']),
    reported: `${AUTO} const tool = { run: () => 'real' }; const seen = []
      test.fails('guilty', ({ onTestFailed }) => { onTestFailed(() => { seen.push(tool.run()) }); stub(tool, 'run').andReturn(1).expected() })
      test('told onTestFailed, with the real objects back', () => expect(seen).toEqual(['real']))`,
    ...(follows(runner) && {
      // Vitest 3 sets a fixture up once for all repeats.
      repeats: closing('', '{ repeats: 1 }', ['stubbed', 'stubbed']),
      around: closing(AROUND, '{ repeats: 1 }', ['stubbed', 'stubbed']),
      afterEachThrows: closing("afterEach(() => { throw new Error('hook') })", '{ fails: true }', [
        'stubbed',
      ]),
      inAround: `${AUTO} const db = { close: () => 'real' }; const closed = []; let tries = 0
        describe('a', () => { vitest.aroundEach(async (run) => { stub(db, 'close').andReturn(++tries).expected(1); await run(); closed.push(db.close()) })
          test('heals', { retry: 1 }, () => expect(tries).toBe(2)) })
        test('is clean', () => expect([...closed, db.close()]).toEqual([1, 2, 'real']))`,
      together: together('', '{}'),
      togetherRetried: together('', '{ retry: 1 }'),
      togetherAround: together(AROUND, '{ retry: 1 }'),
    }),
  })
  let run
  beforeAll(async () => {
    run = await runTests(runner, files, { args: ['--pool=threads'] })
  })

  test.each(['teardown', ...(follows(runner) ? ['repeats', 'around', 'afterEachThrows', 'inAround'] : [])])(
    'a stub lasts through the teardown, and no longer: %s',
    (name) => expectPass(run, name),
  )

  test('an unmet stub reaches onTestFailed', () => expectPass(run, 'reported'))

  if (!follows(runner)) return

  test("a fixture's stub belongs to its own concurrent test", () =>
    expectOnlyFailure(files, run, 'together', 'guilty', UNMET))

  test.each(['togetherRetried', 'togetherAround'])('and to each of its attempts: %s', (name) => {
    const { statuses, tests } = run.files[`${name}.test.js`]
    expect(statuses).toEqual({ guilty: 'failed', sibling: 'passed' })
    expect(tests.guilty.errors).toEqual([expect.stringContaining(UNMET), expect.stringContaining(UNMET)])
  })
})

describe.each(runners)('$name', (runner) => {
  test('a refused call, swallowed or not, or an unmet stub fails a test as it is expected to', async () => {
    const failing = runner.family === 'jest' ? 'failing' : 'fails'
    const declare = (how) => `describe('${how}', () => {
      ${how}.${failing}('${how} thrown', async () => { fake.strict().send() })
      ${how}.${failing}('${how} swallowed', async () => { swallow(() => fake.strict().send()) })
      ${how}.${failing}('${how} unmet', async () => { stub(fake(), 'send').andReturn(1).expected() })
      ${how}.${failing}('${how} met', async () => { const mailer = fake(); stub(mailer, 'send').andReturn(1).expected(); mailer.send() })
      ${how}.${failing}('${how} cut short', async () => { stub(fake(), 'send').andReturn(1).expected(); throw new Error('body') })
      ${how}.${failing}('${how} passes', async () => { const mailer = fake()
        stub(mailer, 'send').andCall(() => expect(1).toBe(2)); expect(() => mailer.send()).toThrow() }) })`
    const kinds = follows(runner) ? ['test', 'test.concurrent'] : ['test']
    const run = await runTests(runner, testFiles({ failing: kinds.map(declare).join('\n') }))
    const expected = kinds.flatMap((how) => [
      ...['thrown', 'swallowed', 'unmet', 'cut short'].map((name) => [`${how} ${name}`, 'passed']),
      [`${how} met`, 'failed'],
      [`${how} passes`, 'failed'],
    ])
    expect(run.files['failing.test.js'].statuses, run.output).toEqual(Object.fromEntries(expected))
    expect(run.output).not.toContain('fails the file')
  })
})
