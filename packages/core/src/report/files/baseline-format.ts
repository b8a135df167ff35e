// The baseline, as text. Each released version of the format must open in every later release.
import { UsageError } from '../../base/errors.js'
import { byText } from '../../contracts/signatures/lists.js'
import type { AcceptedFinding, Baseline, BaselineMember, PartlyVerified } from '../judging/baseline.js'
import {
  BASELINE_FORMAT,
  checkVersion,
  CONTRACTS_FORMAT,
  demand,
  isJsonObject,
  isText,
  isTexts,
  parseJson,
  printList,
  type JsonObject,
} from './stored-json.js'

const VERSION = 1
const LISTS = ['verified', 'outcomes', 'partly', 'accepted', 'endings'] as const

function printMember([name, member]: [string, BaselineMember]): string {
  const lists = LISTS.filter((list) => member[list].length > 0).map((list) => {
    const rows = member[list].map((item) => JSON.stringify(item))
    return `\n      "${list}": ${printList(rows, '      ')}`
  })
  return `\n    ${JSON.stringify(name)}: {${lists.join(',')}\n    }`
}

export function printBaseline(baseline: Baseline): string {
  const members = [...baseline]
    .filter(([, member]) => LISTS.some((list) => member[list].length > 0))
    .sort(([a], [b]) => byText(a, b))
    .map(printMember)
  return `{\n  "format": "${BASELINE_FORMAT}",\n  "version": ${VERSION},\n  "members": {${members.join(',')}\n  }\n}\n`
}

function isAcceptedFinding(item: unknown): item is AcceptedFinding {
  if (!isJsonObject(item) || !isText(item.claim)) return false
  return (
    item.verdict === 'unverified' ||
    (item.verdict === 'mismatched' && isText(item.stub) && isText(item.real) && isTexts(item.shapes))
  )
}

function isPartlyVerified(item: unknown): item is PartlyVerified {
  return isJsonObject(item) && isText(item.claim) && isTexts(item.except)
}

function parseMember([name, member]: [string, unknown]): [string, BaselineMember] {
  const place = `members[${JSON.stringify(name)}]`
  demand(isJsonObject(member), place, 'an object')
  // A misspelt list would silently guard nothing.
  const stray = Object.keys(member).find((key) => !LISTS.some((list) => list === key))
  demand(stray === undefined, `${place}.${stray}`, `one of ${LISTS.join(', ')}`)
  const { verified = [], outcomes = [], partly = [], accepted = [], endings = [] } = member
  demand(isTexts(verified), `${place}.verified`, 'a list of strings')
  demand(isTexts(outcomes), `${place}.outcomes`, 'a list of strings')
  demand(
    Array.isArray(partly) && partly.every(isPartlyVerified),
    `${place}.partly`,
    'a list of claims with their exceptions',
  )
  demand(isTexts(endings), `${place}.endings`, 'a list of strings')
  demand(Array.isArray(accepted), `${place}.accepted`, 'a list')
  demand(
    accepted.every(isAcceptedFinding),
    `${place}.accepted[${accepted.findIndex((item) => !isAcceptedFinding(item))}]`,
    'a claim that is "unverified", or "mismatched" with its real side',
  )
  return [name, { verified, outcomes, partly, accepted, endings }]
}

function checkHead({ format, version }: JsonObject): void {
  if (format === CONTRACTS_FORMAT) throw new UsageError('it is a contract file, not a baseline.')
  if (format !== BASELINE_FORMAT) throw new UsageError('it is not a baseline.')
  checkVersion(version, VERSION)
}

/** Throws a `UsageError` whose message completes "Can't read the file: …". */
export function parseBaseline(text: string): Baseline {
  const data = parseJson(text)
  checkHead(data)
  demand(isJsonObject(data.members), 'members', 'an object')
  return new Map(Object.entries(data.members).map(parseMember))
}

/** A damaged baseline may be written anew. Another file, or a newer baseline, would be lost. */
export function checkReplaceable(text: string): void {
  let data: JsonObject
  try {
    data = parseJson(text)
  } catch {
    if (text.trim() === '' || text.includes(`"${BASELINE_FORMAT}"`)) return
    data = {}
  }
  checkHead(data)
}
