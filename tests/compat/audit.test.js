// The audit from its tarball: alone in a project, and with each runner's own compilers and oldest release.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CONFIG, fixtures, found, inFamily, marked, TSCONFIG } from '../audit/support.js'
import { consumer } from './support/consumers.js'
import { jestConfig, moduleSystem } from './support/jest.js'

/** The checks that depend most on source maps, and the one that runs the suite again. */
const FOLDERS = ['wrong-answer', 'swallowed-crash', 'dead-assertion', 'leaked-stub']

async function expectFindings(name, title, config, { env, edit = (text) => text } = {}) {
  const [installed, audit] = [await consumer(name), await consumer('audit')]
  const files = Object.fromEntries(
    Object.entries(inFamily(installed.family, fixtures(FOLDERS))).map(([path, text]) => [path, edit(text)]),
  )
  const project = installed.project(`audit ${title}`, { 'tsconfig.json': TSCONFIG, ...files, ...config })
  const { code, output } = await project.run([join(audit.modules, '.bin/truefake-audit'), '--format=json'], {
    env,
  })
  expect(code, output).toBe(1)
  const report = JSON.parse(output.slice(output.indexOf('{')))
  expect(report.summary.tests.leftOut).toBe(0)
  expect(found(report).sort()).toEqual(marked(files).sort())
}

test('installed by pnpm, beside TypeScript 7 and no other package of ours, in jsdom', async () => {
  // TypeScript 7 is strict unless told otherwise, and `null` for `undefined` is wrong only then.
  const tsconfig = { compilerOptions: { types: [] } }
  await expectFindings('audit', 'alone', {
    ...CONFIG.vitest({ environment: 'jsdom' }),
    'tsconfig.json': tsconfig,
  })
})

test.each(['vitest3-oldest', 'vitest4-oldest', 'vitest5-oldest'])('%s', async (name) => {
  await expectFindings(name, 'plain', CONFIG.vitest())
})

test.each([
  ['jest29', 'ts-jest', 'CommonJS', 'jsdom'],
  ['jest29', 'babel', 'ESM', 'node'],
  ['jest30', 'babel', 'CommonJS', 'jsdom'],
  ['jest30', 'ts-jest', 'ESM', 'node'],
  ['jest30-oldest', 'babel', 'ESM', 'node'],
])('%s with %s, as %s, in %s', async (name, transform, modules, environment) => {
  const config = jestConfig({ transform, modules, environment, globals: true })
  // The fixtures' mocks are wrong on purpose.
  if (transform === 'ts-jest') config.transform['\\.ts$'][1].diagnostics = false
  const files = {
    'package.json': moduleSystem(modules).manifest,
    'jest.config.json': { ...config, cacheDirectory: 'cache' },
  }
  const asEsm = {
    env: { NODE_OPTIONS: '--experimental-vm-modules' },
    edit: (text) => (text.includes('jest.') ? `import { jest } from '@jest/globals'${text}` : text),
  }
  await expectFindings(name, transform, files, modules === 'ESM' ? asEsm : {})
})
