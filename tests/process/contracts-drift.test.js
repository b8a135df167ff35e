import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS } from '../support/contracts.js'
import { runners } from '../support/project.js'
import { DRIFT, HARMLESS, PRELUDE } from './drift.js'

const rows = [...DRIFT, ...HARMLESS]
const SHARED = `${IMPORTS}\nimport * as all from './classes.js'\nconst { Receipt, GiftReceipt, Refund, Declined, Mailer, Sender, swallow } = all\n`
const each = (write) => rows.map(write).join('\n')

const files = {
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

describe.each(runners)('$name', (runner) => {
  test(`catches ${DRIFT.length} kinds of drift at the stub's line, and flags none of ${HARMLESS.length} harmless changes`, async () => {
    const project = contractProject(runner, files, { output: 'out' })
    const { code, output } = await project.test()
    expect(code, output).toBe(0)
    const findings = await project.findings('out')
    const about = (index) => findings.filter(({ subject }) => subject === `C${index}`)
    const broken = (index) =>
      about(index)
        .filter(({ verdict }) => verdict !== 'verified')
        .map(({ verdict, places, nearest }) => [verdict, ...places, nearest?.difference])

    expect(Object.fromEntries(rows.map(([name], index) => [name, broken(index)]))).toEqual(
      Object.fromEntries(
        rows.map(([name, , , , difference], index) => [
          name,
          difference ? [['mismatched', `consumer.test.js:${index + 4}`, difference]] : [],
        ]),
      ),
    )
    expect(rows.filter((_, index) => about(index).length === 0)).toEqual([])
  })
})
