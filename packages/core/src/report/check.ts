// Makes one report from the contract files of several shards, packages and runners.
import { UsageError } from '../base/errors.js'
import { append, byText } from '../contracts/signatures/lists.js'
import { recordsOf, type ContractRecords } from '../contracts/signatures/records.js'
import { escapeControls, plural } from '../text/words.js'
import { loadBaseline, saveBaseline, type BaselineFile } from './files/baseline-file.js'
import type { ContractFile } from './files/contract-format.js'
import type { ContractReport } from './formats/report.js'
import { baselineOf, hadBacking, type Baseline } from './judging/baseline.js'
import { ACCEPT_FOR_OBSERVABLES } from './judging/by-class.js'
import { findingsOf } from './judging/findings.js'
import { judgeRecords, type Ignored } from './judging/join.js'
import { Fault, isFault } from './reasons.js'

export const NO_CLAIMS_ADVICE =
  'The baseline has verified claims, but this run recorded no claim at all. Check that the tests import the adapter. ' +
  'If the tests are meant to make no claims, delete the baseline and accept again.'

/** Describes each split of a run for which `files` has some shards and lacks others. */
export function missingShards(files: readonly ContractFile[]): string[] {
  const splits = new Map<string, ContractFile[]>()
  for (const file of files)
    if (file.shard) append(splits, `of ${file.shard.count} (${file.project}, ${file.runner})`, file)
  return [...splits].flatMap(([split, members]) => {
    const present = new Set(members.map(({ shard }) => shard?.index))
    const lacking = (members[0]?.shard?.count ?? 0) - present.size
    let first = 1
    while (present.has(first)) first++
    return lacking === 0
      ? []
      : [`shard ${first} ${split} is missing${lacking > 1 ? `, and ${lacking - 1} more` : ''}`]
  })
}

/** Gives the text to put before each file's paths: the project's name, if the files are from several projects. */
export function projectPrefixes(files: readonly ContractFile[]): string[] {
  const isMixed = new Set(files.map(({ project }) => project)).size > 1
  return files.map(({ project }) => (isMixed ? `${project}: ` : ''))
}

function prefixedRecords(files: readonly ContractFile[]): ContractRecords[] {
  const prefixes = projectPrefixes(files)
  return files.map((file, index) => {
    const prefix = prefixes[index]
    if (!prefix) return file
    return recordsOf((section) =>
      file[section].map((entry) => ({
        ...entry,
        at: prefix + entry.at,
        test: entry.test && prefix + entry.test,
      })),
    )
  })
}

/** Gives the reasons why the files may lack evidence. */
function evidenceGaps(files: readonly ContractFile[]): { partial: string[]; failedTests: number } {
  return {
    partial: [...new Set(files.flatMap(({ partial }) => partial))].sort(byText).concat(missingShards(files)),
    failedTests: files.reduce((sum, { failedTests }) => sum + failedTests, 0),
  }
}

/** A removed stub is no drift, so a run that failed to record anything would otherwise pass against any baseline. */
function lacksAllClaims(files: readonly ContractFile[], baseline: Baseline | undefined): boolean {
  return (
    files.every(({ assumptions, stipulated }) => assumptions.length + stipulated.length === 0) &&
    [...(baseline?.values() ?? [])].some(({ verified, partly }) => verified.length + partly.length > 0)
  )
}

/** Gives the baseline that accepting will replace, unless it is missing or damaged. */
function replacedBaseline(file: BaselineFile): Baseline | undefined {
  try {
    return loadBaseline(file)
  } catch {
    return undefined
  }
}

/**
 * Gives each claim in the files its verdict, as the `truefake contracts` command does. `ignore` lists subjects and
 * members to leave out, and `baseline` is what `readBaseline` gave.
 *
 * @example
 * const { findings } = checkContracts(readContracts(['contracts']))
 * const broken = findings.filter(({ verdict }) => verdict === 'mismatched')
 */
export function checkContracts(
  files: readonly ContractFile[],
  {
    ignore = [],
    baseline,
  }: { readonly ignore?: Ignored | undefined; readonly baseline?: Baseline | undefined } = {},
): ContractReport {
  if (baseline !== undefined && typeof baseline?.get !== 'function')
    throw new UsageError(
      "checkContracts takes a baseline that has been read: { baseline: readBaseline('…') }.",
    )
  const wasWitnessed = (member: string): boolean => hadBacking(baseline?.get(member))
  const { members, ...names } = judgeRecords(
    prefixedRecords(files),
    ignore,
    wasWitnessed,
    baseline?.knowsObservablesByClass,
  )
  const { partial, failedTests } = evidenceGaps(files)
  return {
    ...findingsOf(members, baseline),
    ...names,
    hasBaseline: baseline !== undefined,
    // Where the run has a fault, that is why it lacks claims.
    partial:
      !partial.some(isFault) && lacksAllClaims(files, baseline) ? [...partial, Fault.noClaims] : partial,
    notes: [
      members.some(({ byClass }) => byClass) && ACCEPT_FOR_OBSERVABLES,
      failedTests > 0 && `${plural(failedTests, 'test')} failed, and so gave no evidence.`,
    ].filter((note) => note !== false),
  }
}

/**
 * Checks the files against the baseline in `file`. With `accepts`, it first writes that baseline from the files, and
 * `written` is the sentence that tells the user so.
 */
export function checkWithBaseline(
  files: readonly ContractFile[],
  ignore: Ignored,
  file: BaselineFile | undefined,
  accepts: boolean,
): { report: ContractReport; written?: string } {
  if (!file || !accepts)
    return { report: checkContracts(files, { ignore, baseline: file && loadBaseline(file) }) }
  const baseline = baselineOf(judgeRecords(prefixedRecords(files), ignore, () => false).members)
  const gaps = evidenceGaps(files)
  if (gaps.partial.length + gaps.failedTests === 0 && lacksAllClaims(files, replacedBaseline(file)))
    throw new UsageError(`Can't write the baseline ${escapeControls(file.name)}. ${NO_CLAIMS_ADVICE}`)
  const written = saveBaseline(file, baseline, gaps)
  return { report: checkContracts(files, { ignore, baseline }), written }
}
