import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, filesIn, link, repository, resolve, run, runners } from '../support/project.js'
import { markedPlaces } from './places.js'
import { WAYS } from './ways.js'

const fixtures = filesIn('tests/types/fixtures')

function addJest(directory) {
  for (const name of ['expect', '@jest/globals', '@types/jest']) link(directory, 'tests/runners/jest30', name)
  for (const part of ['package.json', 'dist']) {
    const installed = join(directory, 'node_modules/@truefake/jest', part)
    cpSync(join(repository, 'packages/jest', part), installed, { recursive: true })
  }
}

async function compile(runner, way, files, options) {
  const { source, types = [] } = WAYS[runner.family][way]
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node', ...types],
    ...options,
  }
  const project = createProject(runner, {
    ...fixtures,
    'runner.ts': `export * from '@truefake/${runner.family}'\n${source}`,
    'mock.ts': `export { mock } from '${runner.family}-mock-extended'`,
    'tsconfig.json': { compilerOptions, files },
  })
  onTestFinished(project.remove)
  if (files.includes('both-adapters.ts')) addJest(project.directory)
  return run(process.execPath, [resolve('typescript/bin/tsc'), '--pretty', 'false'], project.directory)
}

describe.each(runners)('$name', (runner) => {
  test('stubs, verify and an imported expect are checked against T', async () => {
    const files = [
      'stubs.ts',
      'verify.ts',
      'roles.ts',
      'expect.ts',
      'kinds.ts',
      'generics.ts',
      'other-mocks.ts',
      ...(WAYS[runner.family].imported.files ?? []),
    ]
    expect(await compile(runner, 'imported', files)).toEqual({ code: 0, output: '' })
  })

  test('a wide subject costs the compiler only the member that is named', async () => {
    const { code, output } = await compile(runner, 'imported', ['wide.ts'], { extendedDiagnostics: true })
    expect(code, output).toBe(0)
    // Working out every member takes several times this many.
    expect(Number(output.match(/Instantiations:\s+(\d+)/)[1])).toBeLessThan(150_000)
  })

  test('the global expect is checked against T', async () => {
    const legacy = runner.family === 'jest' ? { module: 'commonjs', moduleResolution: 'node10' } : {}
    expect(await compile(runner, 'global', ['expect.ts', 'kinds.ts'], legacy)).toEqual({
      code: 0,
      output: '',
    })
  })

  test.runIf(runner.family === 'vitest')('the two adapters can be in one program', async () => {
    const files = ['both-adapters.ts', 'expect.ts', 'vitest-only.ts']
    const options = { types: ['node', 'jest'] }
    expect(await compile(runner, 'imported', files, options)).toEqual({ code: 0, output: '' })
  })

  test('an error lies on the wrong word, and without skipLibCheck none is in our declarations', async () => {
    const { output } = await compile(runner, 'imported', ['misplaced.ts'], { skipLibCheck: false })
    expect(output.match(/^misplaced\.ts\(\d+,\d+\)/gm), output).toEqual(
      markedPlaces(fixtures['misplaced.ts']),
    )
    expect(output.match(/^(node_modules\/@truefake.*|.*TS2428.*)/gm)).toBeNull()
  })
})
