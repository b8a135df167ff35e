// Concludes a run: writes its files and its report, and says whether it fails.
import { resolve } from 'node:path'
import { UsageError } from '../base/errors.js'
import { escapeControls } from '../text/words.js'
import { checkContracts, checkWithBaseline, NO_CLAIMS_ADVICE } from './check.js'
import { addEmptyShard, writeContractFile } from './files/contract-files.js'
import type { ContractFile } from './files/contract-format.js'
import { excuseMissingEvidence, isFailing, type ContractReport } from './formats/report.js'
import { writeReport } from './formats/write-report.js'
import { githubAnnotations } from './github.js'
import { Fault, isFault, Narrowed } from './reasons.js'
import { checkReporterOptions, isAccepting, type ReporterOptions } from './reporter-options.js'
import { contractFileOf, unusedWitnessesIn, type Run } from './run.js'

const MAX_WITNESS_NOTES = 3

const HOW_TO = { list: "the reporter's option unverified: true", accept: 'TRUEFAKE_ACCEPT=1' }

export interface Conclusion {
  readonly text: string
  readonly fails: boolean
}

/** Writes the run's contract file, and gives the notes for the report. */
function writeOutput(directory: string, file: ContractFile, { ranTests }: Run): string[] {
  if (ranTests !== 0) writeContractFile(directory, file)
  else if (!addEmptyShard(directory, file)) return ['No test ran, so the contract file was left as it is.']
  return []
}

function notesOnWitnesses(run: Run): string[] {
  // The filter may have skipped the tests that call what `witness` returned.
  if (run.partial.includes(Narrowed.nameFilter)) return []
  const notes = unusedWitnessesIn(run).map(({ text, at }) =>
    escapeControls(
      `${at}: no test called what witness returned for ${text}, so its calls gave no evidence. Call the returned value, not the original.`,
    ),
  )
  return [...new Set(notes)].slice(0, MAX_WITNESS_NOTES)
}

/** `isNarrowed` says that the user asked for only a part of the tests. */
export function concludeRun(run: Run, options: ReporterOptions, isNarrowed: boolean): Conclusion {
  const { fail = false, ignore = [], baseline, output, unverified = false } = options
  const { root, shard } = run
  const accepts = isAccepting(options)
  const file = contractFileOf(run, ignore)
  const ofShard = shard && shard.count > 1 ? [`shard ${shard.index} of ${shard.count}`] : []
  const partial = [...ofShard, ...run.partial]
  const files = [{ ...file, shard: undefined, partial }]
  const [notes, errors]: [string[], string[]] = [notesOnWitnesses(run), []]
  /** A file that can't be read or written becomes an error below the report, so that the report is still printed. */
  const collectingErrors = <R>(work: () => R): R | undefined => {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      errors.push(error.message)
      return undefined
    }
  }

  if (output) notes.push(...(collectingErrors(() => writeOutput(resolve(root, output), file, run)) ?? []))
  const stored = baseline
    ? { path: resolve(root, baseline), name: baseline, howToAccept: HOW_TO.accept }
    : undefined
  const checked = collectingErrors(() => checkWithBaseline(files, [], stored, accepts))
  const report: ContractReport = checked?.report ?? checkContracts(files)
  if (checked?.written) notes.push(checked.written)
  if (accepts && !baseline)
    notes.push(
      "Nothing was accepted, because the reporter has no baseline option. Add baseline: 'contracts.baseline.json'.",
    )

  // A part of a run may rightly have no claims.
  const lacksClaims = report.partial.includes(Fault.noClaims) && !isNarrowed
  if (lacksClaims) {
    partial.push(Fault.noClaims)
    notes.push(NO_CLAIMS_ADVICE)
  }
  const isWhole = partial.length === 0
  const isUnproven = fail !== false && !isNarrowed && partial.some(isFault)
  const isBroken = checked !== undefined && report.findings.some((finding) => isFailing(finding, fail))
  const becauseOfOption = `The run fails, because the reporter has fail: ${fail === true ? 'true' : "'drift'"}`
  if (isUnproven)
    notes.push(`${becauseOfOption} and a partial run could hide drift. Correct what made it partial.`)
  else if (isBroken) notes.push(isWhole ? `${becauseOfOption}.` : 'A partial run does not fail on contracts.')
  const { findings } = isWhole ? report : excuseMissingEvidence(report)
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
    fails: errors.length > 0 || isUnproven || (isBroken && isWhole),
  }
}

/**
 * Builds the contract reporter of another runner. It refuses wrong options at once, and gives a function to call when a
 * run ends.
 *
 * @example
 * const conclude = contractReporter({ fail: 'drift' })
 * const { text, fails } = conclude({ runner: 'mine', root: '.', shard: undefined, partial: [], failedTests: 0, testFiles: [] })
 */
export function contractReporter(options: ReporterOptions = {}): (run: Run) => Conclusion {
  checkReporterOptions(options)
  return (run) => concludeRun(run, options, run.partial.length > 0 || (run.shard?.count ?? 1) > 1)
}
