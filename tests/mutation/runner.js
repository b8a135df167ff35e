// A test runner for Stryker, in the staged project. Stryker's own for Vitest starts a worker for each mutant, which
// takes seconds. This one keeps Vitest loaded, and evaluates truefake anew for each test file.
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner'
import { startTests } from '@vitest/runner'
import { getTests } from '@vitest/runner/utils'
import { transformSync } from 'esbuild'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import timers from 'node:timers'
import timersPromises from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import util from 'node:util'
import { compileFunction } from 'node:vm'

/** The first takes seconds for each mutant, and the second starts a process that Stryker can't reach. */
const LEFT_OUT = ['scale.test.js', 'heap.test.js', 'endless.test.js']
const FILES = ['tests/behaviour', 'tests/core'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.test.js') && !LEFT_OUT.includes(name))
    .map((name) => `${folder}/${name}`),
)
const BUNDLE = resolve('truefake.cjs')

process.env.RUNS = '0.04'
const stryker = (globalThis.__stryker__ ??= {})
const config = {
  root: process.cwd(),
  setupFiles: [],
  sequence: { hooks: 'stack' },
  maxConcurrency: 5,
  retry: 0,
  testTimeout: 0,
  hookTimeout: 0,
}
const worker = (globalThis.__vitest_worker__ = { config, providedContext: {}, environment: { name: 'node' } })
// Vitest's fake timers find Node's modules here. Without `util`, they can't be promisified.
globalThis.__vitest_required__ = { util, timers, timersPromises }

/** Processor time, so a busy machine makes no test late. The slowest test needs less than a tenth of it. */
const SECONDS_PER_TEST = 5
const secondsUsed = () => process.cpuUsage().user / 1e6
let deadline = Infinity
let isOverdue = false

// A mutant throws once its hits exceed this limit, which is the only way out of an endless loop.
Object.defineProperty(stryker, 'hitLimit', {
  get() {
    isOverdue ||= stryker.hitCount % 1000 === 0 && secondsUsed() > deadline
    return isOverdue ? 0 : Infinity
  },
})

const compiled = new Map()
const packages = new Map()

/** A test may import one of core's sources, and those name each other by the extension `.js`. */
function resolveImport(name, importer) {
  return resolve(dirname(importer), importer.endsWith('.ts') ? name.replace(/\.js$/, '.ts') : name)
}

/** Compiles a module and all that it imports. Packages are imported for good. */
async function compile(path) {
  if (compiled.has(path)) return
  const define = { 'import.meta.url': JSON.stringify(pathToFileURL(path)) }
  const source = readFileSync(path, 'utf8')
  const loader = path.endsWith('.ts') ? 'ts' : 'js'
  const options = { loader, format: 'cjs', define, keepNames: true, supported: { 'dynamic-import': false } }
  const code = path === BUNDLE ? source : transformSync(source, options).code
  compiled.set(path, compileFunction(`'use strict';${code}`, ['module', 'require'], { filename: path }))
  for (const [, name] of code.matchAll(/\brequire\("(.+?)"\)/g)) {
    if (name.startsWith('.')) await compile(resolveImport(name, path))
    else if (!name.startsWith('@truefake/')) packages.set(name, { ...(await import(name)), __esModule: true })
  }
}

function evaluate(path, modules = new Map()) {
  const require = (name) => {
    if (name.startsWith('@truefake/')) return evaluate(BUNDLE, modules)[name]()
    return packages.get(name) ?? evaluate(resolveImport(name, path), modules)
  }
  if (!modules.has(path)) {
    modules.set(path, { exports: {} })
    compiled.get(path)(modules.get(path), require)
  }
  return modules.get(path).exports
}

/** Gives the way to put the object's own properties back as they are now. */
function restorerOf(object) {
  const before = Object.getOwnPropertyDescriptors(object)
  return () => {
    for (const key of Reflect.ownKeys(object)) if (!Object.hasOwn(before, key)) delete object[key]
    Object.defineProperties(object, before)
  }
}

let restorers

/** Takes away what truefake and the last test file left in this process. */
function forgetTruefake() {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (key.description.startsWith('truefake.')) delete globalThis[key]
  }
  globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters.length = 0
  const { chai, expect, vi } = packages.get('vitest')
  restorers ??= [chai.Assertion.prototype, chai.expect, expect, expect.not, vi].map(restorerOf)
  for (const restore of restorers) restore()
}

const idOf = (path, test) => `${path}#${test.id}`
const pathOf = (id) => id.split('#')[0]
const failureOf = (task) =>
  task.result?.state === 'fail' ? (task.result.errors?.[0]?.message ?? 'failed') : undefined

/** Runs the file's tests, or those among `wanted`, up to the first that fails. */
async function runFile(path, wanted) {
  let hasFailed = false
  isOverdue = false
  const enter = (task) => {
    worker.current = task
    deadline = secondsUsed() + SECONDS_PER_TEST
    stryker.currentTestId = task.type === 'test' ? idOf(path, task) : path
  }
  forgetTruefake()
  const [file] = await startTests([resolve(path)], {
    config,
    importFile: (absolute) => evaluate(absolute),
    onCollectStart: enter,
    onBeforeRunSuite: enter,
    onBeforeRunTask(test) {
      if (hasFailed || wanted?.has(idOf(path, test)) === false) test.mode = 'skip'
      else enter(test)
    },
    onAfterRunTask(test) {
      // Vitest's snapshots need its whole worker, so a test that takes one is left out.
      if (failureOf(test)?.startsWith('The snapshot state for')) test.result.state = 'skip'
      hasFailed ||= failureOf(test) !== undefined
      enter(test.suite ?? test.file)
    },
  })
  return file
}

class Runner {
  /** The files, with the latest to kill a mutant first: it is likely to kill the next. */
  #order = FILES

  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    for (const path of [BUNDLE, ...FILES]) await compile(resolve(path))
  }

  async dryRun() {
    const tests = []
    for (const path of FILES) {
      const file = await runFile(path)
      if (failureOf(file)) {
        const task = getTests(file).find(failureOf) ?? file
        return { status: DryRunStatus.Error, errorMessage: `${path}, ${task.name}: ${failureOf(task)}` }
      }
      for (const test of getTests(file).filter(({ result }) => result?.state === 'pass')) {
        const name = `${path}: ${test.fullTestName}`
        tests.push({
          id: idOf(path, test),
          name,
          fileName: path,
          status: TestStatus.Success,
          timeSpentMs: test.result.duration,
        })
      }
    }
    // What a file reaches outside its tests, as it loads, may affect any of them.
    const reached = stryker.mutantCoverage.perTest
    const perTest = Object.fromEntries(
      tests.map(({ id }) => [id, { ...reached[pathOf(id)], ...reached[id] }]),
    )
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { static: {}, perTest } }
  }

  async mutantRun({ activeMutant, testFilter }) {
    const [wanted, paths] = [new Set(testFilter), new Set(testFilter.map(pathOf))]
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0 })
    let overdueFiles = 0
    for (const path of this.#order.filter((path) => paths.has(path))) {
      const file = await runFile(path, wanted)
      if (!isOverdue && failureOf(file)) return this.#confirmKill(path, file)
      if (isOverdue && ++overdueFiles === 2) break
    }
    if (overdueFiles > 0) return { status: MutantRunStatus.Timeout }
    return { status: MutantRunStatus.Survived, nrOfTests: wanted.size }
  }

  /** An earlier mutant may have damaged this process. Then the test fails without a mutant too, and is no killer. */
  async #confirmKill(path, file) {
    const killer = getTests(file).find(failureOf)
    const killedBy = killer ? [idOf(path, killer)] : []
    stryker.activeMutant = undefined
    // Stryker starts a new process after a crash, and tries the mutant again.
    if (failureOf(await runFile(path, new Set(killedBy)))) process.exit(1)
    this.#order = [...new Set([path, ...this.#order])]
    return {
      status: MutantRunStatus.Killed,
      killedBy,
      failureMessage: failureOf(killer ?? file),
      nrOfTests: 1,
    }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'truefake', Runner)]
