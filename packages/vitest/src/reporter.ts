import { contractReporter, type ReporterOptions } from '@truefake/core/node'
import type { TestModule, Vitest } from 'vitest/node'
import { KEY, type FileMeta } from './handover.js'

export type { ReporterOptions }

const NOT_COLLECTED =
  "Contracts: these blob reports were made without truefake's reporter, so they hold no contracts. " +
  "Add it to each shard's command, beside --reporter=blob: --reporter=@truefake/vitest/reporter."

function ledgerOf(module: TestModule): FileMeta[typeof KEY] {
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

  constructor(options?: ReporterOptions) {
    this.#conclude = contractReporter(options)
    this.#mustFail = options?.fail === true
  }

  onInit(vitest: Vitest): void {
    this.#vitest = vitest
    vitest.provide(KEY as never, true as never)
  }

  async #whyPartial(modules: readonly TestModule[], reason: string): Promise<string[]> {
    const { config } = this.#vitest
    const { tagsFilter, cliExclude } = config as { tagsFilter?: unknown[]; cliExclude?: unknown[] }
    const filters = (this.#vitest as { filenamePattern?: string[] }).filenamePattern ?? []
    const all = await this.#vitest.globTestSpecifications()
    // A shard runs a part of the files anyway, so there the filters themselves are tried.
    const chosen = config.shard ? (await this.#vitest.globTestSpecifications(filters)).length : modules.length
    const reasons = {
      'watch mode': config.watch,
      'a filter on names': config.testNamePattern ?? tagsFilter?.length,
      'a filter on projects': config.project.length,
      'not all test files':
        chosen < all.length ||
        cliExclude?.length ||
        filters.some((filter) => /:\d+$/.test(filter)) ||
        (config.shard && (config.changed || config.related)),
      'stopped early': reason === 'interrupted' || (config.bail && modules.some((module) => !module.ok())),
    }
    return Object.entries(reasons).flatMap(([why, holds]) => (holds ? [why] : []))
  }

  async onTestRunEnd(modules: readonly TestModule[], _errors: unknown, reason: string): Promise<void> {
    const { config, logger } = this.#vitest
    const { text, fails } = modules.some((module) => ledgerOf(module) === false)
      ? { text: NOT_COLLECTED, fails: this.#mustFail }
      : this.#conclude({
          runner: 'vitest',
          root: config.root,
          shard: config.shard,
          partial: await this.#whyPartial(modules, reason),
          failedTests: modules.flatMap((module) => [...module.children.allTests('failed')]).length,
          ledgers: modules.flatMap((module) => {
            const ledger = ledgerOf(module)
            return ledger ? [{ file: module.moduleId, ledger, locate: locateIn(module) }] : []
          }),
        })
    logger.log(text)
    if (fails) process.exitCode = 1
  }
}
