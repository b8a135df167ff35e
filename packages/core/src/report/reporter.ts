// What the reporters of both runners do once they know how their run went.
import { resolve } from 'node:path'
import { UsageError } from '../base/errors.js'
import { visible } from '../contracts/signatures/text.js'
import { sketch } from '../roles/definition.js'
import { checkOptions } from '../roles/rules.js'
import { checkContracts, checkWithBaseline } from './check.js'
import { addEmptyShard, writeContractFile } from './files/contract-files.js'
import type { ContractFile } from './files/contract-format.js'
import { asPartial, isFailing, type ContractReport } from './formats/report.js'
import { writeReport } from './formats/write-report.js'
import { githubAnnotations } from './github.js'
import { contractFileOf, unusedWitnessesIn, type Run } from './run.js'

/**
 * The options of both reporters. Paths are from the project's root.
 *
 * @example
 * const options: ReporterOptions = { fail: 'drift', baseline: 'contracts.baseline.json', ignore: ['Logger'] }
 */
export interface ReporterOptions {
  /**
   * Makes a whole run's exit code non-zero. `'drift'` does on drift, or with no baseline on a mismatch. `true` also
   * does on an unverified claim that the baseline doesn't accept.
   */
  readonly fail?: boolean | 'drift' | undefined
  /** The file, to be committed, that says what was verified and what is accepted. */
  readonly baseline?: string | undefined
  /** Writes the baseline from this run, as `TRUEFAKE_ACCEPT=1` does. While it is on, nothing counts as drift. */
  readonly accept?: boolean | undefined
  /** What to leave out: `'Subject'`, `'Subject#member'`, or patterns for them. */
  readonly ignore?: readonly (string | RegExp)[] | undefined
  /** Lists each unverified claim, not only their number. */
  readonly unverified?: boolean | undefined
  /** A directory for the run's contract file. */
  readonly output?: string | undefined
}

const MAX_WITNESS_NOTES = 3

const HOW_TO = { list: "the reporter's option unverified: true", accept: 'TRUEFAKE_ACCEPT=1' }

function checkReporterOptions(options: ReporterOptions): void {
  const owner = 'The truefake reporter'
  checkOptions(options, ['fail', 'baseline', 'accept', 'ignore', 'unverified', 'output'], owner)
  const {
    fail = false,
    accept = false,
    unverified = false,
    ignore = [],
    output = '.',
    baseline = '.',
  } = options
  const refuse = (name: string, wanted: string, given: unknown): never => {
    throw new UsageError(`${owner} takes ${wanted} for ${name}, but got ${sketch(given)}.`)
  }
  if (typeof fail !== 'boolean' && fail !== 'drift') refuse('fail', "true, false or 'drift'", fail)
  if (typeof accept !== 'boolean') refuse('accept', 'true or false', accept)
  if (typeof unverified !== 'boolean') refuse('unverified', 'true or false', unverified)
  if (typeof output !== 'string' || output === '') refuse('output', 'the path of a directory', output)
  if (typeof baseline !== 'string' || baseline === '') refuse('baseline', 'the path of a file', baseline)
  if (!Array.isArray(ignore) || !ignore.every((item) => typeof item === 'string' || item instanceof RegExp)) {
    refuse('ignore', 'a list of names', ignore)
  }
  if (accept && options.baseline === undefined)
    throw new UsageError(
      `${owner} has accept, but no file to write. Add baseline: 'contracts.baseline.json'.`,
    )
}

/** The note to add, if any. */
function writeOutput(directory: string, file: ContractFile, { ranTests }: Run): string[] {
  if (ranTests !== 0) writeContractFile(directory, file)
  else if (!addEmptyShard(directory, file)) return ['No test ran, so the contract file was left as it is.']
  return []
}

/** Under a filter, the tests that call it may only have been skipped. */
function notesOnWitnesses(run: Run): string[] {
  if (run.partial.includes('a filter on names')) return []
  const notes = unusedWitnessesIn(run).map(({ text, at }) =>
    visible(
      `${at}: no test called what witness returned for ${text}, so its calls gave no evidence. Call the returned value, not the original.`,
    ),
  )
  return [...new Set(notes)].slice(0, MAX_WITNESS_NOTES)
}

function conclude(run: Run, options: ReporterOptions): { text: string; fails: boolean } {
  const { fail = false, ignore = [], baseline, output, unverified = false } = options
  const { root, shard } = run
  const isAsked = options.accept === true || /^(?:1|true)$/.test(process.env.TRUEFAKE_ACCEPT?.trim() ?? '')
  const file = contractFileOf(run, ignore)
  const partial =
    shard && shard.count > 1 ? [`shard ${shard.index} of ${shard.count}`, ...run.partial] : run.partial
  const files = [{ ...file, shard: undefined, partial }]
  const [notes, errors]: [string[], string[]] = [notesOnWitnesses(run), []]
  /** The report is printed whatever becomes of the files. */
  const orNoteError = <R>(work: () => R): R | undefined => {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      errors.push(error.message)
      return undefined
    }
  }

  if (output) notes.push(...(orNoteError(() => writeOutput(resolve(root, output), file, run)) ?? []))
  const stored = baseline
    ? { path: resolve(root, baseline), name: baseline, howToAccept: HOW_TO.accept }
    : undefined
  const checked = orNoteError(() => checkWithBaseline(files, [], stored, isAsked))
  const report: ContractReport = checked?.report ?? checkContracts(files)
  if (checked?.written) notes.push(checked.written)
  if (isAsked && !baseline) notes.push('Nothing was accepted, because the reporter has no baseline option.')

  const isWhole = partial.length === 0
  const isBroken = checked !== undefined && report.findings.some((finding) => isFailing(finding, fail))
  if (isBroken && !isWhole) notes.push('A partial run does not fail on contracts.')
  if (isBroken && isWhole)
    notes.push(`The run fails, because the reporter has fail: ${fail === true ? 'true' : "'drift'"}.`)
  const { findings } = isWhole ? report : asPartial(report)
  const text = writeReport(
    { ...report, findings, partial, notes: [...report.notes, ...notes] },
    {
      format: 'text',
      fail: checked !== undefined && isWhole && fail,
      listsUnverified: unverified,
      listsAccepted: checked?.written !== undefined,
      howTo: HOW_TO,
    },
  )
  const annotations = isWhole && checked ? githubAnnotations(findings, files) : []
  return {
    text: `\n${[text, ...errors, annotations.join('\n')].filter(Boolean).join('\n\n')}\n`,
    fails: errors.length > 0 || (isBroken && isWhole),
  }
}

/**
 * For the adapters' reporters. Refuses wrong options at once, and gives the way to conclude a run.
 *
 * @example
 * const conclude = contractReporter({ fail: 'drift' })
 * const { text, fails } = conclude({ runner: 'mine', root: '.', shard: undefined, partial: [], failedTests: 0, testFiles: [] })
 */
export function contractReporter(
  options: ReporterOptions = {},
): (run: Run) => { text: string; fails: boolean } {
  checkReporterOptions(options)
  return (run) => conclude(run, options)
}
