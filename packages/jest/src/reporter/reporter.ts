import { RunReporter, type ReporterOptions, type TestResult } from '@truefake/core/reporting'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DIRECTORY, type Handover } from './handover.js'
import type { Context, GlobalConfig, Results } from './jest-types.js'
import { filesWithoutFlags } from './project-files.js'

/** Jest calls a skipped test pending. */
const STATES: Record<string, TestResult['state']> = {
  passed: 'passed',
  failed: 'failed',
  pending: 'skipped',
  todo: 'todo',
}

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
  #directory: string | undefined
  #fails = false

  constructor(config: GlobalConfig, options?: ReporterOptions) {
    this.#config = config
    this.#path = config.reporters?.find(([, given]) => given === options)?.[0]
    this.#core = new RunReporter(options)
  }

  readonly #cleanUp = (): void => {
    if (this.#directory) rmSync(this.#directory, { recursive: true, force: true })
    this.#directory = undefined
    delete process.env[DIRECTORY]
    process.off('exit', this.#cleanUp)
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
    process.env[DIRECTORY] = this.#directory = mkdtempSync(join(tmpdir(), 'truefake-'))
    process.on('exit', this.#cleanUp)
  }

  async onRunComplete(contexts: Iterable<Context>, results: Results): Promise<void> {
    const directory = this.#directory
    // When it bails, Jest may end the run twice.
    if (!directory) return
    const files = results.testResults.map(({ testFilePath, testExecError, testResults }) => ({
      path: testFilePath,
      tests: testResults.map(({ fullName, status }) => ({
        name: fullName,
        state: STATES[status] ?? 'pending',
      })),
      hasError: Boolean(testExecError),
    }))
    const paths = files.map(({ path }) => path)
    // A test may start a run of its own, which inherits the directory.
    const finished = new Set(paths)
    const handovers = readdirSync(directory)
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(readFileSync(join(directory, name), 'utf8')) as Handover)
      .filter(({ file }) => finished.has(file))
    this.#cleanUp()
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
