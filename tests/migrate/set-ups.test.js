// The proof follows production code however the runner loads it.
import { expect, onTestFinished, test } from 'vitest'
import { runners } from '../support/project.js'
import * as shell from '../support/shell.js'
import { COMMAND, entryAt, migratedProject } from './support.js'

const filesWith = (start) => ({
  'code.js': "export const label = (find) => (find() ? 'known' : 'unknown')",
  'sound.test.js': `${start}import { label } from './code.js'
test('has no label', () => expect(label(vi.fn())).toBe('unknown'))`,
  'leaking.test.js': `${start}import { label } from './code.js'
const find = vi.fn()
test('stubs', () => void find.mockReturnValue(1))
test('has a label', () => expect(label(find)).toMatch('known'))`,
})

const VITEST = filesWith("import { expect, test, vi } from 'vitest'; ")
const SETUP = { setupFiles: ['@truefake/vitest/setup'] }

const SET_UPS = [
  ['vitest4', 'threads', VITEST, { pool: 'threads' }],
  ['vitest4', 'a vm pool', VITEST, { pool: 'vmForks', ...SETUP }],
  ['vitest4', 'no isolation', VITEST, { isolate: false, ...SETUP }],
  [
    'vitest4',
    'two projects',
    VITEST,
    { projects: [{ test: { name: 'a' } }, { test: { name: 'b', environment: 'jsdom' } }] },
  ],
  ['jest30', 'jsdom', filesWith(''), { testEnvironment: 'jsdom' }],
  [
    'jest30',
    'ES modules',
    { ...filesWith("import { jest } from '@jest/globals'; "), 'package.json': { type: 'module' } },
    { transform: {} },
    { NODE_OPTIONS: '--experimental-vm-modules' },
  ],
].filter(([name]) => runners.some((runner) => runner.name === name))

for (const [name, setUp, files, config, env] of SET_UPS) {
  test(`${name} with ${setUp}`, async () => {
    const project = await migratedProject(
      runners.find((runner) => runner.name === name),
      files,
      config,
    )
    onTestFinished(project.remove)

    const { output } = await shell.run([process.execPath, COMMAND], { cwd: project.directory, env })

    expect(entryAt(output, 'leaking.test.js'), output).toMatch(/^leaking.test.js:3 {2}leaked stub/)
    expect(await project.changedFiles()).toEqual(['sound.test.js'])
  })
}

test.runIf(SET_UPS.some(([name]) => name === 'vitest4'))(
  'a spy outside tests stays where test files share modules',
  async () => {
    const files = {
      'a.test.js': "import { test, vi } from 'vitest'\nvi.spyOn(Math, 'random')\ntest('a', () => {})",
    }
    const project = await migratedProject({ name: 'vitest4', family: 'vitest' }, files, { isolate: false })
    onTestFinished(project.remove)

    expect(entryAt((await project.migrate()).output, 'a.test.js:2')).toContain(
      'your test files share modules',
    )
    expect(await project.changedFiles()).toEqual([])
  },
)
