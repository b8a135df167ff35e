import { contractReporter, type ReporterOptions } from '@truefake/core/node'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { DIRECTORY, type Handover } from './handover.js'
import { filesLeftOut, type Context, type GlobalConfig } from './project-files.js'

interface Results {
  readonly numPassedTests: number
  readonly numFailedTests: number
  readonly numRuntimeErrorTestSuites: number
  readonly wasInterrupted: boolean
  readonly testResults: readonly {
    readonly testFilePath: string
    readonly testResults: readonly { readonly status: string; readonly fullName: string }[]
  }[]
}

function isFilteredByName({ testNamePattern }: GlobalConfig, results: Results): boolean {
  if (!testNamePattern) return false
  const pattern = new RegExp(testNamePattern, 'i')
  return results.testResults.some((file) =>
    file.testResults.some(({ status, fullName }) => status === 'pending' && !pattern.test(fullName)),
  )
}

function whyPartial(config: GlobalConfig, results: Results, leftOut: readonly string[]): string[] {
  const isStopped = results.wasInterrupted || (config.bail && results.numFailedTests >= config.bail)
  const reasons = {
    'watch mode': config.watch || config.watchAll,
    'a filter on names': isFilteredByName(config, results),
    'not all test files': leftOut.length > 0 && !isStopped,
    'a test file could not run': results.numRuntimeErrorTestSuites > 0,
    'stopped early': isStopped,
    'no test ran': results.numPassedTests + results.numFailedTests === 0 && !config.shard,
  }
  return Object.entries(reasons).flatMap(([why, holds]) => (holds ? [why] : []))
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
  readonly #conclude: ReturnType<typeof contractReporter>
  #directory: string | undefined
  #fails = false

  constructor(config: GlobalConfig, options?: ReporterOptions) {
    this.#config = config
    this.#path = config.reporters?.find(([, given]) => given === options)?.[0]
    this.#conclude = contractReporter(options)
  }

  readonly #cleanUp = (): void => {
    if (this.#directory) rmSync(this.#directory, { recursive: true, force: true })
    this.#directory = undefined
    delete process.env[DIRECTORY]
    process.off('exit', this.#cleanUp)
  }

  onRunStart(): void {
    process.env[DIRECTORY] = this.#directory = mkdtempSync(join(tmpdir(), 'truefake-'))
    process.on('exit', this.#cleanUp)
  }

  /** A run that can't be shown to be partial is judged as whole, so that `fail` never turns itself off. */
  async #filesLeftOut(contexts: Iterable<Context>, files: readonly string[]): Promise<string[]> {
    const config = this.#config
    if (config.watch || config.watchAll) return []
    try {
      const paths = await filesLeftOut({ config, contexts: [...contexts], files, reporter: this.#path })
      if (paths[0])
        process.stderr.write(
          `\ntruefake: ${paths.length} of the project's test files did not run: ${relative(config.rootDir, paths[0])}${paths.length > 1 ? ', …' : ''}\n`,
        )
      return paths
    } catch (error) {
      process.stderr.write(
        `\ntruefake: this run is taken for whole, because Jest could not list the project's test files. ${String(error)}\n`,
      )
      return []
    }
  }

  async onRunComplete(contexts: Iterable<Context>, results: Results): Promise<void> {
    const directory = this.#directory
    // When it bails, Jest may end the run twice.
    if (!directory) return
    const files = results.testResults.map(({ testFilePath }) => testFilePath)
    // A test may start a run of its own, which inherits the directory.
    const finished = new Set(files)
    const testFiles = readdirSync(directory)
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(readFileSync(join(directory, name), 'utf8')) as Handover)
      .filter(({ file }) => finished.has(file))
    this.#cleanUp()
    const { rootDir, shard } = this.#config
    const { text, fails } = this.#conclude({
      runner: 'jest',
      root: rootDir,
      shard: shard && { index: shard.shardIndex, count: shard.shardCount },
      partial: whyPartial(this.#config, results, await this.#filesLeftOut(contexts, files)),
      ranTests: results.numPassedTests + results.numFailedTests,
      failedTests: results.numFailedTests,
      testFiles,
    })
    this.#fails = fails
    // Jest's own reporters write there too, which keeps `--json` clean.
    process.stderr.write(`${text}\n`)
  }

  getLastError(): Error | undefined {
    return this.#fails ? new Error('Contracts are broken.') : undefined
  }
}
