// Contract files, as text. Each released version of the format must open in every later release.
import { UsageError } from '../base/errors.js'
import { ledgerOf, type Ledger, type Section } from '../contracts/signatures/ledger.js'
import { byText } from '../contracts/signatures/lists.js'
import { isMeantAsSignature, parseSignature } from '../contracts/signatures/parse.js'
import { visible } from '../contracts/signatures/text.js'
import { isObject } from '../values/kinds.js'

const FORMAT = 'truefake-contracts'
const VERSION = 1

export interface Shard {
  readonly index: number
  readonly count: number
}

/**
 * What one run of one runner claimed and showed.
 *
 * @example
 * const [{ project, assumptions }] = readContracts(['contracts'])
 */
export interface ContractFile extends Ledger {
  readonly project: string
  readonly runner: string
  readonly shard?: Shard | undefined
  /** Why the run was not whole, apart from being a shard. */
  readonly partial: readonly string[]
  /** They gave no evidence. */
  readonly failedTests: number
}

/** One entry a line, in an order that does not depend on the workers. */
export function printContractFile(file: ContractFile): string {
  const { project, runner, shard, partial, failedTests } = file
  const head = Object.entries({
    format: FORMAT,
    version: VERSION,
    project,
    runner,
    shard,
    partial,
    failedTests,
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
  const sections = Object.entries(
    ledgerOf((section) => file[section]) as Record<Section, readonly object[]>,
  ).map(([section, entries]) => {
    const rows = entries.map((entry) => `\n    ${JSON.stringify(entry)}`).sort(byText)
    return `  "${section}": [${rows.join(',')}${rows.length > 0 ? '\n  ' : ''}]`
  })
  return `{\n${[...head, ...sections].join(',\n')}\n}\n`
}

/** UTF-8, or UTF-16 as Windows tools write it. JSON begins with an ASCII character, so a zero byte tells the order. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding =
    first === 0xff || (first !== 0 && second === 0)
      ? 'utf-16le'
      : first === 0xfe || first === 0
        ? 'utf-16be'
        : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new UsageError('it is not whole text in UTF-8 or UTF-16, so it was cut short or changed.')
  }
}

function demand(isFine: boolean, place: string, wanted: string): asserts isFine {
  if (!isFine) throw new UsageError(`it is damaged: ${place} should be ${wanted}.`)
}

const isText = (value: unknown): value is string => typeof value === 'string'
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText)
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

type Fields = Record<string, unknown>

function checkEntry(entry: unknown, section: Section, place: string): void {
  demand(isObject(entry), place, 'an object')
  const { text, at, class: outline, exact, samples } = entry as Fields
  demand(isText(text) && isText(at), place, 'an object with a text and an at')
  demand(outline === undefined || isText(outline), `${place}.class`, 'a string')
  demand(section !== 'evidence' || isTexts(samples), `${place}.samples`, 'a list of strings')
  const { call, digests } = (exact ?? {}) as Fields
  demand(
    exact === undefined || (isText(call) && isObject(digests) && isTexts(Object.values(digests))),
    `${place}.exact`,
    'a call with its digests',
  )
  try {
    if (section === 'assumptions' || section === 'evidence' || isMeantAsSignature(text)) parseSignature(text)
  } catch (error) {
    throw new UsageError(`it is damaged at ${place}. ${(error as Error).message.split('\n')[0]}`)
  }
}

function parseJson(text: string): Fields {
  if (text.trim() === '') throw new UsageError('it is empty.')
  try {
    return (JSON.parse(text) ?? {}) as Fields
  } catch (error) {
    throw new UsageError(`it is cut short, or is not JSON (${visible((error as Error).message)}).`)
  }
}

/** Throws a `UsageError` whose message completes "Can't read the file: …". */
export function parseContractFile(text: string): ContractFile {
  const data = parseJson(text)
  const { format, version, project, runner, shard, partial, failedTests } = data
  if (format !== FORMAT) throw new UsageError('it is not a contract file.')
  demand(isCount(version) && version > 0, 'version', 'a whole number from 1')
  if (version > VERSION) {
    throw new UsageError(
      `it has format version ${version}, and this truefake reads up to version ${VERSION}. Upgrade truefake.`,
    )
  }
  demand(isText(project) && isText(runner), 'project and runner', 'strings')
  demand(isTexts(partial), 'partial', 'a list of strings')
  demand(isCount(failedTests), 'failedTests', 'a whole number')
  const { index, count } = (shard ?? {}) as Fields
  demand(
    shard === undefined || (isCount(index) && isCount(count) && index > 0 && index <= count),
    'shard',
    'an index from 1 to its count',
  )
  const ledger = ledgerOf((section) => {
    const entries = data[section]
    demand(Array.isArray(entries), section, 'a list')
    ;(entries as unknown[]).forEach((entry, at) => checkEntry(entry, section, `${section}[${at}]`))
    return entries as Ledger[Section]
  })
  return { ...({ project, runner, shard, partial, failedTests } as Omit<ContractFile, Section>), ...ledger }
}
