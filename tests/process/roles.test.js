import { build } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { edited, filesOfExample } from '../support/examples.js'
import { createProject, resolve, run, runners, TSCONFIG } from '../support/project.js'
import { runTests } from '../support/runners.js'

const example = filesOfExample('notifications')
const CONSUMER = 'the consumer reports who was not reached'

describe.each(runners.filter(({ name }) => name === 'vitest4'))('the notifications example', (runner) => {
  /** The message of each test that goes red. */
  async function failuresOf(files) {
    const { report, files: results } = await runTests(runner, files)
    expect(report.numTotalTests).toBe(3)
    const tests = Object.values(results).flatMap(({ tests }) => Object.entries(tests))
    return Object.fromEntries(
      tests.flatMap(([title, { errors }]) => errors.map((error) => [title, error.split('\n    at ')[0]])),
    )
  }
  const changeRole = (from, to) => failuresOf(edited(example, 'src/notifier.ts', from, to))
  const fault = (name, text) =>
    `VerificationError: Expected this ${name} to implement Notifier, but found 1 fault:\n\n  1. ${text}`

  test('passes as it is', async () => {
    expect(await failuresOf(example)).toEqual({})
  })

  test("goes red on both sides when the role's method is renamed", async () => {
    expect(await changeRole('notify: {', 'notifyUser: {')).toEqual({
      [CONSUMER]: "UsageError: The role Notifier has no member 'notify'. Did you mean 'notifyUser'?",
      'email plays the role': fault(
        'EmailNotifier',
        "The method notifyUser is missing. Did you mean 'notify'?",
      ),
      'SMS plays the role': fault('SmsNotifier', "The method notifyUser is missing. Did you mean 'notify'?"),
    })
  })

  test('goes red in the consumer when it takes one more argument', async () => {
    expect(await changeRole('z.string()]', 'z.string(), z.number()]')).toEqual({
      [CONSUMER]: `VerificationError: Notifier's notify takes 3 arguments, but notify("ann", "Your invoice is due.") has 2.`,
    })
  })

  test('goes red in the consumer when it gives another type', async () => {
    expect(await changeRole('z.boolean()', 'z.number()')).toEqual({
      [CONSUMER]:
        "UsageError: Notifier's notify can't answer true: Invalid input: expected number, received boolean",
    })
  })

  test('goes red in the one implementation that takes one more argument', async () => {
    expect(
      await failuresOf(edited(example, 'src/channels.ts', 'text: string)', 'text: string, from: string)')),
    ).toEqual({
      'email plays the role': fault(
        'EmailNotifier',
        'The method notify needs 3 arguments, but the role passes at most 2. If a parameter is optional, give it a default value.',
      ),
    })
  })
})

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
      expect(text).not.toMatch(/truefake\.world|createFake|Stubbing|toHaveReceived|parseSignature/)
      expect(text.length).toBeLessThan(50_000)
    },
  )
})
