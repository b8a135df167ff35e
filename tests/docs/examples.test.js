// Every example of the manual is compiled and run. A `ts` block without imports is the body of a test. After its
// language, `fails` or `contracts` marks one whose output the next block quotes, and `script` one for Node.
// A `js` block holds configuration files.
import * as core from '@truefake/core'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { SAMPLE } from '../contracts/support.js'
import { reportIn } from '../support/contracts.js'
import { createProject, link, repository, resolve, run, TSCONFIG } from '../support/project.js'
import { blocks } from './pages.js'

const PRELUDE = `import { ${Object.keys(core).join(', ')} } from '@truefake/vitest'
import { expect, test } from 'vitest'
interface Message { subject: string; tags?: string[] }
interface Mailer { status: 'up' | 'down'; send(to: string, message?: Message): boolean; close(): void }
interface Database { user: { findMany(filter: { active: boolean }): Promise<string[]> } }
interface Api { site(region: string): { users(): { create(name: string): number } } }
class Gateway { currency = 'USD'; constructor(_key: string) {} async charge(_cents: number): Promise<{ id: string }> { throw new Error('real') } }
`

function groupOf({ kind, code }) {
  return kind || (code.includes('node:test') ? 'node' : code.includes('@jest/globals') ? 'jest' : 'passes')
}

const examples = blocks
  .filter(({ language }) => language === 'ts')
  .map((block) => ({ ...block, group: groupOf(block) }))
const inGroup = (wanted) => examples.filter(({ group }) => group === wanted)
const pathOf = ({ group, name }) => `${group}/${name}/example.test`

const VITEST = ['node_modules/vitest/vitest.mjs', 'run']
const JEST = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js']

let project
const node = (...args) => run(process.execPath, args, project.directory)

beforeAll(async () => {
  const sources = examples.map((example) => [
    `${pathOf(example)}.ts`,
    example.code.startsWith('import')
      ? example.code
      : `${PRELUDE}test('example', async () => {\n${example.code}})`,
  ])
  project = createProject(
    { name: 'vitest4', family: 'vitest' },
    {
      ...Object.fromEntries(sources),
      'tsconfig.json': TSCONFIG,
      'contracts/sample.json': SAMPLE,
    },
  )
  for (const name of ['jest', 'expect', '@jest/globals'])
    link(project.directory, 'tests/runners/jest30', name)
  for (const part of ['package.json', 'dist']) {
    cpSync(
      join(repository, 'packages/jest', part),
      join(project.directory, 'node_modules/@truefake/jest', part),
      { recursive: true },
    )
  }
  expect(await node(resolve('typescript/bin/tsc'))).toEqual({ code: 0, output: '' })
})
afterAll(() => project.remove())

const ran = (tally) => ({ code: 0, output: expect.stringContaining(tally) })

test('every block is of a kind that is checked, and all output is quoted from an example', () => {
  expect(blocks.filter(({ language }) => !['ts', 'js', 'text', 'sh', 'yaml'].includes(language))).toEqual([])
  expect(
    examples.filter(
      ({ group }) => !['passes', 'fails', 'contracts', 'node', 'jest', 'script'].includes(group),
    ),
  ).toEqual([])
  expect([...inGroup('fails'), ...inGroup('contracts')].map(({ quoted }) => quoted).sort()).toEqual(
    blocks
      .filter(({ language }) => language === 'text')
      .map(({ code }) => code)
      .sort(),
  )
})

test('the examples pass, each in its runner', async () => {
  const compiled = (group) => inGroup(group).map((example) => `out/${pathOf(example)}.js`)
  expect(await node(...VITEST, 'out/passes')).toEqual(ran(`Test Files  ${inGroup('passes').length} passed`))
  expect(await node(...JEST, '--transform={}', ...compiled('jest'))).toEqual(
    ran(`Test Suites: ${inGroup('jest').length} passed`),
  )
  expect(await node('--test', '--test-reporter=tap', ...compiled('node'))).toEqual(
    ran(`# pass ${inGroup('node').length}`),
  )
  for (const path of compiled('script')) expect(await node(path)).toEqual(ran('verified Gateway#'))
})

test('the failures read as they are quoted', async () => {
  await node(...VITEST, 'out/fails', '--reporter=json', '--outputFile=report.json')
  const { testResults } = JSON.parse(readFileSync(join(project.directory, 'report.json'), 'utf8'))
  for (const example of inGroup('fails')) {
    const [failure] = testResults.find(({ name }) => name.includes(pathOf(example))).assertionResults[0]
      .failureMessages
    expect(failure).toContain(`Error: ${example.quoted}`)
  }
})

test.each(inGroup('contracts'))('the contract report reads as it is quoted in $name', async (example) => {
  const { code, output } = await node(
    ...VITEST,
    '--root',
    join(pathOf(example), '..'),
    '--reporter=@truefake/vitest/reporter',
  )
  expect([code, `${reportIn(output)}\n`]).toEqual([0, example.quoted])
})

const configurations = blocks
  .filter(({ language }) => language === 'js')
  .flatMap(({ name, code }) =>
    code
      .split(/^(?=\/\/ \w+\.config\.js)/m)
      .map((text) => ({ name, text, file: text.match(/^\/\/ (\S+)/)?.[1] })),
  )

test.each(configurations)('$file of $name configures a run', async ({ name, text, file }) => {
  const [runner] = file.split('.')
  const root = `configurations/${name}-${runner}`
  project.write({
    [`${root}/${file}`]: text,
    [`${root}/package.json`]: { type: 'module' },
    [`${root}/a.test.js`]: `import { expect, test } from '${runner === 'jest' ? '@jest/globals' : 'vitest'}'
      ${text.includes('/setup') ? '' : `import '@truefake/${runner}'`}
      import { fake } from '@truefake/core'
      test('a', () => { expect(fake()).not.toHaveReceived('m') })`,
  })
  const command = runner === 'jest' ? [...JEST, '--config', `${root}/${file}`] : [...VITEST, '--root', root]
  expect(await node(...command)).toEqual(ran(text.includes('/reporter') ? 'Contracts: ' : '1 passed'))
})
