// Prints and parses a contract file. Each released version of the format must open in every later release.
import { UsageError } from '../../base/errors.js'
import { byText } from '../../contracts/signatures/lists.js'
import { isMeantAsSignature, parseSignature } from '../../contracts/signatures/parse.js'
import {
  recordsOf,
  type ContractRecords,
  type Entry,
  type Section,
} from '../../contracts/signatures/records.js'
import { MemoryBudget } from './memory.js'
import {
  BASELINE_FORMAT,
  checkJsonStructure,
  checkStored,
  checkVersion,
  CONTRACTS_FORMAT,
  DamagedFileError,
  isCount,
  isJsonObject,
  isString,
  isStringList,
  parseJson,
  printJsonList,
  type JsonObject,
} from './stored-json.js'

export const ONLY_CONTRACT_FILES = "Name a directory that holds only the reporter's output."

/**
 * Version 2 added `directory` and an entry's `test`, `by` and `ifWitnessed`. All are optional and mean nothing new
 * where they are absent, so a version 1 file migrates as it is.
 *
 * Version 3 added `Observable<…>` to signatures, and `exact.emission`. A bare `Observable` still means one that no
 * subscription was seen to get anything from, so a version 2 file migrates as it is too.
 */
const VERSION = 3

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
  /** How many tests failed. A failed test gives no evidence. */
  readonly failedTests: number
}

/** Prints one entry a line, in an order that does not depend on the workers. */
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
    return `  "${section}": ${printJsonList([...rows].sort(byText), '  ')}`
  })
  return `{\n${[...fields, ...sections].join(',\n')}\n}\n`
}

function isExactCall(value: unknown): value is JsonObject {
  const { call, digests } = (value ?? {}) as JsonObject
  return isString(call) && isJsonObject(digests) && isStringList(Object.values(digests))
}

function checkEntry(entry: unknown, section: Section, place: string): void {
  checkStored(isJsonObject(entry), place, 'an object')
  const { text, at, exact, samples, ifWitnessed } = entry
  checkStored(isString(text) && isString(at), place, 'an object with a text and an at')
  for (const key of ['class', 'test', 'by'])
    checkStored(entry[key] === undefined || isString(entry[key]), `${place}.${key}`, 'a string')
  checkStored(ifWitnessed === undefined || ifWitnessed === true, `${place}.ifWitnessed`, 'true, or left out')
  checkStored(section !== 'evidence' || isStringList(samples), `${place}.samples`, 'a list of strings')
  checkStored(
    exact === undefined ||
      (isExactCall(exact) && (exact.emission === undefined || isExactCall(exact.emission))),
    `${place}.exact`,
    'a call with its digests',
  )
}

function checkSignatures(entries: readonly Entry[], section: Section): void {
  const mayBeFreeText = section === 'declared' || section === 'stipulated'
  entries.forEach(({ text }, index) => {
    try {
      if (!mayBeFreeText || isMeantAsSignature(text)) parseSignature(text)
    } catch (error) {
      throw new DamagedFileError(
        `it is damaged at ${section}[${index}]. ${(error as Error).message.split('\n')[0]}`,
      )
    }
  })
}

/** Parses a contract file, or throws a `UsageError` whose message completes "Can't read the file: …". */
export function parseContractFile(text: string, budget = new MemoryBudget()): ContractFile {
  const data = parseJson(text)
  const { format, version, project, directory, runner, shard, partial, failedTests } = data
  if (format === BASELINE_FORMAT)
    throw new UsageError('it is a baseline, not a contract file. Name it with --baseline.')
  if (format !== CONTRACTS_FORMAT) throw new UsageError(`it is not a contract file. ${ONLY_CONTRACT_FILES}`)
  checkVersion(version, VERSION)
  checkJsonStructure(text)
  checkStored(isString(project) && isString(runner), 'project and runner', 'strings')
  checkStored(directory === undefined || isString(directory), 'directory', 'a string')
  checkStored(isStringList(partial), 'partial', 'a list of strings')
  checkStored(isCount(failedTests), 'failedTests', 'a whole number')
  const { index, count } = (shard ?? {}) as JsonObject
  checkStored(
    shard === undefined || (isCount(index) && isCount(count) && index > 0 && index <= count),
    'shard',
    'an index from 1 to its count',
  )
  const records = recordsOf((section) => {
    const entries = data[section]
    checkStored(Array.isArray(entries), section, 'a list')
    entries.forEach((entry, at) => checkEntry(entry, section, `${section}[${at}]`))
    return entries as ContractRecords[Section]
  })
  budget.takeForJudging(records)
  for (const section of Object.keys(records) as Section[]) checkSignatures(records[section], section)
  return { project, directory, runner, shard: shard as Shard | undefined, partial, failedTests, ...records }
}
