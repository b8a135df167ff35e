// The part of the contract reporter that Vitest and Jest share. An adapter gives it facts, and prints its conclusion.
import { mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { escapeControls } from '../text/words.js'
import { contractFilePath } from './files/contract-files.js'
import { printContractFile, type ContractFile } from './files/contract-format.js'
import {
  checkRun,
  countTests,
  withoutEach,
  type FileResult,
  type RunResults,
  type RunSettings,
} from './partial-runs.js'
import { Fault, isFault, isNarrowing, Narrowed } from './reasons.js'
import { checkReporterOptions, isAccepting, type ReporterOptions } from './reporter-options.js'
import { concludeRun, type Conclusion } from './reporter.js'
import { contractFileOf } from './run.js'

const BLOBS_WITHOUT_CONTRACTS =
  "Contracts: these blob reports were made without truefake's reporter, so they hold no contracts. " +
  "Add it to each shard's command, beside --reporter=blob: --reporter=@truefake/vitest/reporter."

const BLOB_MISSING =
  'Contracts: these blob reports lack some of the test files, so nothing can be judged. Merge the blobs of all shards.'

/**
 * Puts `placeholder` where the run's contract file will be, so that a run that is killed doesn't leave the file of the
 * run before for the command to judge. Gives the function that puts that earlier file back.
 */
function putPlaceholder(directory: string, placeholder: ContractFile): (() => void) | undefined {
  const path = contractFilePath(directory, placeholder)
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (stats && !stats.isFile()) return undefined
    const earlier = stats && readFileSync(path)
    mkdirSync(directory, { recursive: true })
    writeFileSync(path, printContractFile(placeholder))
    // If `path` is a symbolic link, the link must stay when the placeholder is removed.
    const target = realpathSync(path)
    return () => (earlier ? writeFileSync(target, earlier) : rmSync(target, { force: true }))
  } catch {
    // The run's end meets the same obstacle when it writes the contract file, and reports it.
    return undefined
  }
}

export class RunReporter {
  readonly #options: ReporterOptions
  #settings!: RunSettings
  #chosen: readonly string[] = []
  #leftOut: string[] = []
  #listingErrors: string[] = []
  #restoreContractFile: (() => void) | undefined

  constructor(options: ReporterOptions = {}) {
    checkReporterOptions(options)
    this.#options = options
  }

  /** Until `finish`, the run counts as one that did not finish, for the command and for this process's exit code. */
  start(settings: RunSettings): void {
    this.#settings = settings
    this.#leftOut = []
    this.#listingErrors = []
    // Watch mode is no gate, and a write during its run could make the runner start over.
    if (settings.isWatching) return
    const { output } = this.#options
    const { runner, root, shard } = settings
    const unfinished = { runner, root, shard, partial: [Fault.runUnfinished], failedTests: 0, testFiles: [] }
    if (output)
      this.#restoreContractFile = putPlaceholder(resolve(root, output), contractFileOf(unfinished, []))
    // The listener of Vitest 3 ends the process at once, so none that comes after it runs.
    process.prependListener('exit', this.#reportEarlyExit)
  }

  /**
   * In Jest with one worker, a test that calls `process.exit(0)` ends the whole run with that code. Vitest 3 exits if it
   * writes to a worker that has died.
   */
  readonly #reportEarlyExit = (): void => {
    process.stderr.write('\ntruefake: the run did not finish, so its contracts were not judged.\n')
    if (this.#isVerdictDue && !this.#isNarrowed(this.reasonsAtStart)) process.exitCode ||= 1
  }

  /** Notes the project's test files, as `list` gives them, that are not among those that the run has `chosen`. */
  async compareFiles(chosen: readonly string[], list: () => Promise<string[]>): Promise<void> {
    if (this.#settings.isWatching) return
    this.#chosen = chosen
    try {
      this.#leftOut = [...new Set([...this.#leftOut, ...withoutEach(await list(), chosen)])].sort()
    } catch (error) {
      this.#listingErrors.push(String(error))
    }
  }

  /** The reasons why the run is partial, as far as they are known before any test has run. */
  get reasonsAtStart(): string[] {
    const { isWatching, nameFilter, isMerging } = this.#settings
    return [
      isWatching && Narrowed.watchMode,
      nameFilter !== undefined && Narrowed.nameFilter,
      this.#leftOut.length > 0 && !isMerging && Narrowed.filesLeftOut,
      this.#listingErrors.length > 0 && Fault.filesNotListed,
    ].filter((reason) => reason !== false)
  }

  finish(results: RunResults): Conclusion {
    process.off('exit', this.#reportEarlyExit)
    const { runner, root, shard, isMerging } = this.#settings
    const files = [...results.files, ...this.#unreportedFiles(results)]
    const { partial, faultyFiles, testFiles } = checkRun(this.#settings, this.reasonsAtStart, {
      ...results,
      files,
    })
    const isNarrowed = this.#isNarrowed(partial)
    const details = this.#describeFiles(faultyFiles)
    if (results.ranWithoutReporter)
      return { text: details + BLOBS_WITHOUT_CONTRACTS, fails: this.#isVerdictDue }
    if (isMerging && this.#leftOut.length > 0 && !isNarrowed)
      return { text: details + BLOB_MISSING, fails: this.#isVerdictDue }

    // A run of no test leaves the earlier contract file, unless it was a fault that kept the tests from running.
    const ranTests = partial.some(isFault) ? undefined : countTests(files, 'passed', 'failed')
    if (ranTests === 0) this.#restoreContractFile?.()
    const failedTests = countTests(files, 'failed')
    const run = { runner, root, shard, partial, ranTests, failedTests, testFiles }
    const { text, fails } = concludeRun(run, this.#options, isNarrowed)
    return { text: details + text, fails }
  }

  /** Lists the chosen files that have no result at all. A shard can't, since Vitest 3 and 4 don't say which are its own. */
  #unreportedFiles({ files }: RunResults): FileResult[] {
    const reported = files.map(({ path }) => path)
    const paths = this.#settings.shard ? [] : withoutEach(this.#chosen, reported)
    return paths.map((path) => ({ path, tests: [], isFinished: false, hasError: false }))
  }

  /** Whether the user relies on this run to judge or to accept, so that it must fail if it can do neither. */
  get #isVerdictDue(): boolean {
    return Boolean(this.#options.fail) || isAccepting(this.#options)
  }

  #isNarrowed(reasons: readonly string[]): boolean {
    return reasons.some(isNarrowing) || (this.#settings.shard?.count ?? 1) > 1
  }

  /** Writes the lines above the report, which name the files that made the run partial. */
  #describeFiles(faultyFiles: ReadonlyMap<string, readonly string[]>): string {
    const nameFirst = ([first = '', ...others]: readonly string[]): string =>
      escapeControls(relative(this.#settings.root, first)) + (others.length > 0 ? ', …' : '')
    const leftOut = this.#leftOut
    const lines = [
      ...this.#listingErrors.map(
        (error) =>
          `${Fault.filesNotListed}, so it is unknown whether the run's options left any out. Run without options that can filter files, or correct this error: ${error}`,
      ),
      leftOut.length > 0 &&
        `${leftOut.length} of the project's test files did not run: ${nameFirst(leftOut)}`,
      ...[...faultyFiles].map(([fault, paths]) => `${fault}: ${nameFirst(paths)}`),
    ]
    return lines.map((line) => (line ? `\ntruefake: ${line}\n` : '')).join('')
  }
}
