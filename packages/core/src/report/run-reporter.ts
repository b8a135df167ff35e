// The part of the contract reporter that Vitest and Jest share. An adapter gives it facts, and prints its conclusion.
import { relative } from 'node:path'
import {
  countTests,
  reasonsAtEnd,
  reasonsAtStart,
  withoutEach,
  type RunResults,
  type RunSettings,
} from './partial-runs.js'
import { checkReporterOptions, type ReporterOptions } from './reporter-options.js'
import { concludeRun, type Conclusion } from './reporter.js'

const BLOBS_WITHOUT_CONTRACTS =
  "Contracts: these blob reports were made without truefake's reporter, so they hold no contracts. " +
  "Add it to each shard's command, beside --reporter=blob: --reporter=@truefake/vitest/reporter."

const BLOB_MISSING =
  'Contracts: these blob reports lack some of the test files, so nothing can be judged. Merge the blobs of all shards.'

export class RunReporter {
  readonly #options: ReporterOptions
  #settings!: RunSettings
  #leftOut: string[] = []
  #warnings: string[] = []

  constructor(options: ReporterOptions = {}) {
    checkReporterOptions(options)
    this.#options = options
  }

  start(settings: RunSettings): void {
    this.#settings = settings
    this.#leftOut = []
    this.#warnings = []
  }

  /** Notes the project's test files, as `list` gives them, that are not among those that the run has `chosen`. */
  async compareFiles(chosen: readonly string[], list: () => Promise<string[]>): Promise<void> {
    if (this.#settings.isWatching) return
    try {
      this.#leftOut = [...new Set([...this.#leftOut, ...withoutEach(await list(), chosen)])].sort()
    } catch (error) {
      this.#warnings.push(
        `this run is taken for whole, because the project's test files could not be listed. ${String(error)}`,
      )
    }
  }

  /** The reasons why the run is partial, as far as they are known before any test has run. */
  get reasonsAtStart(): string[] {
    return reasonsAtStart(this.#settings, this.#leftOut)
  }

  finish(results: RunResults): Conclusion {
    const [first, ...others] = this.#leftOut.map((path) => relative(this.#settings.root, path))
    if (first)
      this.#warnings.push(
        `${others.length + 1} of the project's test files did not run: ${first}${others.length > 0 ? ', …' : ''}`,
      )
    const { text, fails } = this.#conclude(results)
    return { text: this.#warnings.map((warning) => `\ntruefake: ${warning}\n`).join('') + text, fails }
  }

  #conclude(results: RunResults): Conclusion {
    const { runner, root, shard, isMerging } = this.#settings
    const { files, handovers } = results
    const partial = reasonsAtEnd(this.#settings, this.reasonsAtStart, results)
    const fails = Boolean(this.#options.fail)
    if (results.ranWithoutReporter) return { text: BLOBS_WITHOUT_CONTRACTS, fails }
    if (isMerging && this.#leftOut.length > 0 && partial.length === 0) return { text: BLOB_MISSING, fails }
    const counts = {
      ranTests: countTests(files, 'passed', 'failed'),
      failedTests: countTests(files, 'failed'),
    }
    return concludeRun({ runner, root, shard, partial, ...counts, testFiles: handovers }, this.#options)
  }
}
