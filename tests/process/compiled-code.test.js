// The adapters reuse V8's compiled code between test files. That must change no result, and must not be needed.
import { readdirSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, run, runners } from '../support/project.js'
import { RUNNER_MODULE, runTests } from '../support/runners.js'

const FILE = `import { expect, fake, stub, test } from './runner.js'
test('passes', () => {
  const mailer = fake('Mailer')
  stub(mailer, 'send').andReturn(true)
  expect([mailer.send('ann'), mailer[Symbol.toStringTag]]).toEqual([true, 'Fake Mailer #1'])
})
test('fails', () => { expect(fake('Mailer')).toHaveReceived('send') })`
const FILES = { 'a.test.js': FILE, 'b.test.js': FILE, 'c.test.js': FILE }

describe.each(runners.filter(({ family }) => family === 'vitest').slice(-1))('$name', (runner) => {
  function projectWith(files) {
    const project = createProject(runner, { ...FILES, 'runner.js': RUNNER_MODULE.vitest, ...files })
    onTestFinished(project.remove)
    async function expectVerdicts() {
      const { output } = await run(
        process.execPath,
        ['node_modules/vitest/vitest.mjs', 'run'],
        project.directory,
      )
      expect(output).toContain('3 failed | 3 passed')
      expect(output).toContain('Expected Mailer to have received send.')
    }
    return { cache: join(project.directory, 'node_modules/.cache/truefake'), expectVerdicts }
  }

  test('the first run leaves the code, the next reads it, and a damaged copy is written anew', async () => {
    const { cache, expectVerdicts } = projectWith({})
    await expectVerdicts()
    expect(readdirSync(cache)).toHaveLength(1)
    const file = join(cache, readdirSync(cache)[0])
    const { mtimeMs } = statSync(file)

    await expectVerdicts()
    expect(statSync(file).mtimeMs).toBe(mtimeMs)

    truncateSync(file, 1000)
    await expectVerdicts()
    expect(statSync(file).size).toBeGreaterThan(1000)
  })

  test('a place that takes no cache changes nothing', async () => {
    await projectWith({ 'node_modules/.cache': 'a file' }).expectVerdicts()
  })
})

describe.each(runners.filter(({ family }) => family === 'jest').slice(-1))('$name', (runner) => {
  test.each([
    ['each file has its own state', ''],
    ['it loads without eval', "globalThis.eval = () => { throw new EvalError('forbidden') }"],
    [
      'it loads beside a replaced file system',
      "process.getBuiltinModule = () => ({ readFileSync: () => 'x' })",
    ],
  ])('%s', async (_, setUp) => {
    const config = { setupFiles: ['./first.cjs'] }
    const { files } = await runTests(runner, { ...FILES, 'first.cjs': setUp }, { config, args: ['-i'] })

    const verdicts = { passes: 'passed', fails: 'failed' }
    expect(Object.values(files).map(({ statuses }) => statuses)).toEqual([verdicts, verdicts, verdicts])
  })
})
