// Runs the project's suite once, and gives what it recorded. A run that the audit did not see whole is an error.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { CannotRun } from '../../../commands/src/cannot-run.js'
import type { Runner } from '../../../commands/src/find-runner.js'
import { runNode } from '../../../commands/src/run-node.js'
import {
  DIRECTORY_VARIABLE,
  PLAN_FILE,
  PROGRESS_FILE,
  RECORD_ENDING,
  RESULT_FILE,
  type FileRecord,
  type Plan,
  type RunResult,
} from '../records.js'
import { nodeArguments } from './arguments.js'

export interface Suite {
  readonly root: string
  readonly runner: Runner
  /** What followed `--` on the command line. */
  readonly runnerArguments: readonly string[]
}

export interface Run extends RunResult {
  readonly records: readonly FileRecord[]
}

/** `onProgress` is given words such as "3 of 20 files". */
export async function runSuite(
  suite: Suite,
  wishes: Omit<Plan, 'runnerMajor'>,
  onProgress: (progress: string) => void,
): Promise<Run> {
  const plan = { ...wishes, runnerMajor: suite.runner.major }
  const directory = mkdtempSync(join(tmpdir(), 'truefake-audit-'))
  const read = (name: string): string => readFileSync(join(directory, name), 'utf8')
  const remove = (): void => rmSync(directory, { recursive: true, force: true, maxRetries: 3 })
  writeFileSync(join(directory, PLAN_FILE), JSON.stringify(plan))
  writeFileSync(join(directory, PROGRESS_FILE), '')
  const poll = setInterval(() => onProgress(read(PROGRESS_FILE)), 250)
  process.on('exit', remove)

  try {
    const { output, ending } = await runNode(nodeArguments(suite.runner, plan, suite.runnerArguments), {
      [DIRECTORY_VARIABLE]: directory,
    })
    if (!existsSync(join(directory, RESULT_FILE))) {
      throw new CannotRun(
        `${suite.runner.name} ended ${ending} before it finished a run. Its output is below. ` +
          'Make the suite run without the audit, and pass any options that it needs after --.',
        output,
      )
    }
    const records = readdirSync(directory)
      .filter((name) => name.endsWith(RECORD_ENDING))
      .map((name) => JSON.parse(read(name)) as FileRecord)
      .sort((a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)))
    const result = JSON.parse(read(RESULT_FILE)) as RunResult
    const run = {
      ...result,
      records: records.filter(({ file }) => result.files.some((ran) => ran.file === file)),
    }
    requireWholeRun(suite, run, output)
    return run
  } finally {
    clearInterval(poll)
    process.off('exit', remove)
    remove()
  }
}

function requireWholeRun({ root, runner }: Suite, { problem, files, records }: Run, output: string): void {
  if (problem) throw new CannotRun(problem)
  if (files.length === 0) {
    throw new CannotRun(
      `${runner.name} found no tests. Run the audit in the directory where you run the tests, and check the arguments after --.`,
    )
  }
  const recordsOf = (path: string): number => records.filter(({ file }) => file === path).length
  // With `projects`, a file may run several times. Jest records even a file that fails to load, unless its worker dies.
  const needsRecord = files.filter(
    ({ state }) => state === 'ran' || (state === 'broken' && runner.name === 'jest'),
  )
  const unseen = needsRecord.filter(
    ({ file }) => recordsOf(file) < needsRecord.filter((ran) => ran.file === file).length,
  )
  const lost = files.find(({ state }) => state === 'lost') ?? unseen.find(({ state }) => state === 'broken')
  if (lost) {
    throw new CannotRun(
      `The worker that ran ${relative(root, lost.file)} crashed, or did not start. Make that file run to its end, ` +
        "or leave it out with the runner's options after --.",
      lost.error ?? output,
    )
  }
  const unheard = unseen[0] ?? records.find(({ hearsMocks }) => !hearsMocks)
  if (unheard) {
    throw new CannotRun(
      `The audit saw nothing in ${relative(root, unheard.file)}. Either it does not support ` +
        `${runner.name} ${runner.version}, or the project has replaced the runner's ` +
        "mocks or its test runner. Try a newer @truefake/audit, or leave the file out with the runner's options after --.",
    )
  }
}
