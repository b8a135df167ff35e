// The type fixtures of the test command, compiled against installed packages by each compiler.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { filesIn } from '../support/project.js'
import { markedPlaces } from '../types/places.js'
import { WAYS as USUAL } from '../types/ways.js'
import { consumer, tool } from './support/consumers.js'
import { fitted } from './support/suites.js'
import { NEWEST, OLDEST } from './support/versions.js'

const fixtures = { ...filesIn('tests/types/fixtures'), ...filesIn('tests/compat/fixtures/types') }

const RESOLUTIONS = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
}

const SETTINGS = ['typescript5', 'typescript7'].flatMap((compiler) =>
  Object.keys(RESOLUTIONS).map((resolution) => ({ compiler, resolution })),
)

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
  return project.run(['node', join(await tool(compiler), 'typescript/bin/tsc'), '--pretty', 'false'])
}

const CLEAN = { code: 0, output: '' }

describe.each(SETTINGS)('$compiler with $resolution', (setting) => {
  test('fakes, stubs, verify, roles, overloads and type parameters', async () => {
    const files = ['stubs.ts', 'verify.ts', 'roles.ts', 'kinds.ts', 'generics.ts']
    const name = setting.resolution === 'nodenext' ? 'jest30' : 'vitest4'
    expect(await compile(name, setting, WAYS[NEWEST[name].family].imported, files)).toEqual(CLEAN)
  })

  describe.each(Object.keys(NEWEST))('%s', (name) => {
    const ways = WAYS[NEWEST[name].family]

    test.each(Object.keys(ways))('expect, %s', async (way) => {
      const files = ['expect.ts', ...(way === 'imported' ? ['entries.ts'] : []), ...(ways[way].files ?? [])]
      expect(await compile(name, setting, ways[way], files)).toEqual(CLEAN)
    })
  })

  test.each(['expect29', 'expect30'])('the standalone %s', async (name) => {
    expect(await compile(name, setting, STANDALONE, ['expect.ts'])).toEqual(CLEAN)
  })
})

// pnpm lets a package see only what it declares, and `expect` is not among the project's own dependencies.
test.each(Object.keys(WAYS.jest))('typescript5 and Jest, installed by pnpm: expect, %s', async (way) => {
  expect(await compile('jest30-pnpm', SETTINGS[0], WAYS.jest[way], ['expect.ts'])).toEqual(CLEAN)
})

// The test command does this with TypeScript 5.9.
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
