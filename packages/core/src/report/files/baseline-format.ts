// Prints and parses a baseline. Each released version of the format must open in every later release.
import { UsageError } from '../../base/errors.js'
import { sortedByKey } from '../../contracts/signatures/lists.js'
import { DECLARED, isClaimKey, isMemberKey, isOutcomeKey, isPlaceKey } from '../judging/baseline-keys.js'
import type { AcceptedFinding, Baseline, BaselineMember, PartlyVerified } from '../judging/baseline.js'
import { isEndingName } from '../judging/endings.js'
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

/** Version 2 added what Observables emit, to claims and to endings. `judging/by-class.ts` migrates version 1. */
const VERSION = 2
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

/** A key that no run would write guards nothing, so each item of each list is checked. */
function checkList<T>(
  list: unknown,
  place: string,
  isItem: (item: unknown) => item is T,
  wanted: string,
): T[] {
  if (list === undefined) return []
  checkStored(Array.isArray(list), place, 'a list')
  const index = list.findIndex((item) => !isItem(item))
  checkStored(index < 0, `${place}[${index}]`, wanted)
  return list as T[]
}

function parseBaselineMember([name, member]: [string, unknown]): [string, BaselineMember] {
  const place = `members[${JSON.stringify(name)}]`
  checkStored(isMemberKey(name), place, 'named like Store#get')
  checkStored(isJsonObject(member), place, 'an object')
  const stray = Object.keys(member).find((key) => !LISTS.some((list) => list === key))
  checkStored(stray === undefined, `${place}.${stray}`, `one of ${LISTS.join(', ')}`)

  const isClaim = (item: unknown): item is string => isString(item) && isClaimKey(name, item)
  const isOutcome = (item: unknown): item is string => isString(item) && isOutcomeKey(name, item)
  const isEnding = (item: unknown): item is string => isString(item) && isEndingName(item)
  const isBacked = (item: unknown): item is string =>
    isString(item) && item.startsWith(DECLARED)
      ? isClaim(item.slice(DECLARED.length))
      : name !== '' && isClaim(item)
  const isPartly = (item: unknown): item is PartlyVerified =>
    isJsonObject(item) &&
    (isClaim(item.claim) || isOutcome(item.claim)) &&
    isStringList(item.except) &&
    item.except.every(isPlaceKey)
  const isAccepted = (item: unknown): item is AcceptedFinding =>
    isJsonObject(item) &&
    isClaim(item.claim) &&
    (item.verdict === 'unverified' ||
      (item.verdict === 'mismatched' &&
        isString(item.stub) &&
        isString(item.real) &&
        isStringList(item.shapes)))

  const lists = {
    verified: checkList(member.verified, `${place}.verified`, isBacked, 'a claim like "(string)=>null"'),
    outcomes: checkList(
      member.outcomes,
      `${place}.outcomes`,
      isOutcome,
      'an outcome like "=>null" or "throws Error"',
    ),
    partly: checkList(member.partly, `${place}.partly`, isPartly, 'a claim with its exceptions'),
    accepted: checkList(
      member.accepted,
      `${place}.accepted`,
      isAccepted,
      'a claim that is "unverified", or "mismatched" with its real side',
    ),
    endings: checkList(
      member.endings,
      `${place}.endings`,
      isEnding,
      'an ending like "returns null" or "throws Error"',
    ),
  }
  return [name, lists]
}

export const OWN_PATH = 'Give the baseline a path of its own.'

function checkBaselineFormat({ format }: JsonObject): void {
  if (format === CONTRACTS_FORMAT) throw new UsageError(`it is a contract file, not a baseline. ${OWN_PATH}`)
  if (format !== BASELINE_FORMAT) throw new DamagedFileError('it is not a baseline.')
}

/** Parses a baseline, or throws a `UsageError` whose message completes "Can't read the file: …". */
export function parseBaseline(text: string): Baseline {
  const data = parseJson(text)
  checkBaselineFormat(data)
  checkVersion(data.version, VERSION)
  checkJsonStructure(text)
  checkStored(isJsonObject(data.members), 'members', 'an object')
  // A merge that misplaces a brace can leave a member beside `members`.
  const stray = Object.keys(data).find((key) => key !== 'members' && isJsonObject(data[key]))
  checkStored(stray === undefined, `"${stray}"`, 'inside "members"')
  const members = new Map(Object.entries(data.members).map(parseBaselineMember))
  return data.version === 1 ? Object.assign(members, { knowsObservablesByClass: true }) : members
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
  if (data.format !== BASELINE_FORMAT && data.format !== CONTRACTS_FORMAT)
    throw new UsageError(`it is not a baseline. ${OWN_PATH}`)
  checkBaselineFormat(data)
  if (isCount(data.version) && data.version > VERSION) checkVersion(data.version, VERSION)
}
