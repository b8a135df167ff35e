// The command: from its arguments to changed files, a report and an exit code.
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { CommanderError } from 'commander'
import { createTwoFilesPatch } from 'diff'
import writeFileAtomic from 'write-file-atomic'
import { CannotRun, describeFailure } from '../../commands/src/cannot-run.js'
import { findRunner } from '../../commands/src/find-runner.js'
import { showProgress } from '../../commands/src/progress.js'
import { findRoot, pathFrom } from '../../commands/src/project.js'
import { migrate, type Result } from './migrate.js'
import { readOptions } from './options.js'
import type { SkippedFile } from './plan.js'
import { findAdapter } from './project/adapter.js'
import { formatReport } from './report.js'

interface Change {
  readonly path: string
  readonly before: string
  readonly after: string
}

const BYTE_ORDER_MARK = '\uFEFF'

/** Gives the exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const { progress, clear } = showProgress()
  try {
    const options = readOptions(args)
    const root = findRoot(process.cwd())
    const runner = findRunner(root, options.runner)
    const project = { root, runner, adapter: findAdapter(root, runner.name) }
    const given = options.paths.length > 0 ? options.paths : ['.']
    const missing = given
      .filter((path) => !existsSync(path))
      .map((path): SkippedFile => ({
        path: resolve(path),
        message: 'There is no such file or directory. Check the path.',
      }))

    const result = await migrate(project, given.filter(existsSync), options, progress)
    clear()
    const changes = changesOf(result)
    if (options.dry) process.stdout.write(changes.map((change) => diffOf(change, root)).join(''))
    // The writes are synchronous, so no signal comes between the files of one move.
    else for (const { path, after } of changes) writeFileAtomic.sync(path, after)

    const skipped = [...missing, ...result.plan.skipped]
    process.stdout.write(formatReport(result, skipped, root, options))
    return skipped.length > 0 ? 1 : 0
  } catch (error) {
    clear()
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    process.stderr.write(describeFailure('truefake-migrate', error))
    return 2
  }
}

function changesOf({ drafts }: Result): Change[] {
  return [...drafts.changed].map(([{ path, source }, changed]) => {
    const before = readFileSync(path, 'utf8')
    const mark = before.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    if (before !== mark + source.text)
      throw new CannotRun(
        `${path} was edited while the command ran, so no file was written. Run the command again.`,
      )
    return { path, before, after: mark + changed.text }
  })
}

function diffOf({ path, before, after }: Change, root: string): string {
  const name = pathFrom(root, path)
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
  }).replace(/^=+\n/, '')
}
