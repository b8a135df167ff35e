import { contractReporter, type ReporterOptions } from '@truefake/core/node'
import { relative } from 'node:path'
import type { TestCase, TestModule, TestSpecification, Vitest } from 'vitest/node'
import { KEY, type FileMeta, type Provided } from './handover.js'
import { filesLeftOut } from './project-files.js'

export type { ReporterOptions }

const NOT_COLLECTED =
  "Contracts: these blob reports were made without truefake's reporter, so they hold no contracts. " +
  "Add it to each shard's command, beside --reporter=blob: --reporter=@truefake/vitest/reporter."

const BLOB_MISSING =
  'Contracts: these blob reports lack some of the test files, so nothing can be judged. Merge the blobs of all shards.'

const BY_NAME = 'a filter on names'

/** Tags and line numbers choose single tests too. */
function filtersTests({ config }: Vitest, specifications: readonly TestSpecification[]): boolean {
  const { tagsFilter } = config as { tagsFilter?: unknown[] }
  return Boolean(tagsFilter?.length) || specifications.some(({ testLines }) => testLines?.length)
}

/** A filter matches a test's name with those of its suites, joined by spaces or, from Vitest 5, by `>`. */
function isNamedBy(pattern: RegExp, { fullName }: TestCase): boolean {
  return [fullName, fullName.replaceAll(' > ', ' ')].every((name) => name.search(pattern) >= 0)
}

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
  #leftOut: readonly string[] = []
  #filtersTests = false

  constructor(options?: ReporterOptions) {
    this.#conclude = contractReporter(options)
    this.#mustFail = Boolean(options?.fail)
  }

  onInit(vitest: Vitest): void {
    this.#vitest = vitest
    vitest.provide(KEY as never, [] as never)
  }

  /** The reasons travel with each file's records, so that they outlast a blob report. */
  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const vitest = this.#vitest
    const { config, logger } = vitest
    this.#filtersTests = filtersTests(vitest, specifications)
    // A run that can't be shown to be partial is judged as whole, so that `fail` never turns itself off.
    const warn = (cause: unknown): void =>
      logger.error(
        `truefake: this run may be taken for whole, because Vitest could not list the project's test files. ${String(cause)}`,
      )
    this.#leftOut = config.watch ? [] : await filesLeftOut(vitest, specifications, warn)
    const reasons = {
      'watch mode': config.watch,
      [BY_NAME]: config.testNamePattern ?? this.#filtersTests,
      'not all test files': this.#leftOut.length > 0 && !config.mergeReports,
    }
    this.#partial = Object.entries(reasons).flatMap(([why, holds]) => (holds ? [why] : []))
    vitest.provide(KEY as never, this.#partial as never)
  }

  /** A filter that let every test through leaves the run whole. */
  #mayBeFiltered(test: TestCase): boolean {
    const pattern = this.#vitest.config.testNamePattern
    if (test.result().state !== 'skipped' || test.options.mode === 'todo') return false
    return this.#filtersTests || !pattern || !isNamedBy(pattern, test)
  }

  onTestRunEnd(all: readonly TestModule[], _errors: unknown, reason: string): void {
    const { config, logger } = this.#vitest
    const modules = all.filter((module) => !(module.meta() as { typecheck?: boolean }).typecheck)
    const collected = modules.flatMap((module) => {
      const handed = handedBy(module)
      return handed ? [{ ...handed, file: module.moduleId, locate: locateIn(module) }] : []
    })
    const tests = modules.flatMap((module) => [...module.children.allTests()])
    const count = (state: string): number => tests.filter((test) => test.result().state === state).length
    const ranTests = count('passed') + count('failed')
    const partial = new Set([...this.#partial, ...collected.flatMap((handed) => handed.partial)])
    if (!tests.some((test) => this.#mayBeFiltered(test))) partial.delete(BY_NAME)
    if (modules.some((module) => module.errors().length > 0)) partial.add('a test file could not run')
    if (reason === 'interrupted' || (config.bail && modules.some((module) => !module.ok())))
      partial.add('stopped early')
    if (ranTests === 0 && !config.shard) partial.add('no test ran')
    const [first, ...others] = this.#leftOut
    if (first)
      logger.log(
        `\ntruefake: ${others.length + 1} of the project's test files did not run: ${relative(config.root, first)}${others.length > 0 ? ', …' : ''}`,
      )
    // The missing blob may be the one with the wrong stub.
    const isBlobMissing = config.mergeReports && first !== undefined && partial.size === 0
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
          ranTests,
          failedTests: count('failed'),
          testFiles: collected,
        })
    logger.log(text)
    if (fails) process.exitCode = 1
  }
}
