// Runs both sides of every row of docs/switching.md, with the real libraries.
import { expect, onTestFinished, test } from 'vitest'
import { filesIn, run, runners, scratchDirectory } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { asJavaScript, rows } from './rows.js'
import { javaScriptProgram, rubyProgram, SCENARIOS } from './rspec.js'

const scenarios = filesIn('tests/switching/scenarios')
const rowsOf = (section) => rows.filter((row) => row.section === section)

/** What only one runner has. */
const ONLY_IN = {
  vitest5: /^vi\.when/,
  vitest4: /^vi\.(stub|mock\()|ExactlyOnce/,
  jest30: /^jest\.(replace|mock\()|whenCalledWith/,
}

function isFor(name, { before }) {
  const only = Object.keys(ONLY_IN).find((other) => ONLY_IN[other].test(before))
  return only ? only === name : name !== 'vitest5'
}

function libraryOf({ section, before }) {
  if (section.startsWith('From ')) return section
  return /^mock|send\.calledWith/.test(before) ? 'extended' : 'mocks'
}

const DB = `export const load = () => 'real'
export class Pool { end() { return 'real' } }
export const LIMIT = 5
export const tables = ['users']
export const client = { query: () => 'real' }`

/** For each kind of row, the body of its test before and after. */
const MODULE_SCENARIOS = {
  automock: [
    ["db.load.mockReturnValue('x')", '[[], undefined]'],
    ["stub(db, 'load').andReturn('x')", "[['users'], undefined]"],
  ].map(
    ([answer, others]) => `
      expect([db.load(), new db.Pool().end(), db.LIMIT, 'other' in db]).toEqual([undefined, undefined, 5, false])
      ${answer}
      expect(db.load()).toBe('x')
      expect([db.tables, db.client.query()]).toEqual(${others})`,
  ),
  client: ["db.client.user.find.mockReturnValue('x')", "stub(db.client.user, 'find').andReturn('x')"].map(
    (answer) => `
      expect([db.client.query(), db.client.user.find(), 'load' in db]).toEqual([undefined, undefined, false])
      ${answer}
      expect(db.client.user.find()).toBe('x')`,
  ),
}

function moduleFiles(row, family) {
  const kind = row.before.includes('mockDeep') ? 'client' : 'automock'
  const load = family === 'jest' ? (from) => `require('${from}')` : (from) => `await import('${from}')`
  const file = (side, body) => [
    `${kind}-${side}.test.${family === 'jest' ? 'cjs' : 'js'}`,
    `${family === 'jest' ? "const { expect, jest, test } = require('@jest/globals')" : "import { expect, test, vi } from 'vitest'"}
    const { mockDeep } = ${load(`${family}-mock-extended`)}
    ${family === 'vitest' ? "const { fakeModule } = await vi.hoisted(() => import('@truefake/vitest'))" : ''}
    ${row[side]}
    const { stub } = ${load(`@truefake/${family}`)}
    const db = ${load('./db.js')}
    test(${JSON.stringify(row.before)}, () => {${body}})`,
  ]
  const [before, after] = MODULE_SCENARIOS[kind]
  return [file('before', before), file('after', after)]
}

/** Of RSpec's rows, each thing to run on one side, with what it gives. */
function rspecCases(side) {
  const at = side === 'before' ? 0 : 1
  return rowsOf('From RSpec').flatMap((row) => {
    const scenario = SCENARIOS[row.before]
    const difference = scenario[3]
    expect(difference !== undefined, row.before).toBe(row.differs)
    const one = (template, gives, name) => ({
      name,
      code: template.replaceAll('ROW', () => row[side]),
      gives,
    })
    return [
      one(scenario[at], scenario[2], row.before),
      ...(difference ? [one(difference[at], difference[2 + at], `${row.before}, where they differ`)] : []),
    ]
  })
}

test.each(runners.filter(({ name }) => name in ONLY_IN))('the rows hold in $name', async (runner) => {
  const own = rows.filter((row) => isFor(runner.name, row))
  const modules = own.filter(({ section }) => section === 'Modules')
  const evaluated = own
    .filter(({ section }) => section !== 'Modules' && section !== 'From RSpec')
    .map((row) => ({
      ...row,
      library: libraryOf(row),
      theirs: asJavaScript(row.before),
      ours: asJavaScript(row.after),
    }))
  const { 'support.js': support, 'mocks.test.js': mocks } = scenarios
  const files = modules.length
    ? {
        ...scenarios,
        ...Object.fromEntries(modules.flatMap((row) => moduleFiles(row, runner.family))),
        'db.js': DB,
        'extended.js': `export * from '${runner.family}-mock-extended'`,
        'rspec.test.js': javaScriptProgram(rspecCases('after')),
      }
    : { 'support.js': support, 'mocks.test.js': mocks }

  const { code, output, report } = await runTests(runner, { ...files, 'rows.json': evaluated })

  expect(code, output).toBe(0)
  const passed = report.testResults.flatMap(({ assertionResults }) =>
    assertionResults.map(({ title }) => title),
  )
  expect(passed).toEqual(expect.arrayContaining(own.map(({ before }) => before)))
})

test("RSpec's side of its rows holds (needs ruby and its rspec gem)", async () => {
  const cases = rspecCases('before')
  const project = scratchDirectory()
  onTestFinished(project.remove)
  project.write({ 'rows.rb': rubyProgram(cases.map(({ code }) => code)) })

  const { code, output } = await run('ruby', ['rows.rb'], project.directory)

  expect(code, output).toBe(0)
  const named = (values) => values.map((value, index) => [cases[index].name, value])
  expect(named(JSON.parse(output))).toEqual(named(cases.map(({ gives }) => gives)))
})
