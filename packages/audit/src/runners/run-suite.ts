// Runs the project's suite once, and gives what it recorded. A run that the audit did not see whole is an error.
import { spawn } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { CannotAudit } from '../cannot-audit.js'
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
import type { Runner } from './find-runner.js'

export interface Suite {
  readonly root: string
  readonly runner: Runner
  /** What followed `--` on the command line. */
  readonly runnerArguments: readonly string[]
}

export interface Run extends RunResult {
  readonly records: readonly FileRecord[]
}

const KEPT_OUTPUT = 6000
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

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
    const { output, ending } = await runNode(
      nodeArguments(suite.runner, plan, suite.runnerArguments),
      directory,
    )
    if (!existsSync(join(directory, RESULT_FILE))) {
      throw new CannotAudit(
        `${suite.runner.name} ended ${ending} before it finished a run. Its output is below. ` +
          'Make the suite run by itself, and pass any options that it needs after --.',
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

/** Gives the end of what the process printed, and words such as "with code 1". A signal to the audit ends both. */
function runNode(args: readonly string[], directory: string): Promise<{ output: string; ending: string }> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, [DIRECTORY_VARIABLE]: directory },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)))
  }
  const stop = (signal: (typeof SIGNALS)[number]): void => {
    child.kill(signal)
    process.exit(128 + constants.signals[signal])
  }
  for (const signal of SIGNALS) process.on(signal, stop)

  return new Promise((resolve, reject) => {
    child.on('error', reject)
    // A server that a test has left running may hold the pipes open for good.
    child.on('exit', () =>
      setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), 500).unref(),
    )
    child.on('close', (code, signal) => {
      for (const name of SIGNALS) process.off(name, stop)
      resolve({ output, ending: signal ? `on ${signal}` : `with code ${code}` })
    })
  })
}

function requireWholeRun({ root, runner }: Suite, { problem, files, records }: Run, output: string): void {
  if (problem) throw new CannotAudit(problem)
  if (files.length === 0) {
    throw new CannotAudit(
      `${runner.name} found no tests. Run the audit in the directory where you run the tests, and check what follows --.`,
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
    throw new CannotAudit(
      `The worker that ran ${relative(root, lost.file)} crashed, or did not start. Make that file run to its end, ` +
        "or leave it out with the runner's options after --.",
      lost.error ?? output,
    )
  }
  const unheard = unseen[0] ?? records.find(({ hearsMocks }) => !hearsMocks)
  if (unheard) {
    throw new CannotAudit(
      `The audit's hooks observed nothing in ${relative(root, unheard.file)}. Either the inside of ` +
        `${runner.name} ${runner.version} is not as the audit knows it, or the project has replaced the runner's ` +
        "mocks or its test runner. Try a newer @truefake/audit, or leave the file out with the runner's options after --.",
    )
  }
}
