// What contracts cost: how joining grows, and what the reporter adds to a suite.
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { duration, number, table } from './markdown.js'
import { HERE, inRounds, runNode } from './processes.js'
import { time } from './sampling.cjs'

const SIZES = [10_000, 100_000]
const LAYOUTS = { spread: '10 signatures for each member', crowded: 'All for one member' }

export const joining = {
  name: 'join',
  title: 'Joining contracts',
  run() {
    const rows = Object.entries(LAYOUTS).map(([layout, label]) => {
      const measure = (size) =>
        Number(runNode(['--expose-gc', 'measure-join.js', layout, size], { seconds: 120 }))
      const [small, large] = SIZES.map(measure)
      return { label, small, large, factor: large / small }
    })
    return {
      markdown: table([
        ['Assumptions, and as much evidence', ...SIZES.map((size) => number(size)), 'Ratio'],
        ...rows.map(({ label, small, large, factor }) => [
          label,
          duration(small),
          duration(large),
          `${number(factor)}×`,
        ]),
      ]),
      goals: rows.map(({ label, factor }) => ({
        title: `${this.title}, 10× the size (${label.toLowerCase()})`,
        wanted: 'at most 12× the time',
        measured: `${number(factor)}×`,
        isMet: factor <= 12,
      })),
    }
  },
}

const FILES = 20
const TESTS_PER_FILE = 50
const ROUNDS = 7

const GATEWAY = `class Gateway {
  async charge(cents, { currency }) { return { id: 'r' + cents, currency, fee: 1 } }
  log() {}
}`

/** Four in five use a fake, and the rest witness the real class. Every stub has a line of its own. */
function testAt(index) {
  return index % 5 === 0
    ? `test('real ${index}', async () => {
  const gateway = witness(new Gateway())
  gateway.log('start')
  expect(await gateway.charge(${index}, { currency: 'EUR' })).toMatchObject({ fee: 1 })
})`
    : `test('consumer ${index}', async () => {
  const gateway = fake(Gateway)
  stub(gateway, 'charge').with(${index}, { currency: 'EUR' }).andResolve({ id: 'r1' })
  gateway.log('start')
  await gateway.charge(${index}, { currency: 'EUR' })
  expect(gateway).toHaveReceived('charge', ${index}, { currency: 'EUR' }).once()
})`
}

const RUNNERS = {
  Vitest: {
    imports: "import { fake, stub, witness } from '@truefake/vitest'\nimport { expect, test } from 'vitest'",
    extension: 'test.js',
    args: (root, name) => ['node_modules/vitest/vitest.mjs', 'run', '--root', root, '--config', `${name}.js`],
    config: (name, options) => [
      `${name}.js`,
      `export default ${JSON.stringify({ test: { reporters: ['default', ...options('vitest')] } })}`,
    ],
  },
  Jest: {
    imports: "const { fake, stub, witness } = require('@truefake/jest')",
    extension: 'test.cjs',
    args: (root, name) => ['node_modules/jest/bin/jest.js', '--config', join(root, `${name}.json`)],
    config: (name, options) => [
      `${name}.json`,
      JSON.stringify({ testMatch: ['**/*.test.cjs'], reporters: ['default', ...options('jest')] }),
    ],
  },
}

function suiteTimes({ imports, extension, args, config }) {
  // Below this package, so that its dependencies resolve.
  mkdirSync(join(HERE, 'dist'), { recursive: true })
  const root = mkdtempSync(join(HERE, 'dist', 'suite-'))
  try {
    const tests = Array.from({ length: TESTS_PER_FILE }, (_, index) => testAt(index))
    for (let file = 0; file < FILES; file++) {
      writeFileSync(join(root, `${file}.${extension}`), [imports, GATEWAY, ...tests].join('\n'))
    }
    const on = (family) => [[`@truefake/${family}/reporter`, { fail: true, output: 'contracts' }]]
    for (const [name, text] of [config('off', () => []), config('on', on)])
      writeFileSync(join(root, name), text)
    const measure = (name) => time(() => runNode(args(root, name), { seconds: 120 }))
    measure('on')
    assert.equal(readdirSync(join(root, 'contracts')).length, 1)
    assert.match(
      runNode(['node_modules/@truefake/core/bin/truefake.js', 'contracts', join(root, 'contracts')]),
      /^Contracts: 2 verified\./,
    )
    return [...inRounds(ROUNDS, ['off', 'on'], measure, Infinity).values()]
  } finally {
    rmSync(root, { recursive: true })
  }
}

export const reporting = {
  name: 'reporter',
  title: 'The contract reporter',
  run() {
    const rows = Object.entries(RUNNERS).map(([label, runner]) => {
      const [off, on] = suiteTimes(runner)
      return { label, off, on, factor: on / off }
    })
    return {
      markdown: table([
        [`${number(FILES * TESTS_PER_FILE)} tests in ${FILES} files`, 'Without', 'With', 'Ratio'],
        ...rows.map(({ label, off, on, factor }) => [
          label,
          duration(off),
          duration(on),
          `${number(factor)}×`,
        ]),
      ]),
      goals: rows.map(({ label, factor }) => ({
        title: `${this.title} in ${label}`,
        wanted: 'at most 1.1× the time',
        measured: `${number(factor)}×`,
        isMet: factor <= 1.1,
      })),
    }
  },
}
