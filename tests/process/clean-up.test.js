// What one test did never reaches the next, whatever happens to it.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { expectPass, follows, retrying, testFiles } from './fixtures.js'

const WORLD = `const shared = fake('Shared'); const run = () => 'real'; const tool = { run }
  const dirty = () => { stub(tool, 'run').andReturn('stubbed'); stub(shared, 'load').andReturn(1); shared.save() }
  const expectClean = () => { expect([tool.run, callsTo(shared), shared.load()]).toEqual([run, [], undefined]) }
`
const CLEAN = "test('clean', expectClean)"

/** In Vitest's JSON, a timeout has only the stack that was taken beforehand. */
const TIMEOUT = /timeout|timed out|STACK_TRACE_ERROR/

describe.each(runners)('$name', (runner) => {
  const { family } = runner
  const adapter = `@truefake/${family}`
  const files = {
    ...testFiles({
      testThrows: `${WORLD} test('dirty', () => { dirty(); throw new Error('body') }); ${CLEAN}`,
      beforeEachThrows: `${WORLD} describe('a', () => { beforeEach(() => { dirty(); throw new Error('hook') }); test('dirty', () => {}) }); ${CLEAN}`,
      beforeAllThrows: `${WORLD} describe('a', () => { beforeAll(() => { throw new Error('hook') }); afterEach(dirty); test('dirty', () => {}) }); ${CLEAN}`,
      afterEachThrows: `${WORLD} describe('a', () => { afterEach(() => { dirty(); throw new Error('hook') }); test('dirty', () => {}) }); ${CLEAN}`,
      timesOut: `${WORLD} test('dirty', () => { dirty(); return gate() }, 20); ${CLEAN}`,
      concurrentTimesOut: `${WORLD} describe('a', () => { test.concurrent('dirty', () => { dirty(); return gate() }, 20) }); ${CLEAN}`,
      hookOrder: `${WORLD} const seen = []
        afterEach(() => { seen.push(tool.run(), callsTo(shared).length); dirty() })
        test('dirty', dirty); ${CLEAN}
        afterAll(() => expect([...seen, tool.run()]).toEqual(['stubbed', 1, 'real', 1, 'real']))`,
      fakeTimers: `${WORLD} const realTimeout = setTimeout
        beforeEach(() => { mocker.useFakeTimers() }); afterEach(() => { mocker.useRealTimers() })
        test('dirty', () => { dirty(); spy(globalThis, 'setTimeout'); const tick = fakeFunction(); setTimeout(tick, 5); mocker.advanceTimersByTime(5)
          expect(tick).toHaveReceived('()').once(); expect(globalThis).toHaveReceived('setTimeout', tick, 5) })
        ${CLEAN}; afterAll(() => expect(setTimeout).toBe(realTimeout))`,
      globals: `globalThis.answer = 1
        test('dirty', () => { replace(globalThis, 'URL', fakeClass(URL)); stub(globalThis, 'fetch').andResolve('stubbed'); stub(globalThis, 'get answer').andReturn(2)
          expect([isFake(new URL('')), globalThis.answer]).toEqual([true, 2]) })
        test('clean', () => expect([isFake(URL), globalThis.answer]).toEqual([false, 1]))`,
      concurrent: `${WORLD} const stubbed = gate()
        describe('a', () => { test.concurrent('short', async () => { await sleep(1); dirty(); stubbed.open() })
        test.concurrent('long', async () => { await stubbed; await sleep(20); expect([tool.run(), shared.load()]).toEqual(['stubbed', 1]) }) })
        ${CLEAN}`,
      retried: `${WORLD} ${retrying(runner)}; let tries = 0
        retried('a', () => { test('clean at each attempt', () => { expectClean(); dirty(); expect(++tries).toBe(2) }) })`,
      concurrentRetried: `${WORLD} ${retrying(runner)}; let tries = 0
        retried('a', () => {
          test.concurrent('sibling', () => sleep(50))
          test.concurrent('counts afresh', async () => { await sleep(1); shared.save(); expect(shared).toHaveReceivedTimes(1, 'save'); expect(++tries).toBe(2) }) })`,
      concurrentSuites: `${WORLD} const prepared = gate(); const suite = describe.concurrent ?? describe
        suite('a', () => { beforeAll(async () => { await sleep(5); stub(shared, 'kept').andReturn(1); prepared.open(); await sleep(30) })
          test('has what beforeAll stubbed', () => expect(shared.kept()).toBe(1)) })
        suite('b', () => { test.concurrent('overlaps that hook, where the runner allows', () => prepared) })`,
      memory: `${WORLD} const refs = []; const kept = fake(); const captor = arg.captor(); stub(kept, 'take').with(captor).andReturn()
        test.each(Array.from({ length: 2000 }, (_, n) => n))('makes fakes %s', () => {
          const made = fake.strict(); refs.push(new WeakRef(made))
          stub(made, 'use').andReturn(1).expected(); stub(shared, 'get made').andReturn(made); stub(tool, 'run').with(made).andReturn(1)
          kept.take(made); tool.run(made); made.use(); expect(made).not.toHaveReceived('use').twice() })
        test('keeps none of them alive', async () => { const alive = () => refs.filter((ref) => ref.deref()).length
          // The engine's optimizer may hold on to one for a moment.
          for (let round = 0; round < 20 && alive() > 0; round++) { await sleep(20); gc() }
          expect([refs.length, alive()]).toEqual([2000, 0]) })`,
      namespace: `import * as exported from './dependency.js'
        const { mailer } = exported
        ${
          family === 'vitest'
            ? "test('replaces', () => { replace(exported, 'mailer', 1); expect(exported.mailer).toBe(1) })"
            : `test('refuses', () => { expect(() => stub(exported, 'mailer')).toThrow(UsageError); expect(() => replace(exported, 'mailer', 1)).toThrow("mock('./module'") })`
        }
        test('clean', () => expect(exported.mailer).toBe(mailer))`,
    }),
    'dependency.js': 'export const mailer = { send: () => "real" }',
    'factory.test.js': `import { ${family === 'vitest' ? 'vi' : 'jest'}, expect, test } from '${family === 'vitest' ? 'vitest' : '@jest/globals'}'
      import { stub } from '${adapter}'
      ${
        family === 'vitest'
          ? `vi.mock('./dependency.js', async () => ({ mailer: (await import('${adapter}')).fake('Mailer') }))`
          : `jest.mock('./dependency.js', () => ({ mailer: require('${adapter}').fake('Mailer') }))`
      }
      test.each([1, 2, 3])('%s', async () => {
        const { mailer } = await import('./dependency.js')
        expect(mailer.send()).toBeUndefined(); stub(mailer, 'send').andReturn(true); expect(mailer.send()).toBe(true)
        expect(mailer).toHaveReceived('send').twice() })`,
    ...(family === 'vitest'
      ? testFiles({
          fixture: `${WORLD} const withFixture = test.extend({ auto: [async ({}, use) => { dirty(); await use() }, { auto: true }] })
            withFixture('dirty', () => expect(tool.run()).toBe('stubbed')); ${CLEAN}`,
          fixtureThrows: `${WORLD} const withFixture = test.extend({ auto: [async ({}) => { dirty(); throw new Error('fixture') }, { auto: true }] })
            withFixture('dirty', () => {}); ${CLEAN}`,
        })
      : {}),
  }
  let run
  beforeAll(async () => {
    const exposeGc = { vitest3: { poolOptions: { forks: { execArgv: ['--expose-gc'] } } } }[runner.name] ?? {
      execArgv: ['--expose-gc'],
    }
    run = await runTests(
      runner,
      files,
      family === 'vitest' ? { config: exposeGc } : { nodeArgs: ['--expose-gc'] },
    )
  })

  const failing = [
    ['testThrows', 'Error: body'],
    ['beforeEachThrows', 'Error: hook'],
    ['afterEachThrows', 'Error: hook'],
    ['timesOut', TIMEOUT],
    ['concurrentTimesOut', TIMEOUT],
    ...(family === 'vitest' ? [['fixtureThrows', 'Error: fixture']] : []),
  ]
  test.each(failing)('after a failure: %s', (name, cause) => {
    const file = run.files[`${name}.test.js`]
    expect(file.statuses, JSON.stringify(file, null, 2)).toEqual({ dirty: 'failed', clean: 'passed' })
    expect(file.tests.dirty.errors[0]).toMatch(cause)
  })

  test('after a beforeAll that failed, when Jest still runs afterEach', () => {
    expect(run.files['beforeAllThrows.test.js'].statuses).toEqual({
      dirty: family === 'jest' ? 'failed' : 'skipped',
      clean: 'passed',
    })
  })

  const passing = [
    ...['hookOrder', 'fakeTimers', 'globals', 'concurrent', 'retried', 'memory', 'namespace', 'factory'],
    ...(family === 'vitest' ? ['fixture'] : []),
    ...(follows(runner) ? ['concurrentSuites'] : []),
    // Jest 29 never runs a concurrent test again.
    ...(follows(runner) && runner.name !== 'jest29' ? ['concurrentRetried'] : []),
  ]
  test.each(passing)('%s', (name) => expectPass(run, name))
})

test.each(runners.filter(({ family }) => family === 'jest'))(
  "in $name, a patch on one of Node's modules ends with its file",
  async (runner) => {
    const file = `const os = require('node:os'); const found = os.hostname(); stub(os, 'hostname').andReturn('stubbed')
    test('has its own patch alone', () => expect([found === 'stubbed', os.hostname()]).toEqual([false, 'stubbed']))`
    const run = await runTests(runner, testFiles({ first: file, second: file }), { args: ['--runInBand'] })
    for (const name of ['first', 'second']) expectPass(run, name)
  },
)
