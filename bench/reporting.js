// What the contract reporter adds to a suite.
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { duration, number, table } from './markdown.js'
import { HERE, OUR_BUILDS, runNode } from './processes.js'
import { median, time } from './sampling.cjs'

const FILES = 20
const TESTS_PER_FILE = 50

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
    pairs: 11,
    args: (root, name) => ['node_modules/vitest/vitest.mjs', 'run', '--root', root, '--config', `${name}.js`],
    config: (name, options) => [
      `${name}.js`,
      `export default { test: {
        reporters: ${JSON.stringify(['default', ...options('vitest')])},
        server: { deps: { external: [${OUR_BUILDS}] } },
      } }`,
    ],
  },
  Jest: {
    imports: "const { fake, stub, witness } = require('@truefake/jest')",
    extension: 'test.cjs',
    pairs: 25,
    args: (root, name) => ['node_modules/jest/bin/jest.js', '--config', join(root, `${name}.json`)],
    config: (name, options) => [
      `${name}.json`,
      JSON.stringify({
        testMatch: ['**/*.test.cjs'],
        transformIgnorePatterns: ['/node_modules/', OUR_BUILDS.source],
        reporters: ['default', ...options('jest')],
      }),
    ],
  },
}

/** Pairs of runs, one right after the other. Each side goes first in turn. */
function suiteTimes({ imports, extension, pairs, args, config }) {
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
    return Array.from({ length: pairs }, (_, pair) =>
      Object.fromEntries((pair % 2 ? ['on', 'off'] : ['off', 'on']).map((name) => [name, measure(name)])),
    )
  } finally {
    rmSync(root, { recursive: true })
  }
}

export const reporting = {
  name: 'reporter',
  title: 'The contract reporter',
  run() {
    const rows = Object.entries(RUNNERS).map(([label, runner]) => {
      const pairs = suiteTimes(runner)
      const factors = pairs.map(({ off, on }) => on / off).sort((a, b) => a - b)
      const quarter = factors.length >> 2
      return {
        label,
        off: median(pairs.map(({ off }) => off)),
        factor: median(factors),
        spread: `${number(factors[quarter])}× to ${number(factors.at(-1 - quarter))}×`,
      }
    })
    return {
      markdown: table([
        [
          `${number(FILES * TESTS_PER_FILE)} tests in ${FILES} files`,
          'Without it',
          'With it',
          'The middle half of the pairs',
        ],
        ...rows.map(({ label, off, factor, spread }) => [label, duration(off), `${number(factor)}×`, spread]),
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
