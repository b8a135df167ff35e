// What an audit costs: its time over that of the suite and its type check, and the heap that it keeps for calls.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { duration, factor, number, table } from './markdown.js'
import { HERE, runNode } from './processes.js'
import { inRounds, median, time } from './sampling.js'
import { createProject, write } from './suites/project.js'

const { resolve } = createRequire(import.meta.url)
const AUDIT = join(HERE, '../packages/audit/bin/truefake-audit.js')
const [FILES, TESTS] = [40, 15]
const CALLS = [10_000, 1_000_000]

const CODE = `export interface Shop {
  price(item: string): number
  save(order: { total: number }): Promise<{ id: string }>
}
export async function checkOut(shop: Shop): Promise<string> {
  const total = shop.price('tea') + shop.price('cake') + shop.price('tea') + shop.price('cake')
  return (await shop.save({ total })).id
}`

function configOf({ family }) {
  const transform = { '\\.ts$': [resolve('@swc/jest'), { jsc: { target: 'es2022' } }] }
  return {
    'package.json': { type: family === 'jest' ? 'commonjs' : 'module' },
    'tsconfig.json': {
      compilerOptions: { strict: true, module: 'preserve', target: 'es2022', skipLibCheck: true },
    },
    ...(family === 'jest'
      ? { 'jest.config.json': { transform, cacheDirectory: '../cache' } }
      : { 'vitest.config.js': 'export default {}' }),
  }
}

function suiteOf({ mocker, api }) {
  const test = (index) => `test('${index}', async () => {
    const shop = { price: ${mocker}.fn((item: string) => item.length), save: ${mocker}.fn(async () => ({ id: 'r1' })) }
    expect(await checkOut(shop)).toBe('r1')
    expect(shop.price).toHaveBeenCalledTimes(4)
  })`
  const tests = Array.from({ length: TESTS }, (_, index) => test(index)).join('\n')
  const files = Array.from({ length: FILES }, (_, index) => [
    [`${index}.ts`, CODE],
    [
      `${index}.test.ts`,
      `import { expect, test, ${mocker} } from '${api}'\nimport { checkOut } from './${index}'\n${tests}`,
    ],
  ])
  return Object.fromEntries(files.flat())
}

/** One line calls one mock, which gives a new answer each time. The test writes down how much the heap has grown. */
function loopOf({ mocker, api }, calls) {
  return {
    'code.ts': 'export const sizeOf = (load: () => { size: number }): number => load().size',
    'loop.test.ts': `import { writeFileSync } from 'node:fs'
      import { setFlagsFromString } from 'node:v8'
      import { runInNewContext } from 'node:vm'
      import { test, ${mocker} } from '${api}'
      import { sizeOf } from './code'
      setFlagsFromString('--expose-gc')
      const heap = () => (runInNewContext('gc')(), process.memoryUsage().heapUsed)
      test('loops', () => {
        let size = 0
        const load = ${mocker}.fn(() => ({ size: size++ }))
        sizeOf(load)
        const before = heap()
        for (let call = 1; call <= ${calls}; call++) {
          sizeOf(load)
          if (call % 100 === 0) load.mockClear()
        }
        writeFileSync('growth.txt', String(heap() - before))
      }, 300_000)`,
  }
}

function rowOf(project, runner, rounds) {
  const home = join(project, `${runner.family}-audit`)
  const runnersArguments = runner.args.slice(runner.family === 'jest' ? 1 : 2)
  const audit = (directory) => runNode([AUDIT, '--', ...runnersArguments], directory)
  write(home, { ...configOf(runner), ...suiteOf(runner) })
  const subjects = {
    alone() {
      assert.match(runNode(runner.args, home), new RegExp(`Tests:? +${FILES * TESTS} passed`))
      runNode([resolve('typescript/bin/tsc'), '--noEmit'], home)
    },
    audited: () => assert.match(audit(home), /Of the 3,000 from production code, 3,000 had a known type/),
  }
  subjects.alone()
  const times = inRounds(rounds, Object.keys(subjects), (key) => time(subjects[key]))
  const ratios = times.get('audited').map((each, round) => each / times.get('alone')[round])

  const growths = CALLS.map((calls) => {
    const directory = join(project, `${runner.family}-loop-${calls}`)
    write(directory, { ...configOf(runner), ...loopOf(runner, calls) })
    audit(directory)
    return `${number(Number(readFileSync(join(directory, 'growth.txt'), 'utf8')) / 1000, 2)} kB`
  })
  return [runner.name, factor(median(ratios)), duration(median(times.get('alone'))), ...growths]
}

export function measureAudit(runners, rounds) {
  const project = createProject()
  try {
    const head = [
      'The audit in',
      'Time',
      'Suite and `tsc` took',
      ...CALLS.map((calls) => `Heap after ${number(calls)} calls`),
    ]
    return table([head, ...runners.map((runner) => rowOf(project, runner, rounds))])
  } finally {
    rmSync(project, { recursive: true })
  }
}
