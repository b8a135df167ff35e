import { openRecordsDirectory, RunReporter, type ReporterOptions } from '@truefake/core/reporting'
import { DIRECTORY } from './handover.js'
import type { Context, GlobalConfig, Results } from './jest-types.js'
import { filesWithoutFlags } from './project-files.js'

/**
 * Reports the stubs that the real collaborators' tests don't back up.
 *
 * @example
 * export default { reporters: ['default', ['@truefake/jest/reporter', { fail: true }]] }
 */
export default class ContractReporter {
  readonly #config: GlobalConfig
  readonly #path: string | undefined
  readonly #core: RunReporter
  #collect: ReturnType<typeof openRecordsDirectory> | undefined
  #fails = false

  constructor(config: GlobalConfig, options?: ReporterOptions) {
    this.#config = config
    this.#path = config.reporters?.find(([, given]) => given === options)?.[0]
    this.#core = new RunReporter(options)
  }

  onRunStart(): void {
    const { rootDir, shard, bail = 0, watch, watchAll, testNamePattern: pattern } = this.#config
    this.#core.start({
      runner: 'jest',
      root: rootDir,
      shard: shard && { index: shard.shardIndex, count: shard.shardCount },
      bail,
      nameFilter: pattern ? (name) => new RegExp(pattern, 'i').test(name) : undefined,
      isWatching: Boolean(watch || watchAll),
    })
    this.#collect = openRecordsDirectory(DIRECTORY)
  }

  async onRunComplete(contexts: Iterable<Context>, results: Results): Promise<void> {
    const handovers = this.#collect?.()
    this.#collect = undefined
    // When it bails, Jest may end the run twice.
    if (!handovers) return
    const files = results.testResults.map(({ testFilePath, testExecError, testResults }) => ({
      path: testFilePath,
      tests: testResults.map(({ fullName, status }) => ({
        name: fullName,
        state: status === 'pending' ? ('skipped' as const) : status,
      })),
      isFinished: true,
      hasError: Boolean(testExecError),
    }))
    const paths = files.map(({ path }) => path)
    const wasInterrupted = results.wasInterrupted || files.length < results.numTotalTestSuites
    const run = { config: this.#config, contexts: [...contexts], reporterPath: this.#path }
    // Jest names only the files that ended, so those of an interrupted run don't show which it had chosen.
    if (!wasInterrupted) await this.#core.compareFiles(paths, () => filesWithoutFlags(run))
    const { text, fails } = this.#core.finish({ files, handovers, wasInterrupted })
    this.#fails = fails
    // Jest's own reporters write to standard error too, which keeps the output of `--json` clean.
    process.stderr.write(`${text}\n`)
  }

  getLastError(): Error | undefined {
    return this.#fails ? new Error('Contracts are broken.') : undefined
  }
}
