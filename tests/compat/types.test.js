// The fixtures of tests/types, compiled against installed packages by each compiler.
import { describe, expect, test } from 'vitest'
import { filesIn } from '../support/project.js'
import { markedPlaces } from '../types/places.js'
import { WAYS as USUAL } from '../types/ways.js'
import { checkTypes } from './support/compilers.js'
import { consumer } from './support/consumers.js'
import { fitted } from './support/suites.js'
import { NEWEST, OLDEST } from './support/versions.js'

const fixtures = { ...filesIn('tests/types/fixtures'), ...filesIn('tests/compat/fixtures/types') }

const RESOLUTIONS = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
}

/** Each half has both compilers and both resolutions. Together they have every combination. */
const HALVES = [
  [
    { compiler: 'typescript5', resolution: 'bundler' },
    { compiler: 'typescript7', resolution: 'nodenext' },
  ],
  [
    { compiler: 'typescript5', resolution: 'nodenext' },
    { compiler: 'typescript7', resolution: 'bundler' },
  ],
]

const FROM_CONTEXT = {
  source: "import type { TestContext } from 'vitest'\nexport declare const expect: TestContext['expect']",
}

const WAYS = { ...USUAL, vitest: { ...USUAL.vitest, 'from the test context': FROM_CONTEXT } }

const STANDALONE = { source: "export { expect } from 'expect'", entry: '/expect' }

async function compile(name, { compiler, resolution }, way, files, options) {
  const installed = await consumer(name)
  const { family } = installed
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    skipDefaultLibCheck: true,
    target: 'es2022',
    types: ['node', ...(way.types ?? [])],
    ...RESOLUTIONS[resolution],
    ...options,
  }
  const project = installed.project('types', {
    ...fitted(fixtures, { family }),
    // With nodenext, Jest's projects get the CommonJS declarations, and Vitest's those for ES modules.
    'package.json': { type: family === 'jest' ? 'commonjs' : 'module' },
    'runner.ts': `export * from '@truefake/${family}${way.entry ?? ''}'\n${way.source}`,
    'tsconfig.json': { compilerOptions, files },
  })
  return checkTypes(compiler, project)
}

const CLEAN = { code: 0, output: '' }

// tests/types does this with TypeScript 5.9 and nodenext.
test.each([
  { name: 'vitest4', compiler: 'typescript5', resolution: 'bundler' },
  { name: 'vitest4', compiler: 'typescript7', resolution: 'bundler' },
  { name: 'jest30', compiler: 'typescript7', resolution: 'nodenext' },
])(
  '$compiler with $resolution: fakes, stubs, verify, roles, overloads and type parameters',
  async ({ name, ...setting }) => {
    const files = ['stubs.ts', 'verify.ts', 'methods.ts', 'roles.ts', 'kinds.ts', 'generics.ts']
    expect(await compile(name, setting, WAYS[NEWEST[name].family].imported, files)).toEqual(CLEAN)
  },
)

// The halves alternate, so that each runner and each way of getting `expect` meets all four settings.
Object.entries(NEWEST).forEach(([name, { family }], runnerIndex) => {
  Object.entries(WAYS[family]).forEach(([title, way], wayIndex) => {
    const settings = HALVES[(runnerIndex + wayIndex) % 2]
    test.each(settings)(`$compiler with $resolution: ${name}'s expect, ${title}`, async (setting) => {
      const files = ['expect.ts', ...(title === 'imported' ? ['entries.ts'] : []), ...(way.files ?? [])]
      expect(await compile(name, setting, way, files)).toEqual(CLEAN)
    })
  })
})

describe.each([
  ['expect29', HALVES[0]],
  ['expect30', HALVES[1]],
])('the standalone %s', (name, settings) => {
  test.each(settings)('$compiler with $resolution', async (setting) => {
    expect(await compile(name, setting, STANDALONE, ['expect.ts'])).toEqual(CLEAN)
  })
})

// pnpm lets a package see only what it declares, and `expect` is not among the project's own dependencies.
test.each(Object.keys(WAYS.jest))('typescript5 and Jest, installed by pnpm: expect, %s', async (way) => {
  const setting = { compiler: 'typescript5', resolution: 'nodenext' }
  expect(await compile('jest30-pnpm', setting, WAYS.jest[way], ['expect.ts'])).toEqual(CLEAN)
})

// tests/types does this with TypeScript 5.9.
describe.each(Object.entries({ ...NEWEST, ...OLDEST }))('typescript7 and %s', (name, { family }) => {
  test('an error lies on the wrong word, and without skipLibCheck none is in our declarations', async () => {
    const setting = { compiler: 'typescript7', resolution: 'nodenext' }
    const files = ['misplaced.ts', 'expect.ts', 'entries.ts']
    const { output } = await compile(name, setting, WAYS[family].imported, files, { skipLibCheck: false })
    expect(output.match(/^\w+\.ts\(\d+,\d+\)/gm), output).toEqual(markedPlaces(fixtures['misplaced.ts']))
    // Our augmentations can also cause errors in the runner's declarations: a mismatch, or a cycle.
    expect(output.match(/^(\S*node_modules\/@truefake.*|.*TS(2428|2589|511[45]).*)/gm)).toBeNull()
  })
})
