import { contractReporter, type ReporterOptions } from '@truefake/core/node'
import type { TestModule, Vitest } from 'vitest/node'
import { KEY, type FileMeta, type Provided } from './handover.js'

export type { ReporterOptions }

const NOT_COLLECTED =
  "Contracts: these blob reports were made without truefake's reporter, so they hold no contracts. " +
  "Add it to each shard's command, beside --reporter=blob: --reporter=@truefake/vitest/reporter."

const BLOB_MISSING =
  'Contracts: these blob reports lack some of the test files, so nothing can be judged. Merge the blobs of all shards.'

function handedBy(module: TestModule): FileMeta[typeof KEY] {
  return (module.meta() as FileMeta)[KEY]
}

/** A browser's stack names the served file, not the source. */
function locateIn({ project }: TestModule): (at: string) => string {
  return (at) => {
    const [frame] = project.browser?.parseStacktrace(`    at ${at}`) ?? []
    return frame ? `${frame.file}:${frame.line}` : at
  }
}

/**
 * Reports the stubs that the real collaborators' tests don't back up.
 *
 * @example
 * export default { test: { reporters: ['default', ['@truefake/vitest/reporter', { fail: true }]] } }
 */
export default class ContractReporter {
  readonly #conclude: ReturnType<typeof contractReporter>
  readonly #mustFail: boolean
  #vitest!: Vitest
  #partial: Provided = []
  /** How many of the project's test files are not in this run. */
  #unrun = 0

  constructor(options?: ReporterOptions) {
    this.#conclude = contractReporter(options)
    this.#mustFail = options?.fail === true
  }

  onInit(vitest: Vitest): void {
    this.#vitest = vitest
    vitest.provide(KEY as never, [] as never)
  }

  /** The reasons travel with each file's ledger, so that they outlast a blob report. */
  async onTestRunStart(specifications: readonly unknown[]): Promise<void> {
    const vitest = this.#vitest
    const { config } = vitest
    const { tagsFilter, cliExclude } = config as { tagsFilter?: unknown[]; cliExclude?: unknown[] }
    const filters = (vitest as { filenamePattern?: string[] }).filenamePattern ?? []
    // Vitest 5 gives only this shard's files, so there the filters themselves are tried.
    const chosen = config.shard ? await vitest.globTestSpecifications(filters) : specifications
    this.#unrun = (await vitest.globTestSpecifications()).length - chosen.length
    const reasons = {
      'watch mode': config.watch,
      'a filter on names': config.testNamePattern ?? tagsFilter?.length,
      'a filter on projects': config.project.length,
      'not all test files':
        (this.#unrun > 0 && !config.mergeReports) ||
        (config.shard && (config.changed || config.related)) ||
        cliExclude?.length ||
        filters.some((filter) => /:\d+$/.test(filter)),
    }
    this.#partial = Object.entries(reasons).flatMap(([why, holds]) => (holds ? [why] : []))
    vitest.provide(KEY as never, this.#partial as never)
  }

  onTestRunEnd(modules: readonly TestModule[], _errors: unknown, reason: string): void {
    const { config, logger } = this.#vitest
    const collected = modules.flatMap((module) => {
      const handed = handedBy(module)
      return handed ? [{ ...handed, file: module.moduleId, locate: locateIn(module) }] : []
    })
    const partial = new Set([...this.#partial, ...collected.flatMap((handed) => handed.partial)])
    if (reason === 'interrupted' || (config.bail && modules.some((module) => !module.ok())))
      partial.add('stopped early')
    // The missing blob may be the one with the wrong stub.
    const isBlobMissing = config.mergeReports && this.#unrun > 0 && partial.size === 0
    const problem = modules.some((module) => handedBy(module) === false)
      ? NOT_COLLECTED
      : isBlobMissing && BLOB_MISSING
    const { text, fails } = problem
      ? { text: problem, fails: this.#mustFail }
      : this.#conclude({
          runner: 'vitest',
          root: config.root,
          shard: config.shard,
          partial: [...partial],
          failedTests: modules.flatMap((module) => [...module.children.allTests('failed')]).length,
          ledgers: collected,
        })
    logger.log(text)
    if (fails) process.exitCode = 1
  }
}
