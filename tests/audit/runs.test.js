// Whole runs in each runner: the audit changes nothing, takes projects as they are, and refuses a run that it didn't see.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { repository, runners } from '../support/project.js'
import { auditedProject, COMMAND, CONFIG, found, STOCK, wrongTest } from './support.js'

const IMPORT = "import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'"

/** Each of these would fail if the audit left a trace. */
const SENSITIVE = `${IMPORT}
import { available, pass } from './stock'

test('built-ins that a test spies on hear only the test', () => {
  const count = vi.fn(() => ({ deep: [1] }))
  const spies = [vi.spyOn(JSON, 'stringify'), vi.spyOn(Object, 'getPrototypeOf'), vi.spyOn(Error, 'captureStackTrace')]
  spies.forEach((spy) => spy.mockClear())
  pass(count)
  const counts = spies.map((spy) => spy.mock.calls.length)
  spies.forEach((spy) => spy.mockRestore())
  expect(counts).toEqual([0, 0, 0])
})

test("no getter or trap of an answer runs, and the answer is the test's own object", async () => {
  const touched = []
  const trap = new Proxy({}, { get: (_, name) => (...args) => (touched.push(name), Reflect[name](...args)) })
  const answer = { get size() { return touched.push('getter') }, inner: new Proxy({}, trap) }
  expect(pass(vi.fn(() => answer)) === answer).toBe(true)
  expect((await pass(vi.fn(async () => answer))) === answer).toBe(true)
  expect(touched).toEqual([])
})

test('a mock keeps its implementation, and errors keep their stacks', () => {
  const implementation = () => 2
  const count = vi.fn(implementation)
  const { prepareStackTrace, stackTraceLimit } = Error
  available(count)
  expect(count.getMockImplementation()).toBe(implementation)
  expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([prepareStackTrace, stackTraceLimit])
})

test('a debugger statement and many caught errors hold nothing up', () => {
  available(vi.fn(() => 2))
  debugger
  let caught = 0
  for (let at = 0; at < 20_000; at++) try { null.size } catch { caught++ }
  expect(caught).toBe(20_000)
})

test('new snapshots pass, and are not written', () => {
  expect(1).toMatchSnapshot()
  expect(1).toMatchInlineSnapshot()
})`

const WITH_TIMERS_AND_RESETS = `${IMPORT}
beforeEach(() => { vi.useFakeTimers() })
afterEach(() => { vi.resetModules(); vi.resetAllMocks() })
test('a later call', async () => {
  const { available } = await import('./stock')
  const count = vi.fn(() => '2')
  setTimeout(() => available(count), 10)
  vi.runAllTimers()
})
test('a long loop', async () => {
  const { available } = await import('./stock')
  const count = vi.fn((index) => index)
  for (let at = 0; at < 5000; at++) available(() => count(at))
})`

const CONCURRENT = `${IMPORT}
import { available } from './stock'
const count = vi.fn()
test.concurrent('gives a stub', async () => { count.mockReturnValue('2'); await null })
test.concurrent('and uses it', async () => { await null; available(count) })`

/** An environment for Jest that runs `code` in its constructor. */
function environmentWith(runner, code) {
  const from = (path, name) => createRequire(path).resolve(name)
  const home = join(repository, 'tests/runners', runner.name, 'package.json')
  const base = ['jest', '@jest/core', 'jest-config', 'jest-environment-node'].reduce(from, home)
  return `module.exports = class extends require(${JSON.stringify(base)}).TestEnvironment {
    constructor(...args) { super(...args); ${code} }
  }`
}

const filesIn = (directory) => readdirSync(directory).filter((name) => name !== 'node_modules')

describe.each(runners)('in $name', (runner) => {
  const isVitest = runner.family === 'vitest'
  function projectOf(files, config) {
    const project = auditedProject(runner, { ...STOCK, ...files }, config)
    onTestFinished(project.remove)
    return project
  }
  const refused = (...parts) => ({
    code: 2,
    output: expect.stringMatching(new RegExp(parts.join('.*'), 's')),
  })

  test('tests keep their results and the project its files, and failing tests are left out', async () => {
    const project = projectOf(
      {
        'sensitive.test.ts': SENSITIVE,
        'timers.test.ts': WITH_TIMERS_AND_RESETS,
        'concurrent.test.ts': CONCURRENT,
        'fails.test.ts': wrongTest('fails').replace('toBe(1)', 'toBe(0)'),
        'broken.test.ts': "import './nowhere'",
      },
      isVitest
        ? { bail: 1, coverage: { enabled: true }, reporters: ['junit'], outputFile: 'junit.xml' }
        : { bail: 1, collectCoverage: true, maxWorkers: 2 },
    )
    const before = filesIn(project.directory)
    // In CI, both runners fail a test whose snapshot is missing.
    const report = await project.report([], { CI: undefined })

    expect(found(report)).toEqual(['concurrent.test.ts:4 wrong-answer', 'timers.test.ts:6 wrong-answer'])
    expect(report.summary.tests).toEqual({ passed: 9, leftOut: 1, skipped: 0 })
    expect(report.output).toContain('Left out: 1 test that failed, 1 file with an error outside its tests.')
    expect(report.output).toContain(
      'leaked-stub, swallowed-crash and unreached-stub skip the files whose tests run concurrently: concurrent.test.ts.',
    )
    expect(report.summary.calls.made - report.summary.calls.located).toBe(4000)
    expect(filesIn(project.directory)).toEqual(before)
    expect(project.read('sensitive.test.ts')).toContain('toMatchInlineSnapshot()')
  })

  test('projects, each with its own environment, pool and set-up', async () => {
    const test = `${IMPORT}\nimport { available } from '../stock'\ntest('a', () => expect(available(globalThis.count)).toBe(1))`
    const setUp = `${IMPORT}\nglobalThis.count = vi.fn(() => (globalThis.isCustom ? '2' : 2))`
    const names = isVitest ? ['threads', 'vmThreads', 'forks'] : ['one', 'two']
    const projects = names.map((name) =>
      isVitest
        ? {
            test: {
              name,
              pool: name,
              include: [`${name}/*.test.ts`],
              setupFiles: [`${name}/set-up.ts`],
              environment: './custom.js',
            },
          }
        : {
            ...CONFIG.jest()['jest.config.json'],
            testMatch: [`**/${name}/*.test.ts`],
            setupFiles: [`./${name}/set-up.ts`],
            testEnvironment: './custom.cjs',
          },
    )
    const project = projectOf(
      {
        ...Object.fromEntries(
          names.flatMap((name) => [
            [`${name}/a.test.ts`, test],
            [`${name}/set-up.ts`, setUp],
          ]),
        ),
        'custom.js': `import vm from 'node:vm'
          export default {
            name: 'custom', ${runner.name === 'vitest3' ? 'transformMode' : 'viteEnvironment'}: 'ssr',
            setup(global) { global.isCustom = true; return { teardown() {} } },
            setupVM() { const context = vm.createContext({ isCustom: true, URL, setTimeout, clearTimeout, AbortController, EventTarget, Event, TextEncoder, TextDecoder, queueMicrotask, performance }); return { getVmContext: () => context, teardown() {} } },
          }`,
        'custom.cjs': isVitest ? '' : environmentWith(runner, 'this.global.isCustom = true'),
      },
      { projects },
    )
    expect(found(await project.report())).toEqual(
      names.map((name) => `${name}/set-up.ts:2 wrong-answer`).sort(),
    )
  })

  test.runIf(isVitest)('files that share a worker and its modules', async () => {
    const files = { 'a.test.ts': wrongTest('a'), 'b.test.ts': wrongTest('b') }
    const project = projectOf(files, { isolate: false, fileParallelism: false })
    expect(found(await project.report())).toEqual(['a.test.ts:4 wrong-answer', 'b.test.ts:4 wrong-answer'])
  })

  test.skipIf(isVitest)('a transformer without source maps is an error', async () => {
    const project = projectOf(
      {
        'a.test.ts': "test('a', () => {})",
        'bare.cjs': 'exports.process = (code) => ({ code: `\\n${code}` })',
      },
      { transform: { '\\.ts$': './bare.cjs' } },
    )
    expect(await project.audit()).toEqual(refused('gives no source maps'))
  })

  test('a worker that crashes is an error', async () => {
    const project = projectOf(
      {
        'a.test.ts': wrongTest('fine'),
        'dies.test.ts': `${IMPORT}\ntest('dies', () => { process.kill(process.pid, 'SIGKILL') })`,
      },
      { maxWorkers: 2 },
    )
    expect(await project.audit()).toEqual(
      refused('(The worker that ran .* crashed|ended .* before it finished a run|ran only)'),
    )
  })

  test('a configuration that throws is an error, with the cause', async () => {
    const project = projectOf({ 'throws.config.cjs': "throw new Error('No database URL')" })
    expect(await project.audit(['--', '--config', 'throws.config.cjs'])).toEqual(
      refused('ended with code 1 before it finished a run', 'No database URL'),
    )
  })

  test('a global set-up that throws is an error, with the cause', async () => {
    const project = projectOf(
      {
        'a.test.ts': wrongTest('fine'),
        'start.cjs': "module.exports = () => { throw new Error('No database') }",
      },
      { globalSetup: './start.cjs' },
    )
    expect(await project.audit()).toEqual(refused('No database'))
  })

  test('a suite whose mocks the hooks never observe is an error', async () => {
    const project = projectOf({
      'a.test.ts': `${IMPORT}\nimport sinon from 'sinon'\ntest('a', () => { sinon.stub()() })`,
    })
    expect(await project.audit()).toEqual(refused('The audit saw no mock, though a.test.ts has some'))
  })

  test('a suite in which no test passes is an error', async () => {
    expect(await projectOf({ 'a.test.ts': "import './nowhere'" }).audit()).toEqual(
      refused('No test passed', 'nowhere'),
    )
  })

  test.skipIf(isVitest)('a rejection that nobody handles stays unhandled', async () => {
    const project = projectOf({
      'a.test.ts': `import { pass } from './stock'
        test('a', async () => {
          pass(vi.fn().mockRejectedValue(new Error('Nobody handles this')))
          await new Promise((resolve) => setTimeout(resolve, 20))
        })`,
    })
    expect(await project.audit()).toEqual(refused('No test passed|Nobody handles this'))
  })

  test.skipIf(isVitest)("a mock library whose text the audit doesn't know is an error", async () => {
    const project = projectOf(
      {
        'a.test.ts': "test('a', () => {})",
        'other.cjs': environmentWith(runner, 'this.moduleMocker.fn = () => () => {}'),
      },
      { testEnvironment: './other.cjs' },
    )
    expect(await project.audit()).toEqual(refused('The audit saw nothing in a.test.ts'))
  })

  test('when it is killed, it leaves nothing behind', async () => {
    const project = projectOf({
      'a.test.ts': `${IMPORT}\nimport { writeFileSync } from 'node:fs'
        test('waits', () => { writeFileSync('node_modules/started', ''); return new Promise(() => {}) }, 20_000)`,
    })
    const temporary = join(project.directory, 'node_modules/.tmp')
    mkdirSync(temporary)
    const before = filesIn(project.directory)
    const env = { PATH: process.env.PATH, TMPDIR: temporary }
    const audit = spawn(process.execPath, [COMMAND], { cwd: project.directory, env, stdio: 'ignore' })
    await vi.waitUntil(() => existsSync(join(project.directory, 'node_modules/started')), 60_000)
    audit.kill('SIGTERM')

    expect(await once(audit, 'exit')).toEqual([143, null])
    expect(filesIn(project.directory)).toEqual(before)
    expect(readdirSync(temporary).filter((name) => name.startsWith('truefake'))).toEqual([])
  })
})
