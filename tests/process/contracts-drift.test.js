import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS } from '../support/contracts.js'
import { runners } from '../support/project.js'
import { BEFORE, DRIFT, HARMLESS, PRELUDE, UNCONTRADICTED } from './drift.js'

const after = [...DRIFT, ...HARMLESS]
const before = after.map(([name, members, consumer, real]) => {
  const [membersThen = members, realThen = real] = BEFORE[name] ?? []
  return [name, membersThen, consumer, realThen]
})

const SHARED = `${IMPORTS}\nimport * as all from './classes.js'\nconst { Receipt, GiftReceipt, Refund, Declined, Mailer, Sender, swallow } = all\n`

function filesOf(rows) {
  const each = (write) => rows.map(write).join('\n')
  return {
    'classes.js': `${IMPORTS}${PRELUDE}${each(([, members], index) => `export class C${index} { ${members} }`)}`,
    'consumer.test.js':
      SHARED +
      each(
        ([name, , code], index) =>
          `test("${name}", async () => { const C = all.C${index}, f = fake(C); ${code} })`,
      ),
    'real.test.js':
      SHARED +
      each(
        ([name, , , code], index) =>
          `test("${name}", async () => { const C = all.C${index}, real = witness(new C()); ${code} })`,
      ),
  }
}

const byRow = (describeRow) =>
  Object.fromEntries(after.map((row, index) => [row[0], describeRow(row, index)]))
const about = (findings, index) => findings.filter(({ subject }) => subject === `C${index}`)

describe.each(runners)('$name', (runner) => {
  test(`catches ${DRIFT.length} kinds of drift at the stub's line, and flags none of ${HARMLESS.length} harmless changes`, async () => {
    const options = { output: 'out', baseline: 'baseline.json', fail: 'drift' }
    const project = contractProject(runner, filesOf(before), { ...options, accept: true })
    const command = (...args) => project.command('contracts', 'out', ...args)
    const accepted = await project.test()
    expect(accepted.code, accepted.output).toBe(0)
    expect((await project.findings('out')).filter(({ verdict }) => verdict !== 'verified')).toEqual([])

    // Moved lines, a renamed test file and a split into shards are no drift.
    const { 'consumer.test.js': consumer } = filesOf(before)
    rmSync(join(project.directory, 'consumer.test.js'))
    project.write({ 'moved.test.js': `\n\n${consumer}` })
    project.configure(options)
    for (const shard of ['1/2', '2/2']) expect((await project.test(`--shard=${shard}`)).code).toBe(0)
    expect(await command('--baseline', 'baseline.json', '--fail')).toEqual({
      code: 0,
      output: expect.stringMatching(/Against the baseline: no drift\.\n$/),
    })

    rmSync(join(project.directory, 'moved.test.js'))
    project.write(filesOf(after))
    expect(await project.test()).toEqual({
      code: 1,
      output: expect.stringContaining("The run fails, because the reporter has fail: 'drift'."),
    })

    // With no baseline, `fail: true` fails on what is mismatched or unverified.
    const findings = await project.findings('out')
    expect(
      byRow((_, index) =>
        about(findings, index)
          .filter(({ verdict }) => verdict !== 'verified')
          .map(({ verdict, places, nearest }) => [verdict, ...places, nearest?.difference]),
      ),
    ).toEqual(
      byRow(([name, , , , difference], index) =>
        difference
          ? [
              [
                UNCONTRADICTED.includes(name) ? 'unverified' : 'mismatched',
                `consumer.test.js:${index + 4}`,
                difference,
              ],
            ]
          : [],
      ),
    )
    expect(after.filter((_, index) => about(findings, index).length === 0)).toEqual([])

    const { output } = await command('--baseline', 'baseline.json', '--format', 'json')
    const drifted = JSON.parse(output).findings.filter(({ drift }) => drift)
    expect(byRow((_, index) => about(drifted, index).some(({ kind }) => kind === 'claim'))).toEqual(
      byRow(([name]) => name in BEFORE),
    )
    expect(byRow((_, index) => about(drifted, index).length > 0)).toEqual(byRow(([name]) => name in BEFORE))
    expect(Object.keys(BEFORE)).toEqual(DRIFT.map(([name]) => name))
  })
})
