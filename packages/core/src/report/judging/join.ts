// Brings the claims and the evidence of all records together. It goes member by member, so that only one member's
// signatures are parsed at a time.
import { sortedByKey } from '../../contracts/signatures/lists.js'
import { isMeantAsSignature, parseTarget } from '../../contracts/signatures/parse.js'
import type { ContractRecords, Entry } from '../../contracts/signatures/records.js'
import { printTarget } from '../../contracts/signatures/signature.js'
import { didYouMean } from '../../text/words.js'
import { abridged } from './baseline-keys.js'
import { isIgnored, type Ignored } from './ignore.js'
import {
  groupByText,
  judgeMember,
  type JudgedClaim,
  type JudgedMember,
  type MemberRecords,
} from './member.js'
import { cached } from './shape-pool.js'

export interface Joined {
  /** Those with claims, by subject and then by name. */
  readonly members: readonly JudgedMember[]
  /** The names that more than one class goes by. */
  readonly ambiguous: readonly string[]
  /** The names of function fakes that nothing witnesses. */
  readonly unwitnessed: readonly string[]
}

/** A suggestion costs a comparison with each candidate, so a crowd gets none. */
const MAX_CANDIDATES = 200

function nearAmong(name: string, candidates: readonly string[]): string | undefined {
  return (candidates.length <= MAX_CANDIDATES && didYouMean(name, candidates)) || undefined
}

function isSignature({ text }: Entry): boolean {
  return isMeantAsSignature(text)
}

/** By subject, then by member. */
function groupByMember(
  all: readonly ContractRecords[],
  ignore: Ignored,
): Map<string, Map<string, MemberRecords>> {
  const subjects = new Map<string, Map<string, MemberRecords>>()
  const byText = new Map<string, MemberRecords>()
  const memberOf = ({ text }: Entry): MemberRecords => cached(byText, text, () => memberIn(text))
  const memberIn = (text: string): MemberRecords => {
    const target = parseTarget(text)
    const members = cached(subjects, target.subject, () => new Map<string, MemberRecords>())
    return cached(members, printTarget(target), () => ({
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
    for (const entry of stipulated.filter(isSignature).filter(isKept)) memberOf(entry).stipulated.push(entry)
    for (const entry of evidence) memberOf(entry).evidence.push(entry)
    for (const entry of declared.filter(isSignature).filter(isKept)) memberOf(entry).declared.push(entry)
  }
  return subjects
}

/** The claims of a role or an interface name no class, and several may play it. */
function isOfSeveralClasses({ claims, evidence }: MemberRecords): boolean {
  const digest = claims.find((claim) => claim.class)?.class
  return digest !== undefined && [...claims, ...evidence].some((entry) => (entry.class ?? digest) !== digest)
}

function judgeFreeTexts(all: readonly ContractRecords[], ignore: Ignored): JudgedMember {
  const texts = (section: 'declared' | 'stipulated'): [string, Entry[]][] =>
    groupByText(all.flatMap((records) => records[section]).filter((entry) => !isSignature(entry)))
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
      keys: { claim: abridged(text), outcome: '' },
      isOutcomeVerified: false,
      ...(declared.has(text)
        ? { verdict: 'declared' }
        : { verdict: 'unverified', reason: 'member', hint: nearAmong(text, candidates) }),
    }))
  return { subject: '', name: '', claims, endings: [], endingsInWords: [], declared, divergences: [] }
}

/** `wasWitnessed` tells of a member that an earlier run saw, so that a function's claims outlast its `witness`. */
export function join(
  all: readonly ContractRecords[],
  ignore: Ignored,
  wasWitnessed: (member: string) => boolean,
): Joined {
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
        seenKeys.length > 0 ? nearAmong(records.key, seenKeys) : nearAmong(subject, seenSubjects)
      return [judgeMember(subject, name, { ...records, claims }, suggest)]
    })
  })
  return {
    members: [...members, judgeFreeTexts(all, ignore)].filter(({ claims }) => claims.length > 0),
    ambiguous: [...ambiguous],
    unwitnessed: [...unwitnessed],
  }
}
