import { describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { compile, fixtures } from './compile.js'
import { markedPlaces } from './places.js'

describe.each(runners)('$name', (runner) => {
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
