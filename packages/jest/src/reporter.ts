import { contractReporter, type ReporterOptions } from '@truefake/core/node'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DIRECTORY, type Handover } from './handover.js'

/** What we read of Jest's global configuration. */
interface Config {
  readonly rootDir: string
  readonly bail?: number
  readonly shard?: { readonly shardIndex: number; readonly shardCount: number }
  readonly watch?: boolean
  readonly watchAll?: boolean
  readonly testNamePattern?: string
  /** Jest 29. */
  readonly testPathPattern?: string
  /** Jest 30. */
  readonly testPathPatterns?: { readonly patterns: readonly string[] }
  readonly onlyChanged?: boolean
  readonly onlyFailures?: boolean
  readonly findRelatedTests?: boolean
  readonly runTestsByPath?: boolean
  readonly filter?: string
}

interface Results {
  readonly numFailedTests: number
  readonly wasInterrupted: boolean
  readonly testResults: readonly { readonly testFilePath: string }[]
}

function whyPartial(config: Config, results: Results): string[] {
  const { onlyChanged, onlyFailures, findRelatedTests, runTestsByPath, filter } = config
  const hasFlag = (pattern: RegExp): boolean => process.argv.some((argument) => pattern.test(argument))
  const reasons = {
    'watch mode': config.watch || config.watchAll,
    'a filter on names': config.testNamePattern,
    // Jest's configuration doesn't tell of these flags.
    'a filter on projects': hasFlag(/^--(?:select|ignore)-?projects\b/i),
    'not all test files':
      [
        config.testPathPattern,
        config.testPathPatterns?.patterns.length,
        onlyChanged,
        onlyFailures,
        findRelatedTests,
        runTestsByPath,
        filter,
      ].some(Boolean) || hasFlag(/^--(?:test-?(?:path-?ignore-?patterns|match|regex)|roots)\b/i),
    'stopped early': results.wasInterrupted || (config.bail && results.numFailedTests >= config.bail),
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
  readonly #config: Config
  readonly #conclude: ReturnType<typeof contractReporter>
  #directory: string | undefined
  #fails = false

  constructor(config: Config, options?: ReporterOptions) {
    this.#config = config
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

  onRunComplete(_contexts: unknown, results: Results): void {
    const directory = this.#directory
    // When it bails, Jest may end the run twice.
    if (!directory) return
    // A test may start a run of its own, which inherits the directory.
    const finished = new Set(results.testResults.map(({ testFilePath }) => testFilePath))
    const ledgers = readdirSync(directory)
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(readFileSync(join(directory, name), 'utf8')) as Handover)
      .filter(({ file }) => finished.has(file))
    this.#cleanUp()
    const { rootDir, shard } = this.#config
    const { text, fails } = this.#conclude({
      runner: 'jest',
      root: rootDir,
      shard: shard && { index: shard.shardIndex, count: shard.shardCount },
      partial: whyPartial(this.#config, results),
      failedTests: results.numFailedTests,
      ledgers,
    })
    this.#fails = fails
    // Jest's own reporters write there too, which keeps `--json` clean.
    process.stderr.write(`${text}\n`)
  }

  getLastError(): Error | undefined {
    return this.#fails ? new Error('Contracts are broken.') : undefined
  }
}
