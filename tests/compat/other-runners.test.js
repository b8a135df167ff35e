// Core in node:test, Mocha and Bun: with the set-up entries, with beginTest, and with Jest's standalone expect.
import { describe, expect, test } from 'vitest'
import { filesIn } from '../support/project.js'
import { OTHER_RUNNERS, runInOther } from './support/other-runners.js'
import { expectVerdicts } from './support/suites.js'

const fixtures = { ...filesIn('tests/compat/fixtures/core'), ...filesIn('tests/compat/fixtures/set-up') }
const only = (...names) => Object.fromEntries(names.map((name) => [name, fixtures[name]]))

const runFixtures = (runner, names, options) =>
  runInOther(runner, only(...names, 'doubles.js', 'child.js'), options)

/** The text of an error or of a run's output, without frames, directories and what tells the runners apart. */
const plain = (text) =>
  text
    .replace(/\n +at .*/g, '')
    .replace(/(?<=from )\S*\/(\S+:\d+):\d+/g, '$1')
    .replace(/^(?:error|\w*Error(?: \[\w+\])?): /, '')
    .replace(/^(?:(?:this )?test timed out after|Timeout of) (\d+ms).*/, 'Timeout of $1.')

/** Asserts how many tests passed, and the messages of the others. Mocha names a hook's failure after its test. */
function expectFailures({ code, output, tests }, passed, failures) {
  const failed = tests
    .filter(({ errors }) => errors.length > 0)
    .map(({ title, errors }) => [title.replace(/^".*" hook for "(.*)"$/, '$1'), errors.map(plain).join('\n')])
  expect(Object.fromEntries(failed), output).toEqual(failures)
  const others = tests.filter(({ title }) => !(title in failures) && !title.includes('" hook for "'))
  expect([code, others.length], output).toEqual([1, passed])
}

const UNMET =
  "Expected Shared's stub save to be used at least once, but it was never used.\nIt received no calls at all."

const violation = (name, member) =>
  `The strict fake ${name} received ${member}(), which no stub answers.\nIt has no stub for ${member}.\n\n` +
  `If the call is right, stub it: stub(fake, '${member}').andReturn(…).`

const NO_CERTAIN_TEST = 'No single test is certain to have caused this failure, so it fails the file.\n\n'

/** Asserts that the run failed with this message, and that these tests passed. Mocha and Bun list the failure as a hook's. */
function expectRunToFail({ code, output, tests }, titles, message) {
  const own = tests.filter(({ title }) => !/^"after all" hook|^\(unnamed\)$/.test(title))
  expect([code, ...own.map(({ title, status }) => `${status}: ${title}`).sort()], output).toEqual([
    1,
    ...titles.map((title) => `passed: ${title}`),
  ])
  expect(plain([output, ...tests.flatMap(({ errors }) => errors)].join('\n'))).toContain(
    NO_CERTAIN_TEST + message,
  )
}

/** Bun prints the test's own line only if its function is `async`. */
const LIFE = `import { test as it } from './api.js'
  export const test = (title, body) => it(title, async () => { await body() })`

const LIFE_BY_HAND = `import { beginTest, endTest } from '@truefake/core'
  import { test as it } from './api.js'
  export const test = (title, body) => it(title, async () => {
    const handle = beginTest()
    try { await body() } finally { endTest(handle) } })`

async function expectVerdictsOf(runner, name, life, options) {
  expectVerdicts(await runInOther(runner, { ...only(name), 'life.js': life }, options), only(name))
}

describe.each(Object.keys(OTHER_RUNNERS))('%s', (runner) => {
  test('verdicts', () => expectVerdictsOf(runner, 'verify.test.js', LIFE))

  test('hooks belong to their test, which is cleaned up however it ends', async () => {
    expectFailures(await runFixtures(runner, ['hooks.test.js']), 12, {
      'times out': 'Timeout of 20ms.',
      "misses beforeEach's demand": UNMET,
      'swallows in afterEach': violation('Mailer', 'close'),
      'swallows after an await': violation('Mailer', 'send'),
      'has a failing afterEach': 'No teardown.',
      'has a failing beforeEach': 'No set-up.',
    })
  })

  test('a failure outside tests, or after its test, fails the run', async () => {
    expectRunToFail(
      await runFixtures(runner, ['outside.test.js']),
      ['leaves a callback behind', 'lets it run'],
      `${violation('Mailer', 'open')}\n\nAlso, from outside.test.js:11:\n${violation('Queue', 'push')}`,
    )
  })

  test('a file in CommonJS and one in ESM, with failUnusedStubs', async () => {
    expectFailures(await runFixtures(runner, ['commonjs.test.cjs', 'unused.test.js']), 2, {
      'misses a demand': UNMET,
      'leaves a stub unused':
        'The stub Shared.save answered no call, and failUnusedStubs is on.\nIt received no calls at all.\n\n' +
        'Remove the stub, or find out why the code never reached it. If it may go unused, add .expected(times.atLeast(0)).',
    })
  })

  // One version of Node is enough for the rest.
  if (runner.endsWith('24')) return

  test('beginTest and endTest work without the entry', () =>
    expectVerdictsOf(runner, 'verify.test.js', LIFE_BY_HAND, { setUp: [] }))

  test('and with it', () => expectVerdictsOf(runner, 'verify.test.js', LIFE_BY_HAND))

  test('without the entry, a swallowed violation after its test fails the run', async () => {
    const files = {
      'late.test.js': `import { fake } from '@truefake/core'
        import { test } from './life.js'
        let release, callback
        test('leaves a callback behind', () => { const mailer = fake.strict('Mailer')
          callback = new Promise((resolve) => (release = resolve)).then(() => void mailer.send()).catch(() => {}) })
        test('lets it run', async () => { release(); await callback })
        test('comes after', () => new Promise((resolve) => setTimeout(resolve, 1)))`,
      'life.js': LIFE_BY_HAND,
    }
    const { code, output, tests } = await runInOther(runner, files, { setUp: [] })
    expect(code, output).toBe(1)
    expect(output + JSON.stringify(tests)).toContain('The strict fake Mailer received send()')
  })

  // Bun finds no named export in version 30 of that package.
  if (runner === 'Bun') return

  test.each(['expect29', 'expect30'])('the standalone %s: verdicts', (installed) =>
    expectVerdictsOf(runner, 'expect.test.js', LIFE, { installed }),
  )

  test('the standalone expect may be loaded before the entry', async () => {
    const [flag, entry] = OTHER_RUNNERS[runner].setUp
    const files = { ...only('expect.test.js'), 'life.js': LIFE, 'first.js': "import '@truefake/jest/expect'" }
    const run = await runInOther(runner, files, {
      installed: 'expect30',
      setUp: [flag, './first.js', flag, entry],
    })
    expectVerdicts(run, only('expect.test.js'))
  })

  test('a failure gets the notes, and the failures that came with it', async () => {
    const note =
      'truefake: Shared.find("A") matched no stub, so it gave undefined.\n' +
      '  The nearest is find("a"), at notes.test.js:8: argument 1 is "A", expected "a".'
    const run = await runFixtures(runner, ['notes.test.js'])
    expectFailures(run, 0, {
      fails: `Boom.\n\n${note}`,
      'fails twice': `Boom.\n\nAlso, from notes.test.js:18:\n${violation('Mailer', 'send')}`,
      'fails by a violation': violation('Mailer', 'send'),
      'times out': runner === 'Mocha' ? `Timeout of 20ms.\n\n${note}` : 'Timeout of 20ms.',
    })
    // node:test's own error for a timeout can hold no text, so the note is a diagnostic.
    if (runner !== 'Mocha') expect(run.output).toContain(`\n${note}\n`)
  })
})

test.each(['node:test', 'node:test on Node 24'])(
  '%s: t.after, subtests, mocks and child processes',
  async (runner) => {
    expectFailures(await runFixtures(runner, ['node.test.js']), 11, {
      'swallows in t.after': violation('Mailer', 'close'),
      'has a failing t.after': 'No teardown.',
      'times out, and has a failing t.after': 'Timeout of 10ms.',
      'a subtest misses a demand': UNMET,
      'has subtests': '1 subtest failed',
      "misses a demand after another test's promise": UNMET,
    })
  },
)

test.each(['node:test', 'Bun'])(
  '%s: a failure among concurrent tests fails the run, and none of them',
  async (runner) => {
    const run = await runFixtures(runner, ['concurrent.test.js'])
    expectRunToFail(run, ['guilty', 'innocent', 'is clean'], violation('Mailer', 'send'))
  },
)

test('node:test on Node 24: a failure among concurrent tests fails its own', async () => {
  const run = await runFixtures('node:test on Node 24', ['concurrent.test.js'])
  expectFailures(run, 2, { guilty: violation('Mailer', 'send') })
})

const PATCHING = `import assert from 'node:assert/strict'
  import { stub } from '@truefake/core'
  import { test } from './api.js'
  const clock = { now: () => 'real' }
  stub(clock, 'now').andReturn('of the file')
  test('patches', () => void stub(clock, 'now').andReturn('of the test'))
  test('is clean', () => assert.equal(clock.now(), 'of the file'))`

const PATCHING_FILES = { 'a.test.js': PATCHING, 'b.test.js': PATCHING, 'c.test.js': PATCHING }

describe('Mocha', () => {
  test('done, skip, retries and uncaught exceptions', async () => {
    expectFailures(await runFixtures('Mocha', ['mocha.test.js']), 5, {
      'misses a demand before done': UNMET,
      'gives done an error': 'Given.',
      'has an uncaught exception': 'Uncaught.',
    })
  })

  test('--parallel, where a worker loads one file after another', async () => {
    // A worker loads api.js once, but has a new `it` for each file.
    const source = PATCHING.replace("import { test } from './api.js'", 'const test = globalThis.it')
    const files = Object.fromEntries(Object.keys(PATCHING_FILES).map((name) => [name, source]))
    const run = await runInOther('Mocha', files, { args: ['--parallel', '--jobs=2'] })
    expect([run.code, run.tests.length], run.output).toEqual([0, 6])
  })

  test('the entry refuses to be loaded by a test file', async () => {
    const files = { 'imports.test.js': "import '@truefake/core/mocha'" }
    expect(await runInOther('Mocha', files, { setUp: [] })).toMatchObject({
      code: 1,
      output: expect.stringContaining(
        "Mocha takes no root hooks from a test file or from --file. Load truefake's set-up with: mocha --require @truefake/core/mocha\n",
      ),
    })
  })
})

describe('Bun', () => {
  test('a swallowed expect, and onTestFinished', async () => {
    const swallowed = (message) =>
      `${message}\n\nThis was thrown inside a call of Mailer.send. It fails the test even if something caught it, ` +
      'unless the test expects it with toThrow and its message or class.'
    const difference = 'Expected: "ann"\nReceived: "bob"'
    expectFailures(await runFixtures('Bun', ['bun.test.js']), 3, {
      'swallows an expect': swallowed(`expect(received).toBe(expected)\n\n${difference}`),
      'swallows one with a label': swallowed(`The name\n\n${difference}`),
      'swallows a custom matcher': swallowed('expect(received).toBeAnn()\n\nNot ann.'),
      'swallows under not.toThrow': swallowed(`expect(received).toBe(expected)\n\n${difference}`),
      'misses a demand, concurrent but alone': UNMET,
    })
  })

  test('--rerun-each', async () => {
    const run = await runInOther('Bun', PATCHING_FILES, { args: ['--rerun-each=2'] })
    expect([run.code, run.tests.length], run.output).toEqual([0, 12])
  })

  test('imported by test files, the entry refuses what it could not undo after the first', async () => {
    const source = `import '@truefake/core/bun'
      import { test } from 'bun:test'
      import { stub } from '@truefake/core'
      test('patches', () => void stub(Date, 'now').andReturn(0))`
    const run = await runInOther('Bun', { 'a.test.js': source, 'b.test.js': source }, { setUp: [] })
    expect(run.tests.map(({ errors }) => errors.map(plain))).toEqual([
      [],
      [
        "Restoring a real object relies on truefake's per-test hooks, and they are missing in this test file. " +
          "Load truefake's set-up before all test files: bun test --preload @truefake/core/bun",
      ],
    ])
  })
})

test('the standalone expect, without an entry or beginTest, refuses what could lose a failure', async () => {
  const files = {
    'unhooked.test.js': `import { fake } from '@truefake/jest/expect'
      import { expect } from 'expect'
      import { test } from 'node:test'
      const mailer = fake('Mailer'); mailer.send()
      test('passes', () => { expect(mailer).toHaveReceived('send').once() })
      test('a negation', () => { expect(mailer).not.toHaveReceived('send') }) // fails: between beginTest() and endTest()
      test('a strict fake', () => { fake.strict() }) // fails: between beginTest() and endTest()`,
  }
  expectVerdicts(await runInOther('node:test', files, { installed: 'expect30', setUp: [] }), files)
})
