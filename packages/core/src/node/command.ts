// The `truefake` command.
import { parseArgs } from 'node:util'
import { UsageError } from '../base/errors.js'
import { countVerdicts, isBroken, writeReport, type Report } from '../contracts/reporting/report.js'
import { visible } from '../contracts/signatures/text.js'
import { didYouMean, sentences } from '../values/words.js'
import { checkContracts, missingShards } from './check.js'
import { readContracts } from './files.js'

const HELP = `Usage: truefake contracts DIR... [--fail] [--format text|json|markdown] [--ignore SUBJECT]...

Joins the contract files below each DIR, from shards, packages and both runners, and reports every stub
that the real collaborator's tests don't back up. The reporter's output option writes these files.

Options:
  --fail             Exit with 1 if an assumption is mismatched or unverified
  --format FORMAT    text (the default), json or markdown
  --ignore SUBJECT   Leave this subject out. May be repeated
  -h, --help         Show this text

Exit codes:
  0  The report was written. With --fail, no contract is broken
  1  With --fail, a contract is broken
  2  Bad input: wrong arguments, a file that can't be read, no files, or with --fail a missing shard`

const OPTIONS = {
  fail: { type: 'boolean' },
  format: { type: 'string', default: 'text' },
  ignore: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const

const Exit = { fine: 0, broken: 1, badInput: 2 } as const

interface Ended {
  readonly code: number
  readonly output?: string
  readonly error?: string
}

function misuse(problem: string): UsageError {
  return new UsageError(`${visible(problem)} See truefake --help.`)
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`)
  }
}

function asJson(report: Report): string {
  return JSON.stringify({ counts: countVerdicts(report.findings), ...report }, undefined, 2)
    .split('\n')
    .map(visible)
    .join('\n')
}

function run(args: string[]): Ended {
  const { values, positionals } = parse(args)
  const { help, fail, format, ignore } = values
  const [command, ...paths] = positionals
  if (help) return { code: Exit.fine, output: HELP }
  if (command === undefined) return { code: Exit.badInput, error: HELP }
  if (command !== 'contracts')
    throw misuse(sentences(`There is no command '${command}'.`, didYouMean(command, ['contracts'])))
  if (format !== 'text' && format !== 'json' && format !== 'markdown')
    throw misuse(`--format takes text, json or markdown, but got '${format}'.`)
  if (paths.length === 0) throw misuse("Name the directory that the reporter's output option wrote to.")
  const files = readContracts(paths)
  const report = checkContracts(files, { ignore })
  const output = format === 'json' ? asJson(report) : writeReport(report, format)
  if (fail && report.findings.some(isBroken)) return { code: Exit.broken, output }
  // The missing shard may be the one with the wrong stub.
  const [missing] = fail ? missingShards(files) : []
  return missing
    ? { code: Exit.badInput, output, error: `truefake: Can't pass the contracts: ${visible(missing)}.` }
    : { code: Exit.fine, output }
}

export function runCommand(args: string[]): Ended {
  try {
    return run(args)
  } catch (error) {
    // Node's own exit code for a crash is the one for broken contracts.
    return {
      code: Exit.badInput,
      error: `truefake: ${error instanceof UsageError ? error.message : (error as Error).stack}`,
    }
  }
}
