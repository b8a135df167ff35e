// The contract reporters, the files that they write, and the command and the entry that read those.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { filesIn } from '../support/project.js'
import { browserConfig } from './support/browser.js'
import { consumer } from './support/consumers.js'
import { jestConfig, moduleSystem } from './support/jest.js'
import { fitted } from './support/suites.js'
import { OLDEST } from './support/versions.js'

const DRIFT = `      claim     Gateway#charge(number)=>Promise<{ id: string }>
      at        checkout.test.ts:13
      real call gateway.test.ts:12, witnessed at gateway.test.ts:10
`

const reporters = (family) => [
  'default',
  [`@truefake/${family}/reporter`, { fail: true, output: 'contracts' }],
]

/** Asserts that both tests pass, and that the reporter alone fails the run, for the one drift and at its lines. */
async function expectDrift(installed, config, command) {
  const { family, modules } = installed
  const files = fitted(filesIn('tests/compat/fixtures/contracts'), { family })
  const project = installed.project('contracts', { ...files, ...config })
  const script = join(modules, family === 'jest' ? 'jest/bin/jest.js' : 'vitest/vitest.mjs')
  const { code, output } = await project.run(command(script))
  expect(output).toMatch(/Tests:? +2 passed/)
  expect(output).toMatch(/Contracts: (?=.*1 mismatched)(?=.*1 verified)/)
  expect(output).toContain(DRIFT)
  expect(code).toBe(1)
  return project
}

const inVitest = (installed, config) =>
  expectDrift(installed, { 'vitest.config.js': config }, (script) => ['node', script, 'run'])

function inJest(installed, setUp) {
  const { manifest, options } = moduleSystem(setUp.modules)
  const config = {
    ...jestConfig({ ...setUp, globals: false }),
    reporters: reporters('jest'),
    cacheDirectory: 'cache',
  }
  const files = { 'package.json': manifest, 'jest.config.json': config }
  return expectDrift(installed, files, (script) => ['node', ...(options.nodeArgs ?? []), script])
}

const inJsdom = `export default ${JSON.stringify({ test: { environment: 'jsdom', reporters: reporters('vitest') } })}`
const inNode = `export default ${JSON.stringify({ test: { reporters: reporters('vitest') } })}`

describe.each(['vitest3', 'vitest4', 'vitest5'])('%s', (name) => {
  test('reports in Chromium', async () => {
    const vitest = await consumer(name)
    await inVitest(vitest, browserConfig(vitest, { reporters: reporters('vitest') }))
  })

  test('reports in jsdom', async () => void (await inVitest(await consumer(name), inJsdom)))
})

test.each(Object.keys(OLDEST))('%s reports', async (name) => {
  const installed = await consumer(name)
  if (installed.family === 'vitest') await inVitest(installed, inNode)
  else await inJest(installed, { modules: 'ESM', transform: 'babel', environment: 'node' })
})

describe.each(['jest29', 'jest30'])('%s', (name) => {
  test.each([
    { modules: 'ESM', transform: 'ts-jest', environment: 'node' },
    { modules: 'ESM', transform: 'swc', environment: 'jsdom' },
    { modules: 'CommonJS', transform: 'babel', environment: 'jsdom' },
  ])('reports as $modules, with $transform, in $environment', async (setUp) => {
    await inJest(await consumer(name), setUp)
  })
})

test('the installed command, and the Node entry in both module systems, read what a run wrote', async () => {
  const installed = await consumer('vitest4')
  const project = await inVitest(installed, inNode)

  const command = await project.run([
    join(installed.modules, '.bin/truefake'),
    'contracts',
    'contracts',
    '--fail',
  ])
  expect(command).toEqual({ code: 1, output: expect.stringContaining(DRIFT) })

  const use =
    "console.log(checkContracts(readContracts(['contracts'])).findings.map((f) => f.verdict).sort().join())"
  for (const [type, load] of [
    ['module', "import { checkContracts, readContracts } from '@truefake/core/node'"],
    ['commonjs', "const { checkContracts, readContracts } = require('@truefake/core/node')"],
  ]) {
    const result = await project.run(['node', `--input-type=${type}`, '-e', `${load}; ${use}`])
    expect(result).toEqual({ code: 0, output: 'mismatched,verified\n' })
  }
})
