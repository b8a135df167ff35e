// Test files that use no double, of every kind that a runner has. Many of their tests fail, on purpose.
//
// Each file notes what happens in `log`, and its last test fails with that, so the order is part of the report.
// A test that is to time out never ends, so no result depends on the speed of the machine.

const HELPERS = `import assert from 'node:assert'
const events = []
const log = (event) => void events.push(event)
const never = () => new Promise(() => {})
const realSetTimeout = setTimeout
const turn = () => new Promise((wake) => realSetTimeout(wake, 0))
const ticks = async (count) => { while (count--) await null }
const fail = (message) => { throw new Error(message) }
const failsUntil = (passing) => { let tries = 0; return () => { log('try ' + ++tries); expect(tries).toBeGreaterThanOrEqual(passing) } }
const hooks = (name) => { beforeAll(() => log(name + ' beforeAll')); beforeEach(() => log(name + ' beforeEach'))
  afterEach(() => log(name + ' afterEach')); afterAll(() => log(name + ' afterAll')) }
`

const API = 'afterAll, afterEach, beforeAll, beforeEach, describe, expect, test'

const IMPORTS = {
  jest: `import { ${API}, jest as mocker } from '@jest/globals'\nconst failing = test.failing\n`,
  vitest: `import * as vitest from 'vitest'\nimport { ${API}, vi as mocker } from 'vitest'\nconst failing = test.fails\n`,
}

const LAST =
  "\ndescribe('at last', () => { test('the order', async () => { await turn(); fail(events.join('\\n')) }) })\n"

/** Each runs in `test`, and in `test.concurrent`. */
const BODIES = {
  passes: '() => {}',
  fails: '() => { expect(1).toBe(2) }',
  'passes later': 'async () => { await ticks(3) }',
  'fails later': 'async () => { await ticks(3); expect({ a: 1 }).toEqual({ a: 2 }) }',
  'throws a string': "() => { throw 'text' }",
  'throws an object': "() => { throw { code: 1, message: 'plain' } }",
  'throws with a cause': "() => { throw new Error('outer', { cause: new Error('inner') }) }",
  'throws several': "() => { throw new AggregateError([new Error('one'), new Error('two')], 'both') }",
  'fails in node:assert': '() => { assert.deepStrictEqual([1], [2]) }',
  'returns a value': '() => 1',
  'returns a thenable': "() => ({ then: (_, reject) => reject(new Error('thenable')) })",
  'looks at this': "function () { fail('this is ' + typeof this) }",
  'is a generator': "function* () { yield Promise.resolve(); fail('generator') }",
  'compares promises': '() => { expect(Promise.resolve(1)).toEqual(Promise.resolve(1)) }',
  'times out': 'never, 20',
  'fails on a mock': '() => { const send = mocker.fn(); send(1); expect(send).toHaveBeenCalledWith(2) }',
  'fails on a promise': 'async () => { await expect(Promise.resolve(1)).resolves.toBe(2) }',
}

const JEST_BODIES = {
  'throws nothing': '() => { throw undefined }',
  'throws a bare object': '() => { throw { code: 1 } }',
  'calls done': '(done) => { done() }',
  'fails after done': '(done) => { done(); expect(1).toBe(2) }',
  'calls done twice': '(done) => { done(); done() }',
  'gives done an error': "(done) => { done(new Error('done')) }",
  'gives done a string': "(done) => { done('text') }",
  'takes done and returns': 'async (done) => { done() }',
  'never calls done': '(done) => {}, 20',
}

function declareAll(declare, bodies) {
  return Object.entries(bodies)
    .map(([name, body]) => `${declare}('${name}', ${body})`)
    .join('\n')
}

const bodies = (all) => `
describe('alone', () => { hooks('alone'); ${declareAll('test', all)} })
describe('expected to fail', () => { ${declareAll('failing', all)} })
test.each([1, 2])('each %s', (n) => { expect(n).toBe(1) })
test.skip('skipped', () => log('skipped'))
test.todo('to do')
test('counts its assertions', () => { expect.assertions(2); expect(1).toBe(1) })
test('has no assertion', () => { expect.hasAssertions() })
test('differs from its snapshot', () => { expect(1).toMatchInlineSnapshot('2') })
test('knows its name', () => log(expect.getState().currentTestName))
`

const HOOKS = `
hooks('file')
describe('outer', () => { hooks('outer'); describe('inner', () => { hooks('inner'); hooks('again'); test('a', () => log('a')) }); test('b', () => log('b')) })
for (const [name, hook] of Object.entries({ beforeAll, beforeEach, afterEach })) {
  describe(name + ' throws', () => { hooks('first'); hook(() => fail(name)); hooks('last'); test('a', () => log('a')); test('b', () => fail('b')) })
  describe(name + ' times out', () => { hook(never, 20); hooks('last'); test('a', () => log('a')) })
}
describe.skip('skipped', () => { hooks('skipped'); test('a', () => log('a')) })
describe('fake timers', () => { beforeEach(() => { mocker.useFakeTimers() }); afterAll(() => { mocker.useRealTimers() })
  test('a', () => { setTimeout(log, 5, 'timer'); mocker.advanceTimersByTime(5) }); test('b', () => {}) })
describe('a promise left running', () => { hooks('beside')
  test('a', () => { (async () => { for (let n = 0; n < 150; n++) { await null; if (n % 3 === 0) log('tick ' + n) } })() }); test('b', turn) })
describe('spies', () => { const tool = { run: () => 'real' }; afterEach(() => { mocker.restoreAllMocks() })
  test.each([1, 2])('%s', () => { log(tool.run()); mocker.spyOn(tool, 'run').mockReturnValue('spied'); log(tool.run()) }) })
describe('afterAll throws', () => { afterAll(() => fail('afterAll')); test('a', () => {}) })
`

const CROWD = `describe('a crowd', () => { hooks('crowd')
  test.concurrent.each([7, 1, 30, 2, 0, 11, 3, 5])('%s', async (n) => { log('start ' + n); await ticks(n); log('end ' + n) }) })`

const JEST = {
  concurrent: `describe('together', () => { ${declareAll('test.concurrent', { ...BODIES, ...JEST_BODIES })} })
    describe('expected to fail', () => { test.concurrent.failing('does', async () => fail('as expected')); test.concurrent.failing('does not', async () => {}) })
    test.concurrent('names its snapshot', async () => { await ticks(2); expect(1).toMatchSnapshot() })`,
  crowd: CROWD,
  retries: `mocker.retryTimes(2, { logErrorsBeforeRetry: true })
    describe('retried', () => { hooks('retried'); test('heals', failsUntil(2)); test('does not', failsUntil(9)); failing('passes', () => {}) })
    describe('together', () => { test.concurrent('heals', failsUntil(2)); test.concurrent('does not', failsUntil(9)) })`,
}

const VITEST = {
  concurrent: `describe('together', () => { ${declareAll('test.concurrent', BODIES)} })`,
  crowd: `${CROWD}
    describe.concurrent('suites', () => { for (const name of 'ab') describe(name, () => { hooks(name); test('1', () => ticks(9)); test('2', () => log(name)) }) })`,
  retries: `describe('again', () => { hooks('again')
    test('heals', { retry: 2 }, failsUntil(2)); test('does not', { retry: 2 }, failsUntil(9)); test('repeats', { repeats: 2 }, failsUntil(0))
    test('repeats and fails once', { repeats: 2 }, failsUntil(2)); test('both', { repeats: 1, retry: 1 }, failsUntil(2))
    failing('as expected', { retry: 1 }, failsUntil(9)); test('skips itself', { retry: 1, repeats: 1 }, ({ skip }) => skip('why'))
    test.concurrent('together 1', { retry: 1 }, failsUntil(2)); test.concurrent('together 2', { retry: 1 }, failsUntil(9)) })
    test('is soft', () => { expect.soft(1).toBe(2); expect.soft(mocker.fn()).toHaveBeenCalled() })
    test('has hooks of its own', ({ onTestFailed, onTestFinished }) => { onTestFailed(() => log('failed')); onTestFinished(() => fail('finished')) })
    describe('clean-up', () => { beforeAll(() => () => log('all')); beforeEach(() => () => fail('each')); test('a', () => {}) })`,
  fixtures: `const auto = (fixture) => test.extend({ auto: [fixture, { auto: true }] })
    const logged = auto(async ({ task }, use) => { log('set up ' + task.name + ' as ' + expect.getState().currentTestName); await use(); log('tear down') })
    logged('first', () => log('body')); logged('second', { retry: 1, repeats: 1 }, failsUntil(2))
    logged('reports', ({ onTestFailed, onTestFinished }) => { onTestFailed(() => log('failed')); onTestFinished(() => log('finished')); fail('body') })
    logged.concurrent('together 1', () => log('1')); logged.concurrent('together 2', () => log('2'))
    auto(async ({}, use) => { await never() })('is slow to set up', () => {}, 20)
    auto(async ({}, use) => { fail('set-up') })('fails to set up', () => log('body'))
    auto(async ({}, use) => { await use(); fail('teardown') })('fails to tear down', ({ onTestFailed }) => onTestFailed(() => log('failed')))
    auto(async ({}, use) => { expect(1).toBe(1); await use() })('counts its assertions', () => { expect.assertions(2); expect(1).toBe(1) })
    test.extend({ asked: async ({}, use) => { log('asked'); await use(1); log('released') } })('asks', ({ asked }) => log(asked))
    describe('with hooks', () => { hooks('hooks'); logged('a', () => log('body')) })
    describe('afterEach throws', () => { afterEach(() => fail('afterEach')); logged('a', () => {}) })
    if (vitest.aroundEach) {
      describe('around', () => { vitest.aroundEach(async (run) => { log('in'); await run(); log('out') }); logged('a', { retry: 1 }, failsUntil(2)) })
      describe('around throws', () => { vitest.aroundEach(() => fail('around')); logged('a', { repeats: 1 }, () => {}); logged('b', () => {}) })
    }`,
}

export function corpusFor(family) {
  const files =
    family === 'jest'
      ? { bodies: bodies({ ...BODIES, ...JEST_BODIES }), hooks: HOOKS, ...JEST }
      : { bodies: bodies(BODIES), hooks: HOOKS, ...VITEST }
  const source = (body) => IMPORTS[family] + HELPERS + body + LAST
  return {
    ...Object.fromEntries(Object.entries(files).map(([name, body]) => [`${name}.test.js`, source(body)])),
    'empty.test.js': IMPORTS[family],
    'skipped.test.js': `${IMPORTS[family]} test.skip('a', () => {})`,
  }
}
