// Brings the claims and the evidence of all contract files together, and judges them. It goes member by member, so
// that only one member's signatures are held in parsed form at a time.
import { sortedByKey } from '../../contracts/signatures/lists.js'
import { isMeantAsSignature, parseTarget } from '../../contracts/signatures/parse.js'
import type { ContractRecords, Entry } from '../../contracts/signatures/records.js'
import { printTarget } from '../../contracts/signatures/signature.js'
import { didYouMean } from '../../text/words.js'
import { abridgeKey } from './baseline-keys.js'
import { recordsByClass } from './by-class.js'
import {
  groupByText,
  judgeMember,
  type JudgedClaim,
  type JudgedMember,
  type MemberRecords,
} from './member.js'
import { getOrCreate } from './shape-pool.js'

export interface JudgedRecords {
  /** The members that have claims, sorted by subject and then by name. */
  readonly members: readonly JudgedMember[]
  /** The names that more than one class goes by. */
  readonly ambiguous: readonly string[]
  /** The names of function fakes that nothing witnesses. */
  readonly unwitnessed: readonly string[]
}

/** What the `ignore` option leaves out: subjects, members as `Subject#member`, stipulated texts, or patterns. */
export type Ignored = readonly (string | RegExp)[]

/** Whether `ignore` leaves out a signature or a free text. */
export function isIgnored(ignore: Ignored, text: string): boolean {
  if (ignore.length === 0) return false
  const target = isMeantAsSignature(text) ? parseTarget(text) : undefined
  const name = target?.subject ?? text
  // Users may name a member as the report prints it, or plainly, without quotes, `get` or `set`.
  const members = target ? [printTarget(target), `${name}${target.isStatic ? '.' : '#'}${target.key}`] : []
  return ignore.some((pattern) => {
    if (typeof pattern === 'string') return pattern === name || members.includes(pattern)
    // Only a pattern with a `#` is tried on members, so that `/Logger$/` doesn't leave out `App#getLogger`.
    return (pattern.source.includes('#') ? [name, ...members] : [name]).some(
      (one) => one.search(pattern) >= 0,
    )
  })
}

/** A suggestion compares the name with each candidate, so none is made among more candidates than this. */
const MAX_CANDIDATES = 200

function suggestName(name: string, candidates: readonly string[]): string | undefined {
  return (candidates.length <= MAX_CANDIDATES && didYouMean(name, candidates)) || undefined
}

function holdsSignature({ text }: Entry): boolean {
  return isMeantAsSignature(text)
}

/** Groups the entries that are signatures by subject, and then by member. */
function groupByMember(
  all: readonly ContractRecords[],
  ignore: Ignored,
): Map<string, Map<string, MemberRecords>> {
  const subjects = new Map<string, Map<string, MemberRecords>>()
  const memberOf = ({ text }: Entry): MemberRecords => {
    const target = parseTarget(text)
    const members = getOrCreate(subjects, target.subject, () => new Map<string, MemberRecords>())
    return getOrCreate(members, printTarget(target), () => ({
      key: target.key,
      claims: [],
      stipulated: [],
      evidence: [],
      declared: [],
    }))
  }
  const isKept = ({ text }: Entry): boolean => !isIgnored(ignore, text)
  for (const { assumptions, evidence, declared, stipulated } of all) {
    for (const entry of assumptions.filter(isKept)) memberOf(entry).claims.push(entry)
    for (const entry of stipulated.filter(holdsSignature).filter(isKept))
      memberOf(entry).stipulated.push(entry)
    for (const entry of evidence) memberOf(entry).evidence.push(entry)
    for (const entry of declared.filter(holdsSignature).filter(isKept)) memberOf(entry).declared.push(entry)
  }
  return subjects
}

/** Whether two classes share the subject's name. Claims about a role name no class, since several may play it. */
function isOfSeveralClasses({ claims, evidence }: MemberRecords): boolean {
  const digest = claims.find((claim) => claim.class)?.class
  return digest !== undefined && [...claims, ...evidence].some((entry) => (entry.class ?? digest) !== digest)
}

/** Judges each stipulated text that is no signature, such as `GET /orders`. Only a `fulfills` can back one. */
function judgeFreeTexts(all: readonly ContractRecords[], ignore: Ignored): JudgedMember {
  const texts = (section: 'declared' | 'stipulated'): [string, Entry[]][] =>
    groupByText(all.flatMap((records) => records[section]).filter((entry) => !holdsSignature(entry)))
  const declared = new Map(texts('declared'))
  const candidates = [...declared.keys()]
  const claims = texts('stipulated')
    .filter(([text]) => !isIgnored(ignore, text))
    .map(([text, entries]): JudgedClaim => ({
      kind: 'claim',
      signature: text,
      outline: text,
      exact: undefined,
      entries,
      keys: { claim: abridgeKey(text), outcome: '' },
      isOutcomeVerified: false,
      ...(declared.has(text)
        ? { verdict: 'declared' }
        : { verdict: 'unverified', reason: 'member', hint: suggestName(text, candidates) }),
    }))
  return { subject: '', name: '', claims, endings: [], endingsInWords: [], declared, divergences: [] }
}

/**
 * A function fake's claims count only if its name is witnessed or declared. `wasWitnessed` says that this was so in the
 * baseline's run, so that removing the `witness` or the `fulfills` shows as drift. `alsoByClass` asks for each
 * member's `byClass`.
 */
export function judgeRecords(
  all: readonly ContractRecords[],
  ignore: Ignored,
  wasWitnessed: (member: string) => boolean,
  alsoByClass = false,
): JudgedRecords {
  const subjects = sortedByKey(groupByMember(all, ignore))
  const isSeen = ({ evidence }: MemberRecords): boolean => evidence.length > 0
  const seenSubjects = subjects
    .filter(([, byName]) => [...byName.values()].some(isSeen))
    .map(([name]) => name)
  const [ambiguous, unwitnessed] = [new Set<string>(), new Set<string>()]
  const members = subjects.flatMap(([subject, byName]) => {
    const seenKeys = [...byName.values()].filter(isSeen).map(({ key }) => key)
    return sortedByKey(byName).flatMap(([name, records]) => {
      const isWitnessed = seenKeys.length > 0 || records.declared.length > 0 || wasWitnessed(name)
      const claims = records.claims.filter(({ ifWitnessed }) => isWitnessed || !ifWitnessed)
      if (claims.length < records.claims.length) unwitnessed.add(subject)
      if (claims.length + records.stipulated.length + records.declared.length === 0) return []
      if (isOfSeveralClasses(records)) ambiguous.add(subject)
      const suggest = (): string | undefined =>
        seenKeys.length > 0 ? suggestName(records.key, seenKeys) : suggestName(subject, seenSubjects)
      const judge = (own: MemberRecords): JudgedMember => judgeMember(subject, name, own, suggest)
      const byClass = alsoByClass ? recordsByClass({ ...records, claims }) : undefined
      return [{ ...judge({ ...records, claims }), byClass: byClass && judge(byClass) }]
    })
  })
  return {
    members: [...members, judgeFreeTexts(all, ignore)].filter(({ claims }) => claims.length > 0),
    ambiguous: [...ambiguous],
    unwitnessed: [...unwitnessed],
  }
}
