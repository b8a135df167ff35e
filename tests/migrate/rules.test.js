// Each file in rules/before must become its namesake in rules/after, and both must pass.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { filesIn, link, repository, resolve, runners } from '../support/project.js'
import { inFamily, migratedProject } from './support.js'

const RULES = 'tests/migrate/rules'
const read = (name) => readFileSync(join(repository, RULES, name), 'utf8')
const CODE = Object.fromEntries(
  readdirSync(join(repository, RULES))
    .filter((name) => name.endsWith('.ts'))
    .map((name) => [name, read(name)]),
)

const RUN = { vitest: ['node_modules/vitest/vitest.mjs', 'run'], jest: ['node_modules/jest/bin/jest.js'] }

const nameInProject = (name) => (name === 'helper.ts' ? name : name.replace(/\.\w+$/, '.test$&'))

/** In Jest, a pair that is written for Vitest has no import of the runner, so ours lands on another line. */
function comparable(name, family, text) {
  if (family === 'vitest' || name.includes('.jest.')) return text
  const lines = text.split('\n').filter(Boolean)
  const isImport = (line) => line.startsWith('import ')
  return [...lines.filter(isImport).sort(), ...lines.filter((line) => !isImport(line))].join('\n')
}

const newestOfEachFamily = runners.filter(
  (runner) => runner === runners.findLast(({ family }) => family === runner.family),
)

describe.each(newestOfEachFamily)('in $name', (runner) => {
  const { family } = runner
  const other = family === 'jest' ? '.vitest.' : '.jest.'
  const before = Object.entries(filesIn(`${RULES}/before`)).filter(([name]) => !name.includes(other))
  let project, runBefore, migration

  beforeAll(async () => {
    const tests = before.map(([name, text]) => [nameInProject(name), inFamily(family, text).trimStart()])
    const prettierConfig = readFileSync(join(repository, '.prettierrc.json'), 'utf8')
    project = await migratedProject(runner, {
      ...CODE,
      ...Object.fromEntries(tests),
      '.prettierrc.json': prettierConfig,
    })
    link(project.directory, '.', 'prettier')
    runBefore = await project.node(...RUN[family])
    migration = await project.migrate()
  })
  afterAll(() => project.remove())

  test('the files pass before the move', () => expect(runBefore).toMatchObject({ code: 0 }))

  test('every double moves, and every test is proven', () => {
    const tests = /Tests:? +(\d+) passed/.exec(runBefore.output)[1]
    expect(migration.output).toMatch(
      new RegExp(
        `…\\nMoved (\\d+) of \\1 doubles, and changed ${before.length} files.\\nProven on ${tests} tests: `,
      ),
    )
    expect(migration.code).toBe(0)
  })

  test.each(before)('%s', (name) => {
    const after = inFamily(family, read(`after/${name}`))
    expect(comparable(name, family, project.read(nameInProject(name)))).toBe(comparable(name, family, after))
  })

  test('the moved files pass, and have no type error', async () => {
    expect(await project.node(...RUN[family])).toMatchObject({ code: 0 })
    expect(await project.node(resolve('typescript/bin/tsc'))).toEqual({ code: 0, output: '' })
  })

  test('a second run changes nothing', async () => {
    await project.commit()
    expect((await project.migrate()).output).toContain('Found no mock to move.')
    expect(await project.changedFiles()).toEqual([])
  })
})
