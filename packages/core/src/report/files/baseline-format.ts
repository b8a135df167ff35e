// Prints and parses a baseline. Each released version of the format must open in every later release.
import { UsageError } from '../../base/errors.js'
import { sortedByKey } from '../../contracts/signatures/lists.js'
import type { AcceptedFinding, Baseline, BaselineMember, PartlyVerified } from '../judging/baseline.js'
import {
  BASELINE_FORMAT,
  checkStored,
  checkVersion,
  CONTRACTS_FORMAT,
  isJsonObject,
  isString,
  isStringList,
  parseJson,
  printJsonList,
  type JsonObject,
} from './stored-json.js'

const VERSION = 1
const LISTS = ['verified', 'outcomes', 'partly', 'accepted', 'endings'] as const

function printBaselineMember([name, member]: [string, BaselineMember]): string {
  const lists = LISTS.filter((list) => member[list].length > 0).map((list) => {
    const rows = member[list].map((item) => JSON.stringify(item))
    return `\n      "${list}": ${printJsonList(rows, '      ')}`
  })
  return `\n    ${JSON.stringify(name)}: {${lists.join(',')}\n    }`
}

export function printBaseline(baseline: Baseline): string {
  const members = sortedByKey(baseline)
    .filter(([, member]) => LISTS.some((list) => member[list].length > 0))
    .map(printBaselineMember)
  return `{\n  "format": "${BASELINE_FORMAT}",\n  "version": ${VERSION},\n  "members": {${members.join(',')}\n  }\n}\n`
}

function isAcceptedFinding(item: unknown): item is AcceptedFinding {
  if (!isJsonObject(item) || !isString(item.claim)) return false
  return (
    item.verdict === 'unverified' ||
    (item.verdict === 'mismatched' && isString(item.stub) && isString(item.real) && isStringList(item.shapes))
  )
}

function isPartlyVerified(item: unknown): item is PartlyVerified {
  return isJsonObject(item) && isString(item.claim) && isStringList(item.except)
}

function parseBaselineMember([name, member]: [string, unknown]): [string, BaselineMember] {
  const place = `members[${JSON.stringify(name)}]`
  checkStored(isJsonObject(member), place, 'an object')
  // A misspelt list would silently guard nothing.
  const stray = Object.keys(member).find((key) => !LISTS.some((list) => list === key))
  checkStored(stray === undefined, `${place}.${stray}`, `one of ${LISTS.join(', ')}`)
  const { verified = [], outcomes = [], partly = [], accepted = [], endings = [] } = member
  checkStored(isStringList(verified), `${place}.verified`, 'a list of strings')
  checkStored(isStringList(outcomes), `${place}.outcomes`, 'a list of strings')
  checkStored(
    Array.isArray(partly) && partly.every(isPartlyVerified),
    `${place}.partly`,
    'a list of claims with their exceptions',
  )
  checkStored(isStringList(endings), `${place}.endings`, 'a list of strings')
  checkStored(Array.isArray(accepted), `${place}.accepted`, 'a list')
  checkStored(
    accepted.every(isAcceptedFinding),
    `${place}.accepted[${accepted.findIndex((item) => !isAcceptedFinding(item))}]`,
    'a claim that is "unverified", or "mismatched" with its real side',
  )
  return [name, { verified, outcomes, partly, accepted, endings }]
}

function checkBaselineHead({ format, version }: JsonObject): void {
  if (format === CONTRACTS_FORMAT) throw new UsageError('it is a contract file, not a baseline.')
  if (format !== BASELINE_FORMAT) throw new UsageError('it is not a baseline.')
  checkVersion(version, VERSION)
}

/** Parses a baseline, or throws a `UsageError` whose message completes "Can't read the file: …". */
export function parseBaseline(text: string): Baseline {
  const data = parseJson(text)
  checkBaselineHead(data)
  checkStored(isJsonObject(data.members), 'members', 'an object')
  return new Map(Object.entries(data.members).map(parseBaselineMember))
}

/** Refuses to overwrite a file that is no baseline, or a newer one. A damaged baseline may be written anew. */
export function checkReplaceable(text: string): void {
  let data: JsonObject
  try {
    data = parseJson(text)
  } catch {
    if (text.trim() === '' || text.includes(`"${BASELINE_FORMAT}"`)) return
    data = {}
  }
  checkBaselineHead(data)
}
