import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import jestConfig from '../../examples/payments/jest.config.js'
import { contractProject, reportIn } from '../support/contracts.js'
import { edited, filesOfExample } from '../support/examples.js'
import { repository, runners } from '../support/project.js'

const baseline = 'contracts.baseline.json'
const example = {
  ...filesOfExample('payments'),
  [baseline]: readFileSync(join(repository, 'examples/payments', baseline), 'utf8'),
}
const drifted = edited(example, 'src/bank.ts', '{ id:', '{ ref:')

const PASSES = `Contracts: 7 verified.
Verified by their arguments alone, with no answer to compare: 1. Against the baseline: no drift.`

const REPORT = `Contracts: 6 verified, 1 mismatched.
Verified by their arguments alone, with no answer to compare: 1. Against the baseline: 1 drifted.

Drift

  Gateway#charge
    id of the answer is string in the stub, but missing in the real call. It looks renamed to ref. The baseline has this claim as verified.
      claim     Gateway#charge(number)=>Promise<{ id: string }>
      at        test/paying.test.ts:16
      real call test/gateway.test.ts:8, witnessed at test/gateway.test.ts:6
      real ends rejects Declined, resolves { fee: number, ref: string }

Correct the stub or the real code. If both are right, add a test in which the real one does this, or accept the change with TRUEFAKE_ACCEPT=1.`
const FAILS = "\n\nThe run fails, because the reporter has fail: 'drift'."

/** Each major of Vitest has its own place for them. */
const blobsIn = (directory) =>
  readdirSync(directory)
    .filter((name) => name.startsWith('.vitest'))
    .flatMap((name) =>
      readdirSync(join(directory, name), { recursive: true }).map((file) => join(name, file)),
    )
    .filter((path) => path.endsWith('.json'))

describe.each(runners)('the payments example in $name', (runner) => {
  const isVitest = runner.family === 'vitest'
  const config = isVitest ? {} : { moduleNameMapper: jestConfig.moduleNameMapper }
  const open = (files) =>
    contractProject(runner, files, { fail: 'drift', baseline, output: 'contracts' }, config)
  const outcome = ({ code, output }) => [code, output.includes('Contracts: ') ? reportIn(output) : output]
  const WORKERS = ['--maxWorkers=3', ...(isVitest ? [] : ['--no-cache'])]

  test('passes with its baseline, and writes the same file whatever the workers do', async () => {
    const project = open(example)
    const path = join(project.directory, `contracts/project.${runner.family}.json`)

    expect(outcome(await project.test(...WORKERS))).toEqual([0, PASSES])
    const first = readFileSync(path, 'utf8')
    expect(outcome(await project.test('--maxWorkers=1'))).toEqual([0, PASSES])

    expect(readFileSync(path, 'utf8')).toBe(first)
    expect([first.includes(project.directory), first.includes('secret-receipt')]).toEqual([false, false])
  })

  test('fails when its function or its module drifts, though every test passes', async () => {
    const changed = [
      ['src/mail.ts', 'return { queued: true }', 'return { isQueued: true }'],
      ['src/mail.ts', 'return { queued: false }', 'return { isQueued: false }'],
      ['test/mail.test.ts', 'queued: true', 'isQueued: true'],
      ['test/mail.test.ts', 'queued: false', 'isQueued: false'],
      ['src/prices.ts', 'return `', 'return { text: `'],
      ['src/prices.ts', '}`', '}` }'],
      ['test/prices.test.ts', 'formatPrice(1250)', 'formatPrice(1250).text'],
    ].reduce((files, edit) => edited(files, ...edit), example)
    const project = open(changed)
    const { code, output } = await project.test()
    expect([code, /Tests:? +10 passed/.test(output)]).toEqual([1, true])
    expect(reportIn(output).match(/^ {2}\S+#.*/gm)).toEqual(['  formatPrice#', '  mail#send'])
  })

  test("fails on drift with the stub's line, whole or in two shards", async () => {
    const project = open(drifted)
    expect(outcome(await project.test(...WORKERS))).toEqual([1, REPORT + FAILS])

    const [code, report] = outcome(await project.test('--shard=1/2'))
    expect([code, report]).toEqual([
      0,
      expect.stringContaining('This run is partial (shard 1 of 2), so evidence may be missing.'),
    ])
    expect((await project.test('--shard=2/2')).code).toBe(0)

    expect(readdirSync(join(project.directory, 'contracts'))).toEqual(
      [1, 2].map((index) => `project.${runner.family}.${index}-of-2.json`),
    )
    expect(
      outcome(await project.command('contracts', 'contracts', '--baseline', baseline, '--fail-on', 'drift')),
    ).toEqual([1, REPORT.replace('TRUEFAKE_ACCEPT=1', '--accept')])
  })

  test.runIf(isVitest)(
    'gives the same verdicts from blob reports, and refuses those without contracts',
    async () => {
      const project = open(drifted)
      const shard = (index, ...more) => project.test(`--shard=${index}/2`, '--reporter=blob', ...more)
      for (const index of [1, 2]) await shard(index, '--reporter=@truefake/vitest/reporter')
      expect(outcome(await project.test('--merge-reports'))).toEqual([1, REPORT + FAILS])

      rmSync(join(project.directory, blobsIn(project.directory)[0]))
      expect(outcome(await project.test('--merge-reports'))).toEqual([
        1,
        expect.stringContaining('lack some of the test files'),
      ])

      for (const index of [1, 2]) await shard(index, '--reporter=@truefake/vitest/reporter', '-t', 'receipt')
      expect(outcome(await project.test('--merge-reports'))).toEqual([
        0,
        expect.stringContaining('partial (a filter on names)'),
      ])

      await shard(2)
      expect(outcome(await project.test('--merge-reports'))).toEqual([
        1,
        expect.stringContaining("made without truefake's reporter"),
      ])
    },
  )
})
