// Runs test files with the probe, and gives what each test did. New texts are read from copies, so a run that is
// interrupted has changed no file of the project.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CannotRun } from '../../../commands/src/cannot-run.js'
import type { Runner } from '../../../commands/src/find-runner.js'
import { runNode } from '../../../commands/src/run-node.js'
import { outcomesOf, type FileOutcome } from './outcomes.js'
import {
  DIRECTORY_VARIABLE,
  ORDERS_FILE,
  RECORD_ENDING,
  RESULTS_FILE,
  SERVED_FILE,
  type FileRecord,
  type FileResult,
  type Orders,
} from './records.js'

export interface TestRunSettings extends Pick<Orders, 'testCode' | 'ignoredDirectories'> {
  readonly runner: Runner
  /** What followed `--` on the command line. */
  readonly runnerArguments: readonly string[]
}

function ownFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}

export class TestRuns {
  private readonly directory = mkdtempSync(join(tmpdir(), 'truefake-migrate-'))
  private readonly cache = join(this.directory, 'cache')
  /** Vitest 3 refuses a reporter from outside the workspace, unless it is in some `node_modules`. */
  private readonly vitestReporter = join(this.directory, 'node_modules/reporter.mjs')

  constructor(private readonly settings: TestRunSettings) {
    for (const directory of [this.cache, dirname(this.vitestReporter)]) mkdirSync(directory)
    const reporter = new URL('vitest-reporter.js', import.meta.url).href
    writeFileSync(this.vitestReporter, `export { default } from ${JSON.stringify(reporter)}`)
    process.on('exit', () => rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 }))
  }

  /** A file that the runner doesn't take for a test has no outcome. `onProgress` is given words such as "3 of 20 files". */
  async run(
    files: readonly string[],
    texts: ReadonlyMap<string, string>,
    onProgress: (detail: string) => void,
  ): Promise<Map<string, FileOutcome>> {
    const { runner, testCode, ignoredDirectories } = this.settings
    const directory = mkdtempSync(join(this.directory, 'run-'))
    const read = (name: string): string => readFileSync(join(directory, name), 'utf8')
    const recordFiles = (): string[] => readdirSync(directory).filter((name) => name.endsWith(RECORD_ENDING))

    const newTexts = Object.fromEntries(
      [...texts.keys()].map((path, index) => [path, join(directory, `${index}.txt`)]),
    )
    for (const [path, text] of texts) writeFileSync(newTexts[path] as string, text)
    const orders: Orders = { newTexts, testCode, ignoredDirectories, cache: this.cache }
    writeFileSync(join(directory, ORDERS_FILE), JSON.stringify(orders))
    writeFileSync(join(directory, SERVED_FILE), '')

    const poll = setInterval(
      () => onProgress(`${Math.min(recordFiles().length, files.length)} of ${files.length} files`),
      250,
    )
    const { output, ending } = await runNode(this.nodeArguments(files, directory), {
      [DIRECTORY_VARIABLE]: directory,
    })
    clearInterval(poll)

    const records = recordFiles().map((name) => JSON.parse(read(name)) as FileRecord)
    if (existsSync(join(directory, RESULTS_FILE))) {
      const { testResults } = JSON.parse(read(RESULTS_FILE)) as { testResults: FileResult[] }
      return outcomesOf(files, testResults, records, new Set(read(SERVED_FILE).split('\n')))
    }
    if (readdirSync(this.cache).length === 0) {
      throw new CannotRun(
        `${runner.name} ended ${ending} before it ran a test. Its output is below. Make the suite run, and pass any options that it needs after --.`,
        output,
      )
    }
    return this.runHalves(files, texts, onProgress, `${runner.name} ended ${ending} while it ran this file.`)
  }

  /** A test that ends the runner's process takes the results of all files with it. Halving finds its file. */
  private async runHalves(
    files: readonly string[],
    texts: ReadonlyMap<string, string>,
    onProgress: (detail: string) => void,
    message: string,
  ): Promise<Map<string, FileOutcome>> {
    if (files.length === 1) {
      const failures = files.map((name) => ({ name, status: 'failed', message, assertionResults: [] }))
      return outcomesOf(files, failures, [], new Set(texts.keys()))
    }
    const middle = files.length >> 1
    const first = await this.run(files.slice(0, middle), texts, onProgress)
    return new Map([...first, ...(await this.run(files.slice(middle), texts, onProgress))])
  }

  /** Jest's options are all outside the configuration from which ts-jest makes the keys of its cache. */
  private nodeArguments(files: readonly string[], directory: string): string[] {
    const { runner, runnerArguments } = this.settings
    const paths = files.map((file) => relative('.', file))
    const start = [`--require=${ownFile('preload.cjs')}`, runner.script]
    if (runner.name === 'vitest')
      return [
        ...start,
        'run',
        ...paths,
        ...runnerArguments,
        `--reporter=${this.vitestReporter}`,
        '--no-cache',
        '--coverage.enabled=false',
      ]
    const results = ['--json', `--outputFile=${join(directory, RESULTS_FILE)}`]
    const toTheEnd = ['--coverage=false', '--bail=0', '--forceExit', '--passWithNoTests', '--seed=1']
    return [...start, ...paths, ...runnerArguments, '--runTestsByPath', ...results, ...toTheEnd]
  }
}
