// Every example of the manual is compiled and run. A `ts` block without imports is the body of a test. After its
// language, `fails` or `contracts` marks one whose output the next block quotes, and `script` one for Node.
// A `txt` block is a drawing. A `js` block holds configuration files.
// The examples in JSDoc are compiled too, with the names of `names.ts`.
import * as core from '@truefake/core'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { SAMPLE } from '../contracts/support.js'
import { reportIn } from '../support/contracts.js'
import { createProject, link, repository, resolve, run, TSCONFIG } from '../support/project.js'
import { blocks, commentExamples, filesOf } from './pages.js'

const PRELUDE = `import { ${Object.keys(core).join(', ')} } from '@truefake/vitest'
import { expect, test } from 'vitest'
interface Message { subject: string; tags?: string[] }
interface Mailer { status: 'up' | 'down'; send(to: string, message?: Message): boolean; close(): void }
interface Database { user: { findMany(filter: { active: boolean }): Promise<string[]> } }
interface Api { site(region: string): { users(): { create(name: string): number } } }
class Gateway { currency = 'USD'; constructor(_key: string) {} async charge(_cents: number): Promise<{ id: string }> { throw new Error('real') } }
`

const NAMES = readFileSync(join(repository, 'tests/docs/names.ts'), 'utf8')

const known = new Set(
  [
    NAMES,
    ...['index', 'node'].map((entry) =>
      readFileSync(join(repository, `packages/core/dist/${entry}.d.ts`), 'utf8'),
    ),
  ]
    .flatMap((text) => [...text.matchAll(/^export (?:type )?(?:{([^}]+)}|(?:declare )?\w+ (\w+))/gm)])
    .flatMap(([, list, name]) => name ?? list.match(/\w+(?=\s*(,|$))/g)),
)

/** An example may use any export of the packages or of `names.ts`, and declare a name of its own over one. */
function compilable({ code }) {
  if (/^(import|export) /m.test(code)) return code
  const words = [...new Set(code.match(/\b[A-Za-z]\w*/g))].filter((word) => known.has(word))
  return `import { ${words.join(', ')} } from '../names.js'\n{\n${code}}`
}

function groupOf({ kind, code }) {
  return kind || (code.includes('node:test') ? 'node' : code.includes('@jest/globals') ? 'jest' : 'passes')
}

const examples = blocks
  .filter(({ language }) => language === 'ts')
  .map((block) => ({ ...block, group: groupOf(block) }))
const inGroup = (wanted) => examples.filter(({ group }) => group === wanted)
const testsOf = (example) =>
  Object.keys(filesOf(example))
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `out/${example.group}/${example.name}/${name.replace(/ts$/, 'js')}`)
const testsIn = (group) => inGroup(group).flatMap(testsOf)

const VITEST = ['node_modules/vitest/vitest.mjs', 'run']
const JEST = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js']

let project, compiled
const node = (...args) => run(process.execPath, args, project.directory)

beforeAll(async () => {
  const sources = examples.flatMap((example) =>
    Object.entries(filesOf(example)).map(([name, code]) => [
      `${example.group}/${example.name}/${name}`,
      /^(import|\/\/ \S+\.ts\n)/.test(code) ? code : `${PRELUDE}test('example', async () => {\n${code}})`,
    ]),
  )
  const comments = commentExamples.map((example) => [
    `jsdoc/${example.place.replaceAll('/', '-')}.ts`,
    compilable(example),
  ])
  project = createProject(
    { name: 'vitest4', family: 'vitest' },
    {
      ...Object.fromEntries([...sources, ...comments]),
      'names.ts': NAMES,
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
  compiled = await node(resolve('typescript/bin/tsc'))
})
afterAll(() => project.remove())

const ran = (tally) => ({ code: 0, output: expect.stringContaining(tally) })

test('the examples of the manual and of JSDoc compile', () => {
  expect(commentExamples.length).toBeGreaterThan(Object.keys(core).length)
  expect(compiled).toEqual({ code: 0, output: '' })
})

test('every block is of a kind that is checked, and all output is quoted from an example', () => {
  expect(
    blocks.filter(({ language }) => !['ts', 'js', 'text', 'txt', 'sh', 'yaml', 'diff'].includes(language)),
  ).toEqual([])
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
  expect(await node(...VITEST, 'out/passes')).toEqual(ran(`Test Files  ${testsIn('passes').length} passed`))
  expect(await node(...JEST, '--transform={}', ...testsIn('jest'))).toEqual(
    ran(`Test Suites: ${testsIn('jest').length} passed`),
  )
  expect(await node('--test', '--test-reporter=tap', ...testsIn('node'))).toEqual(
    ran(`# pass ${testsIn('node').length}`),
  )
  for (const path of testsIn('script')) expect(await node(path)).toEqual(ran('verified Gateway#'))
})

test('the failures read as they are quoted', async () => {
  // From the sources, whose lines a note may name.
  await node(...VITEST, '--root', 'fails', '--reporter=json', '--outputFile=report.json')
  const { testResults } = JSON.parse(readFileSync(join(project.directory, 'fails/report.json'), 'utf8'))
  for (const example of inGroup('fails')) {
    const [failure] = testResults.find(({ name }) =>
      name.endsWith(
        testsOf(example)
          .at(-1)
          .replace(/^out(.*)js$/, '$1ts'),
      ),
    ).assertionResults[0].failureMessages
    expect(failure).toContain(`Error: ${example.quoted}`)
  }
})

test.each(inGroup('contracts'))('the contract report reads as it is quoted in $name', async (example) => {
  const { code, output } = await node(
    ...VITEST,
    '--root',
    join(example.group, example.name),
    '--reporter=@truefake/vitest/reporter',
  )
  expect([code, `${reportIn(output)}\n`]).toEqual([0, example.quoted])
})

const configurations = blocks
  .filter(({ language }) => language === 'js')
  .flatMap(({ name, code }) =>
    code
      .split(/^(?=\/\/ \w+\.config\.js)/m)
      .map((text) => ({ name, text, file: text.match(/^\/\/ (\w+\.config\.js)/)?.[1] })),
  )

test('a fragment of a configuration is valid JavaScript', () => {
  for (const { name, text } of configurations.filter(({ file }) => !file))
    expect(() => new Script(text), name).not.toThrow()
})

test.each(configurations.filter(({ file }) => file))(
  '$file of $name configures a run',
  async ({ name, text, file }) => {
    const [runner] = file.split('.')
    const root = `configurations/${name}-${runner}`
    project.write({
      [`${root}/${file}`]: text,
      [`${root}/contracts.baseline.json`]: { format: 'truefake-baseline', version: 1, members: {} },
      [`${root}/package.json`]: { type: 'module' },
      [`${root}/a.test.js`]: `import { expect, test } from '${runner === 'jest' ? '@jest/globals' : 'vitest'}'
      ${text.includes('/setup') ? '' : `import '@truefake/${runner}'`}
      import { fake } from '@truefake/core'
      test('a', () => { expect(fake()).not.toHaveReceived('m') })`,
    })
    const command = runner === 'jest' ? [...JEST, '--config', `${root}/${file}`] : [...VITEST, '--root', root]
    expect(await node(...command)).toEqual(ran(text.includes('/reporter') ? 'Contracts: ' : '1 passed'))
  },
)
