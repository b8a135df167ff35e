// Core with no adapter: in node:test, in two module systems at once, and with no Node at all.
import { build } from 'esbuild'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, run } from '../support/project.js'
import { firstFrame } from './fixtures.js'

function projectOf(files) {
  const project = createProject(undefined, files)
  onTestFinished(project.remove)
  return project
}

async function runNode(source) {
  const prelude = `import assert from 'node:assert/strict'
import { beforeEach, describe, test } from 'node:test'
import { beginTest, endTest, fake, restoreAll, spy, stub, verify } from '@truefake/core'
`
  const { directory } = projectOf({ 'a.test.js': prelude + source })
  const result = await run(process.execPath, ['--test-reporter=tap', 'a.test.js'], directory)
  return {
    ...result,
    verdicts: result.output.match(/(not )?ok \d+ - .*/g).map((line) => line.replace(/ \d+ -/, '')),
  }
}

test('in node:test, beginTest and endTest give each test its life', async () => {
  const { code, output, verdicts } =
    await runNode(`const shared = fake.strict('Mailer'); const tool = { run: () => 'real' }
    beforeEach((context) => { const life = beginTest(); context.after(() => endTest(life)) })
    test('parent', (context) => context.test('child', () => {}))
    test('swallows', () => { stub(tool, 'run').andReturn('stubbed'); try { shared.send() } catch {} })
    test('unmet', () => { stub(shared, 'send').andReturn(true).expected() })
    test('clean', () => { assert.equal(tool.run(), 'real'); verify(shared).neverReceived('send') })`)

  expect([code, ...verdicts], output).toEqual([
    1,
    'ok child',
    'ok parent',
    'not ok swallows',
    'not ok unmet',
    'ok clean',
  ])
  expect(output).toContain('The strict fake Mailer received send(), which no stub answers.')
  expect(output).toContain("Expected Mailer's stub send to be used at least once, but it was never used.")
})

test('in node:test, a failure among concurrent tests fails the file and none of them', async () => {
  const { code, output, verdicts } = await runNode(`const shared = fake.strict('Mailer')
    const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms))
    const living = (body) => async () => { const life = beginTest(); try { await body() } finally { endTest(life) } }
    describe('together', { concurrency: true }, () => {
      test('guilty', living(async () => { await sleep(10); try { shared.send() } catch {} }))
      test('innocent', living(() => sleep(40))) })
    test('later', living(() => sleep(10)))`)

  expect([code, ...verdicts], output).toEqual([1, 'ok guilty', 'ok innocent', 'ok together', 'ok later'])
  expect(output).toContain('No single test is certain to have caused this failure, so it fails the file.')
})

test('in node:test, endTest adds the notes to the error that it is given, or to its own', async () => {
  const { output, verdicts } = await runNode(`const repo = fake('Repo')
    beforeEach((context) => { const life = beginTest(); context.after(() => endTest(life, context.error?.cause)) })
    test('given', () => { stub(repo, 'find').with('a').andReturn({}); repo.find('A').id })
    test('own', () => { stub(repo, 'find').with('b').andReturn({}); stub(repo, 'save').andReturn().expected(); repo.find('B') })
    test('passes', () => { stub(repo, 'find').with('c').andReturn({}); repo.find('C') })`)

  expect(verdicts, output).toEqual(['not ok given', 'not ok own', 'ok passes'])
  expect(output.match(/truefake: .*/g)).toEqual(
    ['A', 'B'].map((id) => `truefake: Repo.find("${id}") matched no stub, so it gave undefined.`),
  )
})

test('without the pair, core works, and clean-up is left to the user', async () => {
  const { code, output } = await runNode(`const tool = { run: () => 'real' }
    test('stubs', () => { stub(tool, 'run').andReturn('stubbed'); tool.run(); assert.throws(() => fake.strict().send(), { name: 'VerificationError' }) })
    test('restores', () => { assert.equal(tool.run(), 'stubbed'); restoreAll(); assert.equal(tool.run(), 'real'); verify(spy(tool)).neverReceived('run') })
    test('refuses a namespace', async () => { const path = await import('node:path'); assert.throws(() => stub(path, 'join'), /ES module.*vi.mock/s) })`)

  expect([code, output]).toEqual([0, expect.stringContaining('# pass 3')])
})

test("the ESM and CommonJS copies work on each other's fakes, matchers, tests and errors", async () => {
  const { directory } = projectOf({
    'both.js': `import { createRequire } from 'node:module'
import * as esm from '@truefake/core'
const cjs = createRequire(import.meta.url)('@truefake/core')
const life = esm.beginTest()
const [mailer, to] = [esm.fake('Mailer'), esm.arg.captor()]
cjs.stub(mailer, 'send').with(to, esm.arg.rest()).andReturn(true).expected(esm.times.exactly(1))
const facts = [esm.fake === cjs.fake, cjs.isFake(mailer), mailer.send('ann', 1), to.value]
cjs.verifyOrder(esm.call(mailer, 'send'))
cjs.endTest(life)
try { cjs.verify(mailer).received('close') } catch (error) { console.log(JSON.stringify([...facts, error instanceof esm.VerificationError, error.stack])) }`,
  })
  const { output } = await run(process.execPath, ['both.js'], directory)
  const [stack, ...facts] = JSON.parse(output).reverse()

  expect(facts.reverse()).toEqual([false, true, true, 'ann', true])
  expect(firstFrame(stack)).toContain('both.js:10:')
})

test("core bundles for a browser, and runs with only the language's globals", async () => {
  const { directory } = projectOf({
    'page.js': `import { fake, stub, verify } from '@truefake/core'
      const mailer = fake('Mailer'); stub(mailer, 'send').with({ to: 'ann' }).andReturn(true); report(mailer.send({ to: 'ann' }))
      try { verify(mailer).received('send', { to: 'bob' }) } catch (error) { report(error.message) }`,
  })
  const { outputFiles } = await build({
    absWorkingDir: directory,
    entryPoints: ['page.js'],
    bundle: true,
    platform: 'browser',
    write: false,
  })
  const reported = []
  runInNewContext(outputFiles[0].text, { report: (value) => reported.push(value) })

  expect(reported).toEqual([
    true,
    expect.stringContaining('closest: argument 1, to is "ann", expected "bob"'),
  ])
})

test.each([
  [
    'timers that were fake when core was loaded',
    'const real = queueMicrotask; globalThis.queueMicrotask = () => {}',
    `globalThis.queueMicrotask = real
    const [strict, first, second] = [core.fake.strict('Mailer'), core.beginTest(), core.beginTest()]
    try { strict.send() } catch {}
    core.endTest(first); core.endTest(second)`,
    'The strict fake Mailer received send()',
  ],
  [
    'a copy of an earlier release beside it',
    "globalThis[Symbol.for('truefake.world.1')] = () => ({})",
    'core.endTest(core.beginTest())',
    'Two releases of @truefake/core are loaded',
  ],
])('no failure is lost to %s', async (_, before, after, message) => {
  const { directory } = projectOf({
    'a.js': `${before}\nconst core = await import('@truefake/core')\n${after}`,
  })
  expect(await run(process.execPath, ['a.js'], directory)).toEqual({
    code: 1,
    output: expect.stringContaining(message),
  })
})
