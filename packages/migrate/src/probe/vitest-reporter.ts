// Takes the place of the project's reporters in Vitest. It adds the probe to each project, and writes the results.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TestCase, TestModule, TestSpecification, TestSuite, Vitest } from 'vitest/node'
import { addProbe } from '../../../commands/src/vitest-probe.js'
import { RESULTS_FILE, type FileResult, type TestResult } from '../proof/records.js'
import { runDirectory, withSlashes } from './orders.js'

interface Failure {
  readonly message?: string
  readonly stack?: string
  readonly stacks?: readonly { readonly file: string; readonly line: number; readonly column: number }[]
  /** Vitest sets this on an error that nothing handled. */
  readonly VITEST_TEST_PATH?: string
}

function ownFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}

export default class VitestReporter {
  onInit(vitest: Vitest): void {
    for (const { config } of [vitest, ...vitest.projects]) {
      config.coverage.enabled = false
      config.bail = 0
      // Shuffled tests come in the same order in each run.
      config.sequence.seed = 1
    }
    addProbe(vitest, ownFile('preload.cjs'), ownFile('vitest-setup.js'))
  }

  onTestRunStart(specifications: readonly TestSpecification[]): void {
    if (!specifications.some(({ pool }) => pool === 'browser')) return
    console.error(
      "The proof can't follow tests in browser mode. Choose the other projects with -- --project <name>, or pass --no-verify.",
    )
    process.exit(1)
  }

  onTestRunEnd(modules: readonly TestModule[], unhandled: readonly Failure[]): void {
    const ran = modules.filter((module) => !(module.meta() as { typecheck?: boolean }).typecheck)
    const testResults = ran.map((module) => resultOf(module, unhandled))
    writeFileSync(join(runDirectory, RESULTS_FILE), JSON.stringify({ testResults }))
  }
}

function textOf({ message, stack, stacks }: Failure): string {
  const frames = stacks?.map(({ file, line, column }) => `    at ${file}:${line}:${column}`)
  return frames ? [message, ...frames].join('\n') : (stack ?? message ?? '')
}

function resultOf(module: TestModule, unhandled: readonly Failure[]): FileResult {
  const isOwn = ({ VITEST_TEST_PATH: path = module.moduleId }: Failure): boolean =>
    withSlashes(path) === module.moduleId
  const errors = [
    ...[module, ...module.children.allSuites()].flatMap((suite) => suite.errors()),
    ...unhandled.filter(isOwn),
  ]
  const { isolate, pool, poolOptions } = module.project.config as {
    pool: string
    isolate: boolean
    poolOptions?: Record<string, { isolate?: boolean }>
  }
  return {
    name: module.moduleId,
    status: errors.length > 0 || !['passed', 'skipped'].includes(module.state()) ? 'failed' : 'passed',
    message: errors.map(textOf).join('\n'),
    assertionResults: [...module.children.allTests()].map(resultOfTest),
    sharesModules:
      pool.startsWith('vm') ||
      [isolate, ...Object.values(poolOptions ?? {}).map((options) => options.isolate)].includes(false),
  }
}

function resultOfTest(test: TestCase): TestResult {
  const titlesOf = (parent: TestSuite | TestModule): string[] =>
    parent.type === 'suite' ? [...titlesOf(parent.parent), parent.name] : []
  const { state, errors = [] } = test.result()
  return {
    ancestorTitles: titlesOf(test.parent),
    title: test.name,
    status: state,
    failureMessages: errors.map(textOf),
  }
}
