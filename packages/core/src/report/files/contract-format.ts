// Contract files, as text. Each released version of the format must open in every later release.
import { UsageError } from '../../base/errors.js'
import { byText } from '../../contracts/signatures/lists.js'
import { isMeantAsSignature, parseSignature } from '../../contracts/signatures/parse.js'
import { recordsOf, type ContractRecords, type Section } from '../../contracts/signatures/records.js'
import {
  BASELINE_FORMAT,
  checkVersion,
  CONTRACTS_FORMAT,
  demand,
  isCount,
  isJsonObject,
  isText,
  isTexts,
  parseJson,
  printList,
  type JsonObject,
} from './stored-json.js'

/**
 * Version 2 added `directory` and an entry's `test`, `by` and `ifWitnessed`. All are optional and mean nothing new
 * where they are absent, so a version 1 file migrates as it is.
 */
const VERSION = 2

export interface Shard {
  readonly index: number
  readonly count: number
}

/**
 * What one run of one runner claimed and showed.
 *
 * @example
 * const [file]: ContractFile[] = readContracts(['contracts'])
 */
export interface ContractFile extends ContractRecords {
  readonly project: string
  /** In GitHub Actions, the project's root from that of the repository, where they differ. */
  readonly directory?: string | undefined
  readonly runner: string
  readonly shard?: Shard | undefined
  /** Why the run was not whole, apart from being a shard. */
  readonly partial: readonly string[]
  /** They gave no evidence. */
  readonly failedTests: number
}

/** One entry a line, in an order that does not depend on the workers. */
export function printContractFile(file: ContractFile): string {
  const { project, directory, runner, shard, partial, failedTests } = file
  const head = {
    format: CONTRACTS_FORMAT,
    version: VERSION,
    project,
    directory,
    runner,
    shard,
    partial,
    failedTests,
  }
  const fields = Object.entries(head)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
  const records: Record<Section, readonly object[]> = recordsOf((section) => file[section])
  const sections = Object.entries(records).map(([section, entries]) => {
    const rows = new Set(entries.map((entry) => JSON.stringify(entry)))
    return `  "${section}": ${printList([...rows].sort(byText), '  ')}`
  })
  return `{\n${[...fields, ...sections].join(',\n')}\n}\n`
}

/** `parsed` holds the texts that are known to be signatures: many entries share one. */
function checkEntry(entry: unknown, section: Section, place: string, parsed: Set<string>): void {
  demand(isJsonObject(entry), place, 'an object')
  const { text, at, exact, samples, ifWitnessed } = entry
  demand(isText(text) && isText(at), place, 'an object with a text and an at')
  for (const key of ['class', 'test', 'by'])
    demand(entry[key] === undefined || isText(entry[key]), `${place}.${key}`, 'a string')
  demand(ifWitnessed === undefined || ifWitnessed === true, `${place}.ifWitnessed`, 'true, or left out')
  demand(section !== 'evidence' || isTexts(samples), `${place}.samples`, 'a list of strings')
  const { call, digests } = (exact ?? {}) as JsonObject
  demand(
    exact === undefined || (isText(call) && isJsonObject(digests) && isTexts(Object.values(digests))),
    `${place}.exact`,
    'a call with its digests',
  )
  if (parsed.has(text) || !(section === 'assumptions' || section === 'evidence' || isMeantAsSignature(text)))
    return
  try {
    parseSignature(text)
    parsed.add(text)
  } catch (error) {
    throw new UsageError(`it is damaged at ${place}. ${(error as Error).message.split('\n')[0]}`)
  }
}

/** Throws a `UsageError` whose message completes "Can't read the file: …". */
export function parseContractFile(text: string): ContractFile {
  const data = parseJson(text)
  const { format, version, project, directory, runner, shard, partial, failedTests } = data
  if (format === BASELINE_FORMAT)
    throw new UsageError('it is a baseline, not a contract file. Name it with --baseline.')
  if (format !== CONTRACTS_FORMAT) throw new UsageError('it is not a contract file.')
  checkVersion(version, VERSION)
  demand(isText(project) && isText(runner), 'project and runner', 'strings')
  demand(directory === undefined || isText(directory), 'directory', 'a string')
  demand(isTexts(partial), 'partial', 'a list of strings')
  demand(isCount(failedTests), 'failedTests', 'a whole number')
  const { index, count } = (shard ?? {}) as JsonObject
  demand(
    shard === undefined || (isCount(index) && isCount(count) && index > 0 && index <= count),
    'shard',
    'an index from 1 to its count',
  )
  const parsed = new Set<string>()
  const records = recordsOf((section) => {
    const entries = data[section]
    demand(Array.isArray(entries), section, 'a list')
    entries.forEach((entry, at) => checkEntry(entry, section, `${section}[${at}]`, parsed))
    return entries as ContractRecords[Section]
  })
  return { project, directory, runner, shard: shard as Shard | undefined, partial, failedTests, ...records }
}
