// The command: from its arguments to a report and an exit code.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { CommanderError } from 'commander'
import { CannotRun, describeFailure } from '../../commands/src/cannot-run.js'
import { findRunner } from '../../commands/src/find-runner.js'
import { showProgress } from '../../commands/src/progress.js'
import { findRoot } from '../../commands/src/project.js'
import { count } from '../../commands/src/words.js'
import { audit, type Audit } from './audit.js'
import { compare, entryOf, readBaseline, writeBaseline, writeWhole, type Entry } from './baseline.js'
import { unlessDismissed } from './dismissal.js'
import { readOptions, type Options } from './options.js'
import { formatAnnotations } from './report/github.js'
import { formatJson } from './report/json.js'
import { formatMarkdown } from './report/markdown.js'
import type { Report } from './report/report.js'
import { formatSarif } from './report/sarif.js'
import { formatText } from './report/text.js'

const FORMATS = {
  text: (report: Report) => formatText(report, { hasColour: false, hasFrames: false }),
  json: formatJson,
  markdown: formatMarkdown,
  sarif: formatSarif,
}

/** Gives the exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const { progress, clear } = showProgress()
  try {
    const options = readOptions(args)
    const baseline = baselineOf(options)
    const root = findRoot(process.cwd())
    const suite = { root, runner: findRunner(root, options.runner), runnerArguments: options.runnerArguments }
    const result = await audit(suite, options.checks, progress)
    clear()
    const report = toReport(result, baseline, root, options)
    print(report, options)
    return report.findings.length > 0 ? 1 : 0
  } catch (error) {
    clear()
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    process.stderr.write(describeFailure('truefake-audit', error))
    return 2
  }
}

/** Read before the suite runs, so that a damaged file doesn't cost a run, and is never overwritten. */
function baselineOf({ baseline, accept, output }: Options): Entry[] {
  if (baseline && output && resolve(baseline) === resolve(output)) {
    throw new CannotRun('--output and --baseline name the same file. Give the report a file of its own.')
  }
  return !baseline || (accept && !existsSync(baseline)) ? [] : readBaseline(baseline)
}

function toReport(result: Audit, baseline: readonly Entry[], root: string, options: Options): Report {
  const standing = result.findings.flatMap((finding) => unlessDismissed(finding) ?? [])
  const { newFindings, unusedEntries } = compare(standing, baseline, root)
  const notes = [...result.summary.notes]
  const fixed = unusedEntries.filter(result.wouldFind)

  if (options.accept && options.baseline) {
    const unseen = unusedEntries.filter((entry) => !fixed.includes(entry))
    writeBaseline(options.baseline, [...standing.map((finding) => entryOf(finding, root)), ...unseen])
    const kept = unseen.length > 0 ? `, and kept ${unseen.length} whose tests or checks did not run` : ''
    notes.push(`Wrote ${count(standing.length, 'finding')} to ${options.baseline}${kept}.`)
  } else if (fixed.length > 0) {
    notes.push(`Fixed since the baseline: ${count(fixed.length, 'finding')}. Run with --accept to update it.`)
  }
  const findings = options.accept ? [] : newFindings
  return {
    root,
    findings,
    dismissed: result.findings.length - standing.length,
    inBaseline: standing.length - findings.length,
    summary: { ...result.summary, notes },
  }
}

function print(report: Report, { format, output }: Options): void {
  const { stdout, stderr, env } = process
  if (output) writeWhole(output, FORMATS[format](report))
  const printsText = output !== undefined || format === 'text'
  const hasFrames = Boolean(stdout.isTTY)
  stdout.write(
    printsText
      ? formatText(report, { hasFrames, hasColour: hasFrames && stdout.hasColors() })
      : FORMATS[format](report),
  )
  if (env.GITHUB_ACTIONS === 'true') (printsText ? stdout : stderr).write(formatAnnotations(report))
}
