// The `truefake` command.
import { parseArgs } from 'node:util'
import { UsageError } from '../base/errors.js'
import { didYouMean, escapeControls, joinSentences } from '../text/words.js'
import { checkWithBaseline, missingShards, NO_CLAIMS_ADVICE } from './check.js'
import { readContractsBeside } from './files/contract-files.js'
import { excuseMissingEvidence, isFailing, type FailOn } from './formats/report.js'
import { writeJson, writeReport } from './formats/write-report.js'
import { githubAnnotations } from './github.js'
import { Fault, isFault } from './reasons.js'

const HELP = `Usage: truefake contracts DIR... [--baseline FILE [--accept]] [--fail-on drift | --fail] [options]

Joins the contract files below each DIR, from shards, packages and both runners, and reports the stubs
that the real collaborators' tests contradict. The reporter's output option writes these files.

Options:
  --baseline FILE    Compare with this baseline, and report what has broken since as drift
  --accept           Write the baseline from these files, and so accept what they show
  --fail-on drift    Exit with 1 on drift. With no baseline, on a mismatch
  --fail             Exit with 1 also on an unverified claim that the baseline doesn't accept
  --unverified       List each unverified claim, not only their number
  --format FORMAT    text (the default), json or markdown
  --ignore NAME      Leave out this Subject or Subject#member. May be repeated
  -h, --help         Show this text

Exit codes:
  0  The report was written, and nothing in it fails the run
  1  With --fail-on or --fail, a contract is broken
  2  Bad input: wrong arguments, a file that can't be read, no files, a partial run to accept,
     or with --fail-on or --fail a missing shard, or a run that missed tests by accident`

const OPTIONS = {
  baseline: { type: 'string' },
  accept: { type: 'boolean', default: false },
  'fail-on': { type: 'string' },
  fail: { type: 'boolean', default: false },
  unverified: { type: 'boolean', default: false },
  format: { type: 'string', default: 'text' },
  ignore: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const

const HOW_TO = { list: '--unverified', accept: '--accept' }

const WHOLE_RUN = 'Give the contract files of a whole run, from all its shards.'

const Exit = { fine: 0, broken: 1, badInput: 2 } as const

interface CommandResult {
  readonly code: number
  readonly output?: string
  readonly error?: string
}

function misuse(problem: string): UsageError {
  return new UsageError(`${escapeControls(problem)} See truefake --help.`)
}

function parseArguments(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`)
  }
}

function parseFailOn(fail: boolean, failOn: string | undefined): FailOn {
  if (failOn !== undefined && failOn !== 'drift') throw misuse(`--fail-on takes drift, but got '${failOn}'.`)
  return fail || (failOn ?? false)
}

function runOrThrow(args: string[]): CommandResult {
  const { values, positionals } = parseArguments(args)
  const { help, format, ignore = [], baseline, accept, unverified } = values
  const [command, ...paths] = positionals
  if (help) return { code: Exit.fine, output: HELP }
  if (command === undefined) return { code: Exit.badInput, error: HELP }
  if (command !== 'contracts')
    throw misuse(joinSentences(`There is no command '${command}'.`, didYouMean(command, ['contracts'])))
  if (format !== 'text' && format !== 'json' && format !== 'markdown')
    throw misuse(`--format takes text, json or markdown, but got '${format}'.`)
  const fail = parseFailOn(values.fail, values['fail-on'])
  if (baseline === '' || (accept && !baseline))
    throw misuse('Name the baseline, as in --baseline contracts.baseline.json.')
  if (paths.length === 0) throw misuse("Name the directory that the reporter's output option wrote to.")

  const files = readContractsBeside(baseline, paths)
  const file = baseline ? { path: baseline, name: baseline, howToAccept: HOW_TO.accept } : undefined
  const { report: asGiven, written } = checkWithBaseline(files, ignore, file, accept)
  const faults = asGiven.partial.filter(isFault)
  // What is missing may be the test with the evidence, or the one with the wrong stub.
  const missing =
    missingShards(files)[0] ?? (faults.length > 0 ? `the run is partial (${faults.join(', ')})` : undefined)
  const notes = faults.includes(Fault.noClaims) ? [...asGiven.notes, NO_CLAIMS_ADVICE] : asGiven.notes
  const report = missing ? excuseMissingEvidence({ ...asGiven, notes }) : asGiven
  const shown = { fail, listsUnverified: unverified, listsAccepted: accept, howTo: HOW_TO }
  const output = format === 'json' ? writeJson(report) : writeReport(report, { ...shown, format })
  const isBroken = report.findings.some((finding) => isFailing(finding, fail))
  const code = isBroken ? Exit.broken : missing && fail ? Exit.badInput : Exit.fine
  const remarks = [...(written ? [written] : []), ...githubAnnotations(report.findings, files)]
  const errors =
    code === Exit.badInput
      ? [`truefake: Can't pass the contracts: ${escapeControls(missing ?? '')}. ${WHOLE_RUN}`]
      : []
  // JSON and Markdown usually go to a file or a pipe, so remarks go to standard error there.
  return format === 'text'
    ? {
        code,
        output: remarks.length > 0 ? `${output}\n\n${remarks.join('\n')}` : output,
        error: errors.join('\n'),
      }
    : { code, output, error: [...remarks, ...errors].join('\n') }
}

export function runCommand(args: string[]): CommandResult {
  try {
    return runOrThrow(args)
  } catch (error) {
    // An uncaught error would make Node exit with 1, which here means that a contract is broken.
    return {
      code: Exit.badInput,
      error: `truefake: ${error instanceof UsageError ? error.message : (error as Error).stack}`,
    }
  }
}
