import {
  RunReporter,
  type FileResult,
  type NameFilter,
  type ReporterOptions,
  type TestResult,
} from '@truefake/core/reporting'
import type { TestCase, TestModule, TestSpecification, Vitest } from 'vitest/node'
import { KEY, type FileMeta } from './handover.js'
import { chosenFiles, filesWithoutFlags, pathsOf } from './project-files.js'

export type { ReporterOptions }

/** Line numbers on the command line, and scripts, choose single tests with these fields of a specification. */
const TEST_FILTERS = ['testLines', 'testIds', 'testNames', 'testNamePattern', 'testTagsFilter']

function nameFilterOf({ config }: Vitest, planned: readonly object[]): NameFilter | undefined {
  const { testNamePattern: pattern, tagsFilter } = config as typeof config & { tagsFilter?: unknown[] }
  const ofFiles = planned.flatMap((file) => TEST_FILTERS.flatMap((key): unknown => Reflect.get(file, key)))
  // A test's name doesn't show whether one of these filters lets it through.
  if (tagsFilter?.length || ofFiles.some(Boolean)) return () => false
  // Vitest matches a test's name with those of its suites, joined by spaces or, from Vitest 5, by `>`.
  return pattern && ((name) => [name, name.replaceAll(' > ', ' ')].every((text) => text.search(pattern) >= 0))
}

function readTest(test: TestCase): TestResult {
  return { name: test.fullName, state: test.options.mode === 'todo' ? 'todo' : test.result().state }
}

function readFile(module: TestModule): FileResult {
  return {
    path: module.moduleId,
    tests: [...module.children.allTests()].map(readTest),
    isFinished: !['queued', 'pending'].includes(module.state()),
    hasError: [module, ...module.children.allSuites()].some((suite) => suite.errors().length > 0),
  }
}

/** Maps a place in a stack to the source. A browser's stack names the file as it was served. */
function locate({ project }: TestModule, at: string): string {
  const [frame] = project.browser?.parseStacktrace(`    at ${at}`) ?? []
  return frame ? `${frame.file}:${frame.line}` : at
}

/**
 * Reports the stubs that the real collaborators' tests don't back up.
 *
 * @example
 * export default { test: { reporters: ['default', ['@truefake/vitest/reporter', { fail: true }]] } }
 */
export default class ContractReporter {
  readonly #core: RunReporter
  #vitest!: Vitest

  constructor(options?: ReporterOptions) {
    this.#core = new RunReporter(options)
  }

  onInit(vitest: Vitest): void {
    this.#vitest = vitest
    vitest.provide(KEY as never, [] as never)
  }

  async onTestRunStart(planned: readonly TestSpecification[]): Promise<void> {
    const vitest = this.#vitest
    const { root, shard, bail = 0, watch: isWatching, mergeReports } = vitest.config
    const isMerging = Boolean(mergeReports)
    const nameFilter = nameFilterOf(vitest, planned)
    this.#core.start({ runner: 'vitest', root, shard, bail, nameFilter, isWatching, isMerging })
    const chosen = await chosenFiles(vitest, planned)
    await this.#core.compareFiles(chosen, () => filesWithoutFlags(vitest))
    await this.#core.compareFiles(chosen, async () => pathsOf(await vitest.globTestSpecifications()))
    vitest.provide(KEY as never, this.#core.reasonsAtStart as never)
  }

  onTestRunEnd(all: readonly TestModule[], errors: readonly unknown[], reason: string): void {
    const modules = all.filter((module) => !(module.meta() as { typecheck?: boolean }).typecheck)
    const { text, fails } = this.#core.finish({
      files: modules.map(readFile),
      handovers: modules.flatMap((module) => {
        const handover = (module.meta() as FileMeta)[KEY]
        return handover ? { ...handover, file: module.moduleId, locate: (at) => locate(module, at) } : []
      }),
      ranWithoutReporter: modules.some((module) => (module.meta() as FileMeta)[KEY] === false),
      hasError: errors.length > 0,
      wasInterrupted: reason === 'interrupted',
    })
    this.#vitest.logger.log(text)
    if (fails) process.exitCode = 1
  }
}
