// Takes the place of the project's reporters in Vitest. It adds the probe to each project before the run starts, and
// tells the command how each test file ended.
import { existsSync } from 'node:fs'
import { isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TestModule, TestProject, TestSpecification, Vitest } from 'vitest/node'
import { addProbe } from '../../../commands/src/vitest-probe.js'
import { mockedPathsIn } from '../mocked-paths.js'
import { PROGRESS_FILE, RESULT_FILE, type FileResult, type MockedModule, type RunResult } from '../records.js'
import { plan, writeToRun } from '../run-directory.js'

const SETUP_FILE = fileURLToPath(new URL('vitest-setup.js', import.meta.url))
const PRELOAD = fileURLToPath(new URL('vitest-preload.cjs', import.meta.url))

export default class VitestReporter {
  private planned = 0
  private ended = 0

  onInit(vitest: Vitest): void {
    for (const { config } of [vitest, ...vitest.projects]) {
      config.coverage.enabled = false

      config.bail = 0
    }
    addProbe(vitest, PRELOAD, SETUP_FILE)
    for (const project of vitest.projects) keepOnlyConfirmingFiles(project)
  }

  onTestRunStart(specifications: readonly TestSpecification[]): void {
    this.planned = specifications.length
    const inBrowser = specifications.find(({ pool }) => pool === 'browser')
    if (!inBrowser) return
    writeResult({
      files: [],
      modules: [],
      problem:
        `The audit can't see mocks in Vitest's browser mode, which runs ${relative('.', inBrowser.moduleId)}. ` +
        'Choose the other projects, as in: truefake-audit -- --project unit',
    })
    process.exit(1)
  }

  onTestModuleEnd(): void {
    writeToRun(PROGRESS_FILE, `${++this.ended} of ${this.planned} files`)
  }

  async onTestRunEnd(all: readonly TestModule[], errors: readonly { message?: string }[]): Promise<void> {
    const modules = all.filter((module) => !(module.meta() as { typecheck?: boolean }).typecheck)
    const problem =
      all.length < this.planned
        ? `Vitest ran only ${all.length} of ${this.planned} test files${errors[0] ? `: ${errors[0].message}` : ''}. ` +
          'Make the suite run to its end.'
        : undefined
    // If the global set-up throws, Vitest ends the run first and prints the error afterwards. That output is the cause.
    if (all.length === 0 && this.planned > 0 && errors.length === 0) return
    writeResult({
      files: modules.map((module) => resultOf(module, errors[0]?.message)),
      modules: await mockedModules(modules),
      problem,
    })
  }
}

function writeResult(result: RunResult): void {
  writeToRun(RESULT_FILE, JSON.stringify(result))
}

/** Only the files of a confirming run stay in, and in each project only if they were in before. */
function keepOnlyConfirmingFiles(project: TestProject): void {
  if (!plan?.testsToSkip) return
  const kept = Object.keys(plan.testsToSkip)
  const glob = project.globTestFiles.bind(project)
  project.globTestFiles = async (filters) => ({
    testFiles: (await glob(filters)).testFiles.filter((file) => kept.includes(file)),
    typecheckTestFiles: [],
  })
}

function resultOf(module: TestModule, runError: string | undefined): FileResult {
  const file = module.moduleId
  // In a confirming run, the reporter is never told of the tests that the probe skips, so they stay pending.
  const hasPendingTests = !plan?.testsToSkip && [...module.children.allTests('pending')].length > 0
  const isUnfinished = ['pending', 'queued'].includes(module.state()) || hasPendingTests
  if (isUnfinished && module.errors().length === 0) return { file, state: 'lost', error: runError }
  const [error] = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors())
  if (error) return { file, state: 'broken', error: error.message }
  return { file, state: module.state() === 'skipped' ? 'skipped' : 'ran' }
}

/** Asks Vite, so that the project's aliases and plugins apply. */
async function mockedModules(modules: readonly TestModule[]): Promise<MockedModule[]> {
  const importers = new Map(
    modules.flatMap(({ moduleId, project }) =>
      [moduleId, ...project.config.setupFiles].map((file) => [file, project]),
    ),
  )
  const found: MockedModule[] = []
  for (const [importer, project] of importers) {
    for (const specifier of existsSync(importer) ? mockedPathsIn(importer) : []) {
      const resolution = await project.vite.pluginContainer
        .resolveId(specifier, importer, { ssr: true })
        .catch(() => null)
      const id = resolution?.id.replace(/\?.*/, '')
      // An alias is replaced whether or not its target exists.
      const isMissing =
        !id || resolution?.meta?.['vite-alias']?.noResolved || (isAbsolute(id) && !existsSync(id))
      found.push({ importer, specifier, resolved: isMissing ? undefined : id })
    }
  }
  return found
}
