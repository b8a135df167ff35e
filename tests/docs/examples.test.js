// Every `ts` block of the README and the manual is compiled and run. One without imports is the body of a test.
import * as core from '@truefake/core'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, filesIn, repository, resolve, run, TSCONFIG } from '../support/project.js'

const pages = { ...filesIn('docs'), 'README.md': readFileSync(join(repository, 'README.md'), 'utf8') }

const PRELUDE = `import { ${Object.keys(core).join(', ')} } from '@truefake/vitest'
import { expect, test } from 'vitest'
interface Message { subject: string; tags?: string[] }
interface Mailer { status: 'up' | 'down'; send(to: string, message?: Message): boolean; close(): void }
interface Database { user: { findMany(filter: { active: boolean }): Promise<string[]> } }
interface Api { site(region: string): { users(): { create(name: string): number } } }
class Gateway { currency = 'USD'; constructor(_key: string) {} async charge(_cents: number): Promise<{ id: string }> { throw new Error('real') } }
`

test('the examples compile and pass', async () => {
  const examples = Object.entries(pages).flatMap(([page, text]) =>
    [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
      `${page}-${index + 1}.${code.includes('node:test') ? 'node' : 'test'}.ts`,
      code.startsWith('import')
        ? code.replace("'truefake/", "'@truefake/")
        : `${PRELUDE}test('example', async () => {\n${code}})`,
    ]),
  )
  const project = createProject(
    { name: 'vitest4', family: 'vitest' },
    { ...Object.fromEntries(examples), 'tsconfig.json': TSCONFIG },
  )
  onTestFinished(project.remove)
  const node = (...args) => run(process.execPath, args, project.directory)
  const forNode = examples
    .map(([name]) => `out/${name.replace(/ts$/, 'js')}`)
    .filter((name) => name.includes('.node.'))

  expect(await node(resolve('typescript/bin/tsc'))).toEqual({ code: 0, output: '' })
  expect(await node('node_modules/vitest/vitest.mjs', 'run', 'out/')).toEqual({
    code: 0,
    output: expect.stringContaining(`Tests  ${examples.length - forNode.length} passed`),
  })
  expect(await node('--test', '--test-reporter=tap', ...forNode)).toEqual({
    code: 0,
    output: expect.stringContaining('# pass 1'),
  })
})

test('the manual names every export', () => {
  const manual = Object.values(pages).join('\n')
  const names = [...Object.keys(core), ...Object.keys(core.arg), ...Object.keys(core.times)]
  expect(names.filter((name) => !new RegExp(`[\`.]${name}\\b`).test(manual))).toEqual([])
})
