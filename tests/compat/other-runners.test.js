// Core alone, and Jest's standalone expect, in runners that have no adapter.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { filesIn } from '../support/project.js'
import { consumer, node24, tool } from './support/consumers.js'
import { expectVerdicts } from './support/suites.js'

const fixtures = filesIn('tests/compat/fixtures/core')
const only = (name) => ({ [name]: fixtures[name] })

const WRAPPER = `export const test = (title, body) => it(title, async () => {
  const life = beginTest()
  try { await body() } finally { endTest(life) } })`

/** `life` is the set-up that docs/compatibility.md gives for the runner. `read` gives the tests of a run. */
const RUNNERS = {
  'node:test': {
    life: `import { beforeEach } from 'node:test'
      export { test } from 'node:test'
      beforeEach((context) => { const life = beginTest(); context.after(() => endTest(life)) })`,
    files: {
      'reporter.js': `export default async function* (events) {
        for await (const { type, data } of events) {
          if (type === 'test:diagnostic') yield data.message + '\\n'
          if (!/^test:(pass|fail)$/.test(type)) continue
          const errors = data.details.error ? [data.details.error.cause.stack] : []
          yield 'RESULT ' + JSON.stringify({ title: data.name, errors }) + '\\n'
        } }`,
    },
    command: async (file) => ['node', '--test-reporter=./reporter.js', file],
    read: ({ output }) => [...output.matchAll(/^RESULT (.*)/gm)].map(([, json]) => JSON.parse(json)),
  },
  Mocha: {
    life: WRAPPER,
    command: async (file) => {
      const mocha = join((await consumer('core')).modules, 'mocha/bin/mocha.js')
      return ['node', mocha, '--reporter=json', '--reporter-option=output=report.json', file]
    },
    read: (_, directory) =>
      JSON.parse(readFileSync(join(directory, 'report.json'), 'utf8')).tests.map(({ title, err }) => ({
        title,
        errors: err.stack ? [err.stack] : [],
      })),
  },
  Bun: {
    life: `import { it } from 'bun:test'\n${WRAPPER}`,
    command: async (file) => [join(await tool('bun'), '.bin/bun'), 'test', `./${file}`],
    // Bun prints a test's error, then its verdict.
    read: ({ output }) =>
      [...output.matchAll(/([^]*?)^\((pass|fail)\) (.*?)(?: \[[\d.]+ms\])?$/gm)].map(
        ([, before, verdict, title]) => ({
          title,
          errors: verdict === 'fail' ? [before.replace(/^ *\d+ \|.*$/gm, '')] : [],
        }),
      ),
  },
}

async function runIn(name, runner, files, { withLife = true, bin } = {}) {
  const { life, command, read, files: more } = RUNNERS[runner]
  const [file] = Object.keys(files)
  const project = (await consumer(name)).project(`${runner} ${file}`, {
    'life.js': withLife
      ? `import { beginTest, endTest } from '@truefake/core'\n${life}`
      : "export { test } from 'node:test'",
    ...more,
    ...files,
  })
  const result = await project.run(await command(file), { bin })
  const tests = read(result, project.directory).map((each) => ({
    ...each,
    status: each.errors.length > 0 ? 'failed' : 'passed',
  }))
  // Mocha's exit code is the number of failures.
  return { ...result, code: Math.min(result.code, 1), files: { [file]: { tests, message: result.output } } }
}

const LATE = {
  'late.test.js': `import { fake } from '@truefake/core'
    import { test } from './life.js'
    let release, callback
    test('leaves a callback behind', () => { const mailer = fake.strict('Mailer')
      callback = new Promise((resolve) => (release = resolve)).then(() => void mailer.send()).catch(() => {}) })
    test('lets it run', async () => { release(); await callback })
    test('comes after', () => new Promise((resolve) => setTimeout(resolve, 1)))`,
}

describe.each(Object.keys(RUNNERS))('%s', (runner) => {
  test('core alone: verdicts', async () => {
    expectVerdicts(await runIn('core', runner, only('verify.test.js')), only('verify.test.js'))
  })

  test('core alone: a swallowed violation after its test fails the run', async () => {
    const { code, output, files } = await runIn('core', runner, LATE)
    expect(code, output).toBe(1)
    expect(output + JSON.stringify(files)).toContain('The strict fake Mailer received send()')
  })

  // Bun finds no named export in version 30 of that package.
  if (runner === 'Bun') return

  test.each(['expect29', 'expect30'])('the standalone %s: verdicts', async (name) => {
    expectVerdicts(await runIn(name, runner, only('expect.test.js')), only('expect.test.js'))
  })
})

test('node:test on Node 24, core alone: verdicts', async () => {
  const run = await runIn('core', 'node:test', only('verify.test.js'), { bin: await node24() })
  expectVerdicts(run, only('verify.test.js'))
})

test('the standalone expect, without beginTest, refuses what could lose a failure', async () => {
  const files = {
    'unhooked.test.js': `import { fake } from '@truefake/jest/expect'
      import { expect } from 'expect'
      import { test } from './life.js'
      const mailer = fake('Mailer'); mailer.send()
      test('passes', () => { expect(mailer).toHaveReceived('send').once() })
      test('a negation', () => { expect(mailer).not.toHaveReceived('send') }) // fails: between beginTest() and endTest()
      test('a strict fake', () => { fake.strict() }) // fails: between beginTest() and endTest()`,
  }
  expectVerdicts(await runIn('expect30', 'node:test', files, { withLife: false }), files)
})
