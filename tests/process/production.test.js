import { build } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, resolve, run, TSCONFIG } from '../support/project.js'

const PROGRAM = `import { enforce, implementing, restrict, role } from '@truefake/core'
const Store = role('Store', { save: { arity: 1 } }, { statics: { open: {} }, provides: { saveTwice() { return 'provided' } } })

@implementing(Store)
class Disk {
  static open = () => new Disk()
  #saved = 0
  save(_item: string) { return ++this.#saved }
}
const view: any = restrict(enforce(Disk, Store).open(), Store)
console.log(view.save('a'), view.saveTwice(), Object.getOwnPropertySymbols(globalThis).some((key) => /truefake/.test(String(key))))

try {
  @implementing(Store)
  class Broken { static open() {} }
} catch (error) {
  console.log(String(error))
}
`

describe('in production code', () => {
  test.each([
    ['standard', false],
    ['experimental', true],
  ])(
    'roles work under %s decorators, and bundle without test machinery',
    async (_, experimentalDecorators) => {
      const project = createProject(undefined, {
        'main.ts': PROGRAM,
        'tsconfig.json': {
          compilerOptions: { ...TSCONFIG.compilerOptions, types: [], experimentalDecorators },
        },
      })
      onTestFinished(project.remove)
      const node = (...args) => run(process.execPath, args, project.directory)
      expect(await node(resolve('typescript/bin/tsc'))).toEqual({ code: 0, output: '' })
      const { outputFiles } = await build({
        absWorkingDir: project.directory,
        entryPoints: ['out/main.js'],
        bundle: true,
        format: 'esm',
        keepNames: true,
        write: false,
      })
      const [{ text }] = outputFiles
      project.write({ 'bundle.js': text })

      expect(await node('bundle.js')).toEqual({
        code: 0,
        output:
          '1 provided false\nVerificationError: Expected Broken to implement Store, but found 1 fault:\n\n  1. The method save is missing.\n\n' +
          "An arrow method can't be seen on a class. If it is one, check an instance.\n",
      })
      expect(text).not.toMatch(/truefake\.state|createFake|Stubbing|toHaveReceived|parseSignature/)
      // The bundle is about 60 kB before minifying. The bound notices a chunk that the pattern above misses.
      expect(text.length).toBeLessThan(65_000)
    },
  )
})

test('restrict knows the probes of a copy of RxJS that shares a bundle with it', async () => {
  const project = createProject(undefined, {
    'node_modules/rxjs/index.js': 'export function popScheduler(value) { return value.schedule }',
    'main.js': `import { restrict, role } from '@truefake/core'
import { popScheduler } from 'rxjs'
console.log(popScheduler(restrict({ add() {} }, role('Queue', { add: {} }))))`,
  })
  onTestFinished(project.remove)
  const options = { entryPoints: ['main.js'], outfile: 'bundle.js', bundle: true, format: 'esm' }
  await build({ absWorkingDir: project.directory, ...options })

  expect(await run(process.execPath, ['bundle.js'], project.directory)).toEqual({
    code: 0,
    output: 'undefined\n',
  })
})

test.each([
  ['fake', "fake.strict('Mailer').send()", 'The strict fake Mailer received send(), which no stub answers.'],
  ['replace', "replace(Math, 'random', () => 2); throw new Error(`gave ${Math.random()}`)", 'gave 2'],
])('a bundle that takes only %s has all of core that it needs', async (name, code, message) => {
  const project = createProject(undefined, {
    'main.js': `import { ${name} } from '@truefake/core'; try { ${code} } catch (error) { console.log(error.message) }`,
  })
  onTestFinished(project.remove)
  const options = { entryPoints: ['main.js'], outfile: 'bundle.js', bundle: true, format: 'esm' }
  await build({ absWorkingDir: project.directory, ...options })
  const { output } = await run(process.execPath, ['bundle.js'], project.directory)
  expect(output).toContain(message)
})
