// A run that did not see everything says so, writes no baseline, and passes no gate.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS, reportIn } from '../support/contracts.js'
import { runners } from '../support/project.js'

const baseline = 'base.json'
const BASELINE = `{
  "format": "truefake-baseline",
  "version": 1,
  "members": { "Mailer#send": { "verified": ["()=>number"], "endings": ["returns a value"] } }
}`

const GATE = { baseline, fail: 'drift', output: 'out' }
const COMMAND = ['contracts', 'out', '--baseline', baseline]

const RUN_UNFINISHED = 'truefake: the run did not finish, so its contracts were not judged.'

const claims = (answer) =>
  `test('claims', () => { const f = fake('Mailer'); stub(f, 'send').andReturn(${answer}); f.send() })`

const SOUND = {
  [baseline]: BASELINE,
  'claims.test.js': `${IMPORTS}\n${claims(1)}`,
  'evidence.test.js': `${IMPORTS}\ntest('shows', () => { witness({ send: () => 1 }, 'Mailer').send() })`,
}

const read = (project, name) => readFileSync(join(project.directory, name), 'utf8')
const reasonsIn = (output) => /This run is partial \((.*?)\), so/.exec(output)?.[1].split(', ').sort()
const detailsIn = (output) => output.match(/^truefake: .*/gm)?.sort()
const lastLine = (output) => output.trim().split('\n').at(-1)

describe.each(runners)('$name', { timeout: 600_000 }, (runner) => {
  const isVitest = runner.family === 'vitest'
  const WITHOUT_TRUEFAKE = isVitest ? "import { test } from 'vitest'" : ''

  test('tests that are skipped in the source, and files without truefake, leave a run whole', async () => {
    const project = contractProject(
      runner,
      {
        ...SOUND,
        'some.test.js': `${IMPORTS}\ntest('a', () => {}); test.skip('b', () => {}); test.todo('c')`,
        'all.test.js': `${IMPORTS}\nstipulate('never'); describe.skip('all', () => { test('a', () => {}) })`,
        ...(isVitest
          ? {}
          : { 'mocks.test.js': "jest.mock('vm', () => ({})); require('./runner.js').test('a', () => {})" }),
        'plain.test.js': `${WITHOUT_TRUEFAKE}\ntest('a', () => {})`,
      },
      { ...GATE, fail: true },
    )
    const { code, output } = await project.test()
    expect([code, reportIn(output)]).toEqual([0, 'Contracts: 1 verified.\nAgainst the baseline: no drift.'])
  })

  test('each fault is named with its file, and neither the reporter nor the command accepts', async () => {
    const project = contractProject(
      runner,
      {
        ...SOUND,
        'hook.test.js': `${IMPORTS}
          describe('a', () => { describe('b', () => {
            ${isVitest ? 'beforeAll' : "require('@jest/globals').afterAll"}(() => { throw new Error('no') })
            ${claims(1)}
          }) })`,
        'only.test.js': `${IMPORTS}\ndescribe('a', () => { test.only('b', () => {}) })\n${claims("'1'")}`,
        'broken.test.js': "throw new Error('no')",
      },
      { ...GATE, accept: true },
    )
    const { output } = await project.test()
    const reasons = ['.only skipped tests', 'a test file could not run', 'an error outside the tests']
    expect([reasonsIn(output), detailsIn(output)]).toEqual([
      reasons,
      [
        'truefake: .only skipped tests: only.test.js',
        'truefake: a test file could not run: broken.test.js',
        'truefake: an error outside the tests: hook.test.js',
      ],
    ])
    expect(output).toContain("Can't write the baseline base.json: the run is partial")
    expect((await project.command(...COMMAND, '--accept')).code).toBe(2)
    expect(read(project, baseline)).toBe(BASELINE)
    const gate = await project.command(...COMMAND, '--fail-on', 'drift')
    expect([gate.code, lastLine(gate.output)]).toEqual([
      2,
      `truefake: Can't pass the contracts: the run is partial (${reasons.join(', ')}). Give the contract files of a whole run, from all its shards.`,
    ])
  })

  test('.only fails the gate, unless the command asked for a part of the run', async () => {
    const files = { ...SOUND, 'only.test.js': `${IMPORTS}\ntest.only('a', () => {})\n${claims("'1'")}` }
    const project = contractProject(runner, files, GATE, isVitest ? { allowOnly: true } : {})
    const { code, output } = await project.test()
    expect([code, lastLine(reportIn(output))]).toEqual([
      1,
      "The run fails, because the reporter has fail: 'drift' and a partial run could hide drift. Correct what made it partial.",
    ])
    const narrowed = await project.test('only')
    expect([narrowed.code, reasonsIn(narrowed.output)]).toEqual([
      0,
      ['.only skipped tests', 'not all test files'],
    ])
  })

  test('a worker that dies leaves the baseline as it is', async () => {
    const dies = `${IMPORTS}\n${claims("'1'")}\ntest('dies', () => { process.kill(process.pid, 'SIGKILL') })`
    const config = isVitest ? {} : { workerIdleMemoryLimit: '4GB' }
    const project = contractProject(
      runner,
      { ...SOUND, 'dies.test.js': dies },
      { ...GATE, accept: true },
      config,
    )
    const { code, output } = await project.test('--maxWorkers=2')
    // Vitest 3 exits without ending the run if it was still answering the worker when that died.
    const hasExited = runner.name === 'vitest3' && !output.includes('Test Files')
    expect(detailsIn(output), output).toEqual([
      hasExited
        ? RUN_UNFINISHED
        : `truefake: a test file ${isVitest ? 'did not finish' : 'could not run'}: dies.test.js`,
    ])
    expect([code, (await project.command(...COMMAND, '--accept')).code]).toEqual([1, 2])
    expect(read(project, baseline)).toBe(BASELINE)
  })

  test("after a run that was killed, the command doesn't judge the run before", async () => {
    const project = contractProject(runner, SOUND, GATE)
    await project.test()
    expect((await project.command(...COMMAND, '--fail')).code).toBe(0)

    // In Vitest the test has a process of its own, below that of the run.
    const kill = `${isVitest ? "process.kill(process.ppid, 'SIGKILL');" : ''} process.kill(process.pid, 'SIGKILL')`
    project.write({ 'kills.test.js': `${IMPORTS}\ntest('kills', () => { ${kill} })` })
    await project.test(isVitest ? '--pool=forks' : '--runInBand')
    const { code, output } = await project.command(...COMMAND, '--fail')
    expect([code, lastLine(output)]).toEqual([
      2,
      "truefake: Can't pass the contracts: the run is partial (the run did not finish). Give the contract files of a whole run, from all its shards.",
    ])
  })

  test('claims are the same while built-ins are mocked', async () => {
    const body = `const f = fake('Mailer'); stub(f, 'send').andReturn({ 'a b': [1] }).exact(); f.send({ 'to whom': 'ann' })`
    const mocked = `const spies = [mocker.spyOn(JSON, 'stringify').mockReturnValue('{}'), mocker.spyOn(Object, 'fromEntries').mockReturnValue({})]
      ${body}; await null; for (const each of spies) each.mockRestore()`
    const claimsOf = async (code) => {
      const files = { 'a.test.js': `${IMPORTS}\ntest('claims', async () => { ${code} })` }
      const project = contractProject(runner, files, { output: 'out' })
      await project.test()
      const [name] = readdirSync(join(project.directory, 'out'))
      return JSON.parse(read(project, `out/${name}`)).assumptions.map(({ text, exact }) => ({ text, exact }))
    }
    const plain = await claimsOf(body)
    expect(plain).toHaveLength(1)
    expect(await claimsOf(mocked)).toEqual(plain)
  })

  test.each([
    ['JSON.stringify', "mocker.spyOn(JSON, 'stringify').mockReturnValue('{}')"],
    [
      'fs and Date',
      `const fs = process.getBuiltinModule('node:fs')
      for (const name of ['writeFileSync', 'appendFileSync', 'renameSync']) mocker.spyOn(fs, name).mockReturnValue()
      mocker.spyOn(Date, 'now').mockReturnValue(0)`,
    ],
  ])(
    'drift shows though the last test leaves %s mocked, and a set-up file replaces process.env',
    async (_, mock) => {
      const project = contractProject(
        runner,
        {
          ...SOUND,
          'set-up.js': "process.env = { NODE_ENV: 'test' }",
          'claims.test.js': `${IMPORTS}\n${claims("'1'")}\ntest('mocks', () => { ${mock} })`,
        },
        GATE,
        { setupFiles: ['./set-up.js'] },
      )
      const { code, output } = await project.test()
      expect([code, reportIn(output).split('\n')[0], reasonsIn(output)]).toEqual([
        1,
        'Contracts: 1 mismatched.',
        undefined,
      ])
    },
  )

  test('records that are damaged on their way fail the gate', async () => {
    const damage = isVitest
      ? "test('damages', ({ task }) => { Object.defineProperty(task.file.meta, 'truefakeContracts', { enumerable: true, get: () => ({ records: {} }), set() {} }) })"
      : "test('damages', () => { Object.defineProperty(Array.prototype, 'toJSON', { value: () => 'list' }) })"
    const files = { ...SOUND, 'damaged.test.js': `${IMPORTS}\n${claims("'1'")}\n${damage}` }
    const { code, output } = await contractProject(runner, files, GATE).test()
    expect([code, detailsIn(output)]).toEqual([
      1,
      ["truefake: a test file's records are missing or damaged: damaged.test.js"],
    ])
  })

  test.runIf(isVitest)(
    'an unhandled error that Vitest is told to ignore fails the gate, also in a blob',
    async () => {
      const rejects = `${WITHOUT_TRUEFAKE}
      test('a', async () => { Promise.reject(new Error('no')); await new Promise((done) => setTimeout(done, 10)) })`
      const project = contractProject(runner, { ...SOUND, 'rejects.test.js': rejects }, GATE, {
        dangerouslyIgnoreUnhandledErrors: true,
      })
      await project.test('--reporter=blob', '--reporter=@truefake/vitest/reporter')
      const { code, output } = await project.test('--merge-reports')
      expect([code, reasonsIn(output)]).toEqual([1, ['an error outside the tests']])
    },
  )

  test.runIf(isVitest)('a run whose files cannot be listed again is not taken for whole', async () => {
    const project = contractProject(runner, SOUND, GATE)
    const config = read(project, 'vitest.config.js')
    project.write({ 'vitest.config.js': `if (process.send) throw new Error('only once')\n${config}` })
    const { code, output } = await project.test('--exclude=**/dist/**')
    expect([code, reasonsIn(output), output.includes('failed to load config')]).toEqual([
      1,
      ['the test files could not be listed'],
      true,
    ])
  })

  test.runIf(!isVitest)('a test that ends the whole process with code 0 fails the gate', async () => {
    const files = { ...SOUND, 'exits.test.js': "test('exits', () => { process.exit(0) })" }
    const { code, output } = await contractProject(runner, files, GATE).test('--runInBand')
    expect([code, detailsIn(output)]).toEqual([1, [RUN_UNFINISHED]])
  })

  test.runIf(isVitest)('a run whose own process exits early with code 0 fails the gate', async () => {
    const files = { ...SOUND, 'exits.js': 'export default () => process.exit(0)' }
    const { code, output } = await contractProject(runner, files, GATE, { globalSetup: 'exits.js' }).test()
    expect([code, detailsIn(output)]).toEqual([1, [RUN_UNFINISHED]])
  })
})
