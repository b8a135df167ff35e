import { beforeAll, describe, test } from 'vitest'
import { consumer } from './support/consumers.js'
import { jestConfig, moduleSystem, TRANSFORM_NAMES } from './support/jest.js'
import { runTests } from './support/runners.js'
import { behaviourSuite, expectAllToPass, expectVerdicts, under, verdictSuite } from './support/suites.js'

/** Every combination. Each is one of the `projects` of a single Jest run. */
const SET_UPS = TRANSFORM_NAMES.flatMap((transform) =>
  ['node', 'jsdom'].flatMap((environment) =>
    [true, false].map((globals) => ({
      transform,
      environment,
      globals,
      title: `${transform}-${environment}-${globals ? 'globals' : 'imports'}`,
    })),
  ),
)

/** Globals that the suite uses, and that Jest's jsdom lacks. */
const GLOBALS = `const v8 = require('node:v8')
  globalThis.TextEncoder ??= require('node:util').TextEncoder
  for (const name of ['Request', 'Response']) globalThis[name] ??= require('node:vm').runInThisContext(name)
  globalThis.structuredClone ??= (value) => v8.deserialize(v8.serialize(value))`

const verdictsOf = ({ title, globals }) => under(title, verdictSuite({ family: 'jest', globals }))

describe.each(['jest29', 'jest30'])('%s', (name) => {
  describe.each(['CommonJS', 'ESM'])('%s', (modules) => {
    const { manifest, options } = moduleSystem(modules)

    describe('verdicts', () => {
      let run
      beforeAll(async () => {
        const projects = SET_UPS.map((setUp) => ({
          ...jestConfig({ ...setUp, modules }),
          displayName: setUp.title,
          roots: [`<rootDir>/${setUp.title}`],
        }))
        const files = { 'package.json': manifest, 'jest.config.json': { projects } }
        Object.assign(files, ...SET_UPS.map(verdictsOf))
        run = await runTests(await consumer(name), `verdicts ${modules}`, files, options)
      })

      test.each(SET_UPS)('$title', (setUp) => expectVerdicts(run, verdictsOf(setUp)))
    })

    // The test command runs this suite as CommonJS in Node.
    const setUp =
      modules === 'ESM'
        ? { transform: 'swc', environment: 'node' }
        : { transform: 'babel', environment: 'jsdom' }
    test(`behaviour with ${setUp.transform} in ${setUp.environment}`, async () => {
      const suite = behaviourSuite('jest')
      const config = {
        ...jestConfig({ ...setUp, modules, globals: false }),
        setupFiles: ['./globals.cjs'],
        // For a browser, sinon and bson have only ES modules.
        testEnvironmentOptions: { customExportConditions: ['node'] },
      }
      const files = { 'package.json': manifest, 'jest.config.json': config, 'globals.cjs': GLOBALS, ...suite }
      expectAllToPass(await runTests(await consumer(name), `behaviour ${modules}`, files, options), suite)
    })
  })
})

test.each(['jest30-oldest', 'jest30-pnpm'])('%s: verdicts and behaviour', async (name) => {
  const suite = behaviourSuite('jest')
  const verdicts = verdictSuite({ family: 'jest' })
  const { manifest, options } = moduleSystem('ESM')
  const config = jestConfig({ modules: 'ESM', transform: 'babel', environment: 'node', globals: false })
  const files = { 'package.json': manifest, 'jest.config.json': config, ...suite, ...verdicts }
  const run = await runTests(await consumer(name), 'plain', files, options)
  expectVerdicts(run, verdicts)
  expectAllToPass(run, suite)
})
