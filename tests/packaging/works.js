// Shows that every entry works in a project that has installed core and both adapters.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { link, run, TSCONFIG } from '../support/project.js'

const STORY = `
interface Mailer { send(to: string): boolean }
function greeted() {
  const mailer = fake<Mailer>('Mailer')
  stub(mailer, 'send').with('ann').andReturn(true)
  if (!mailer.send('ann')) throw new Error('The stub did not answer.')
  return mailer
}
`
const WITH_EXPECT = `${STORY}
test('passes', () => {
  expect(greeted()).toHaveReceived('send', 'ann').once()
  expect(greeted()).not.toHaveReceived('send', 'ann').twice()
})
test('fails', () => { expect(greeted()).toHaveReceived('send', 'bob').once() })
// @ts-expect-error misspelt
export const misspelt = () => expect(greeted()).toHaveReceived('sned')
`
const WITH_VERIFY = `${STORY}
test('passes', () => verify(greeted()).received('send', 'ann').once())
test('fails', () => verify(greeted()).received('send', 'bob').once())
`

/** The second test fails only if the set-up entry has given it an end. */
const WITH_SET_UP = `${STORY}
test('passes', () => verify(greeted()).received('send', 'ann').once())
test('fails', () => void stub(greeted(), 'send').with('bob').andReturn(true).expected())
`

const WITH_REAL = `
import { stub, fake, witness } from 'ADAPTER'
class Mailer { send(_to: string): unknown { return 'sent' } }
test('assumes', () => { const mailer = fake(Mailer); stub(mailer, 'send').andReturn(1); mailer.send('ann') })
test('shows', () => { witness(new Mailer()).send('ann') })
`
const MISMATCH = 'the answer is number in the stub, but string in the real call.'

/** Each reporter writes its file. The command and the Node entry read both. */
async function expectContracts(project, names) {
  const node = (...args) => run(process.execPath, args, project.directory)
  const reporters = (runner) => [
    'default',
    [`${names[runner]}/reporter`, { fail: true, output: 'contracts' }],
  ]
  project.write({
    'vitest.config.mjs': `export default ${JSON.stringify({ test: { include: ['*.vitest.real.mts'], reporters: reporters('vitest') } })}`,
    'jest.config.json': { testMatch: ['**/*.jest.real.cjs'], transform: {}, reporters: reporters('jest') },
  })
  for (const result of [
    await node('node_modules/vitest/vitest.mjs', 'run'),
    await node('node_modules/jest/bin/jest.js'),
    await run('node_modules/.bin/truefake', ['contracts', 'contracts', '--fail'], project.directory),
  ]) {
    expect(result).toEqual({ code: 1, output: expect.stringContaining(MISMATCH) })
  }
  for (const script of ['out/read.mjs', 'out/read.cjs'])
    expect(await node(script)).toEqual({ code: 0, output: '2 mismatched\n' })
}

function contractFiles(names) {
  const read = `import { checkContracts, readContracts } from '${names.core}/node'
    const files = readContracts(['contracts'])
    console.log(String(files.length), ...checkContracts(files).findings.map(({ verdict }) => verdict))`
  return {
    'a.vitest.real.mts': `import { test } from 'vitest'${WITH_REAL.replace('ADAPTER', names.vitest)}`,
    'a.jest.real.cts': `import { test } from '@jest/globals'${WITH_REAL.replace('ADAPTER', names.jest)}`,
    'read.mts': read,
    'read.cts': read,
  }
}

/** tests/compat runs the entries in all three runners. */
async function expectSetUpEntries(node, core) {
  for (const flag of ['--import', '--require']) {
    const result = await node(flag, `${core}/node-test`, '--test-reporter=tap', 'out/a.set-up.test.cjs')
    expect(result).toEqual({ code: 1, output: expect.stringContaining('# pass 1\n# fail 1') })
    expect(result.output).toContain(
      `Expected Mailer's stub send("bob") to be used at least once, but it was never used.`,
    )
  }
  expect(await node('--print', `Object.keys(require('${core}/mocha').mochaHooks).join()`)).toEqual({
    code: 0,
    output: 'beforeAll,beforeEach\n',
  })
  expect(await node('--import', `${core}/bun`, '--eval', '')).toEqual({
    code: 1,
    output: expect.stringContaining(
      "truefake's set-up for Bun needs Bun 1.4 or later. Load it with: bun test --preload @truefake/core/bun\n",
    ),
  })
}

/** `names` has the import path of core and of each adapter. */
export async function expectToWork(project, names) {
  const { directory } = project
  const node = (...args) => run(process.execPath, args, directory)
  project.write({
    'tsconfig.json': TSCONFIG,
    ...contractFiles(names),
    'a.expect.test.cts': `import { fake, stub } from '${names.jest}/expect'\nimport { expect } from 'expect'\nimport { test } from 'node:test'${WITH_EXPECT.replace(/.*\.not\..*/, '')}`,
    'a.vitest.test.mts': `import { fake, stub } from '${names.vitest}'\nimport { expect, test } from 'vitest'${WITH_EXPECT}`,
    'a.jest.test.cts': `import { fake, stub } from '${names.jest}'\nimport { expect, test } from '@jest/globals'${WITH_EXPECT}`,
    'a.node.test.mts': `import { fake, stub, verify } from '${names.core}'\nimport { test } from 'node:test'${WITH_VERIFY}`,
    'a.set-up.test.cts': `import { fake, stub, verify } from '${names.core}'\nimport { test } from 'node:test'${WITH_SET_UP}`,
    'set-up.mts': `import '${names.core}/node-test'\nimport '${names.core}/bun'\nexport { mochaHooks } from '${names.core}/mocha'`,
    'vitest.config.mjs': `export default { test: { include: ['*.vitest.test.mts'], setupFiles: ['${names.vitest}/setup'] } }`,
    'jest.config.json': {
      testMatch: ['**/*.jest.test.cjs'],
      transform: {},
      setupFilesAfterEnv: [`${names.jest}/setup`],
    },
  })
  // What the project lacks comes from our lock file, so that a new release of a runner can't fail this test.
  for (const name of ['jest', 'expect', '@jest/globals']) link(directory, 'tests/runners/jest30', name)
  for (const name of ['vitest', 'typescript', '@types/node']) {
    if (!existsSync(join(directory, 'node_modules', name))) link(directory, 'tests', name)
  }

  expect(await node('node_modules/typescript/bin/tsc')).toEqual({ code: 0, output: '' })
  for (const [result, tally] of [
    [await node('node_modules/vitest/vitest.mjs', 'run'), '1 failed | 1 passed'],
    [await node('node_modules/jest/bin/jest.js'), '1 failed, 1 passed'],
    [await node('--test-reporter=tap', 'out/a.node.test.mjs'), '# pass 1\n# fail 1'],
    [await node('--test-reporter=tap', 'out/a.expect.test.cjs'), '# pass 1\n# fail 1'],
  ]) {
    expect([result.code, result.output]).toEqual([1, expect.stringContaining(tally)])
    expect(result.output).toContain('1. send("ann")     closest: argument 1 is "ann", expected "bob"')
  }
  await expectSetUpEntries(node, names.core)
  await expectContracts(project, names)
}
