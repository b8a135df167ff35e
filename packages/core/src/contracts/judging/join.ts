// Brings the claims and the evidence of all records together. It goes member by member, so that only one member's
// signatures are parsed at a time.
import { didYouMean } from '../../values/words.js'
import { append, byPlace, byText } from '../signatures/lists.js'
import { isMeantAsSignature, parseTarget } from '../signatures/parse.js'
import type { Assumption, ContractRecords, Entry, Evidence } from '../signatures/records.js'
import { printSignature, printTarget, type Signature } from '../signatures/signature.js'
import { abridged, keysOf, readSignature } from './claims.js'
import { describeEndings, waysToEnd, type WayToEnd } from './endings.js'
import { nearestOf, type Nearest } from './explain.js'
import { isIgnored, type Ignored } from './ignore.js'
import type { Divergence } from './implementations.js'
import { MemberJudge, type Judgement } from './member-judge.js'
import { outlineSignature } from './outline.js'
import { cached, type RealCall } from './shape-pool.js'

export interface JudgedClaim extends Judgement {
  /** A `declaration` is judged on its own only where the evidence contradicts it. */
  readonly kind: 'claim' | 'declaration'
  readonly signature: string
  readonly outline: string
  readonly exact: string | undefined
  /** Where it has items, and the real calls had only empty collections. */
  readonly unseenItems?: 'outcome' | 'arguments' | undefined
  readonly entries: readonly Entry[]
  /** What the baseline calls it, and its outcome. That is empty if it has none. */
  readonly keys: { readonly claim: string; readonly outcome: string }
}

export interface SeenEnding extends Omit<WayToEnd, 'calls'> {
  /** Whether a consumer's test has met it. */
  readonly isCovered: boolean
  readonly outline: string
  readonly nearest: Nearest
}

/** Free texts are judged as one member, whose subject and name are empty. */
export interface JudgedMember {
  readonly subject: string
  /** `Gateway#charge` */
  readonly name: string
  readonly claims: readonly JudgedClaim[]
  readonly endings: readonly SeenEnding[]
  /** The same for a reader, with each type of value. */
  readonly endingsInWords: readonly string[]
  /** Its declarations, by their signatures. */
  readonly declared: ReadonlyMap<string, readonly Entry[]>
  readonly divergences: readonly Divergence[]
}

export interface Joined {
  /** Those with claims, by subject and then by name. */
  readonly members: readonly JudgedMember[]
  /** The names that more than one class goes by. */
  readonly ambiguous: readonly string[]
  /** The names of function fakes that nothing witnesses. */
  readonly unwitnessed: readonly string[]
}

/** All that is said of one member. */
interface MemberRecords {
  readonly key: string
  readonly claims: Assumption[]
  readonly evidence: Evidence[]
  readonly declared: Entry[]
}

/** A suggestion costs a comparison with each candidate, so a crowd gets none. */
const MAX_CANDIDATES = 200

function nearAmong(name: string, candidates: readonly string[]): string | undefined {
  return (candidates.length <= MAX_CANDIDATES && didYouMean(name, candidates)) || undefined
}

function sorted<V>(map: ReadonlyMap<string, V>): [string, V][] {
  return [...map].sort(([a], [b]) => byText(a, b))
}

/** In an order that doesn't depend on how the run was split. */
function groupByText<E extends Entry>(entries: readonly E[]): [string, E[]][] {
  const groups = new Map<string, E[]>()
  for (const entry of entries) append(groups, entry.text, entry)
  for (const group of groups.values())
    group.sort((a, b) => byPlace(a.at, b.at) || byPlace(a.test ?? '', b.test ?? ''))
  return sorted(groups)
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
  const memberOf = ({ text }: Entry): MemberRecords => {
    const target = parseTarget(text)
    const members = cached(subjects, target.subject, () => new Map<string, MemberRecords>())
    return cached(members, printTarget(target), () => ({
      key: target.key,
      claims: [],
      evidence: [],
      declared: [],
    }))
  }
  const isKept = ({ text }: Entry): boolean => !isIgnored(ignore, text)
  for (const { assumptions, evidence, declared, stipulated } of all) {
    for (const entry of [...assumptions, ...stipulated.filter(isSignature)].filter(isKept))
      memberOf(entry).claims.push(entry)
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

/** Each exact stub is a claim of its own. */
function splitByValues(entries: readonly Assumption[]): Assumption[][] {
  const groups = new Map<string, Assumption[]>()
  for (const entry of entries) append(groups, JSON.stringify(entry.exact ?? ''), entry)
  return [...groups.values()]
}

function describeClaim(
  signature: Signature,
  entries: readonly Assumption[],
): Omit<JudgedClaim, 'kind' | keyof Judgement> {
  const exact = entries[0]?.exact?.call
  const keys = keysOf(signature, exact)
  return { signature: printSignature(signature), outline: outlineSignature(signature), exact, entries, keys }
}

function describeEnding({ calls, ...way }: WayToEnd, isCovered: boolean): SeenEnding {
  const call = calls[0] as RealCall
  const nearest = nearestOf(
    call,
    `${call.entries[0]?.by ?? 'the real one'} now ${way.name}, and no stub does`,
  )
  return { ...way, isCovered, nearest, outline: outlineSignature(call.signature) }
}

function judgeMember(
  subject: string,
  name: string,
  records: MemberRecords,
  suggest: () => string | undefined,
): JudgedMember {
  const read = <E extends Entry>(all: readonly E[]): { text: string; signature: Signature; entries: E[] }[] =>
    groupByText(all).map(([text, entries]) => ({ text, signature: readSignature(text), entries }))
  const [claimed, calls, declared] = [read(records.claims), read(records.evidence), read(records.declared)]
  const seen = new Set(calls.map(({ text }) => text))
  const signaturesOf = (all: readonly { signature: Signature }[]): Signature[] =>
    all.map(({ signature }) => signature)
  const judge = new MemberJudge(subject, signaturesOf(claimed), calls, signaturesOf(declared))
  const claims = claimed.flatMap(({ text, signature, entries }) =>
    splitByValues(entries).map((group): JudgedClaim => {
      const judgement = judge.judge(signature, group[0]?.exact, seen.has(text))
      const hint = judgement.reason === 'member' ? suggest() : judgement.hint
      return {
        kind: 'claim',
        ...describeClaim(signature, group),
        ...judgement,
        hint,
        unseenItems: judge.unseenItems(signature),
      }
    }),
  )
  const shown = new Set(claims.filter(({ realSide }) => realSide).map(({ signature }) => signature))
  const declarations = declared.flatMap(({ signature, entries }): JudgedClaim[] => {
    const judgement = shown.has(printSignature(signature)) ? undefined : judge.judgeDeclaration(signature)
    return judgement ? [{ kind: 'declaration', ...describeClaim(signature, entries), ...judgement }] : []
  })
  const hasConsumers = claims.length > 0
  return {
    subject,
    name,
    claims: [...claims, ...declarations],
    endings: hasConsumers ? waysToEnd(calls).map((way) => describeEnding(way, judge.isCovered(way))) : [],
    endingsInWords: describeEndings(calls),
    declared: new Map(declared.map(({ signature, entries }) => [printSignature(signature), entries])),
    divergences: hasConsumers ? judge.divergences : [],
  }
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
  const subjects = sorted(groupByMember(all, ignore))
  const isSeen = ({ evidence }: MemberRecords): boolean => evidence.length > 0
  const seenSubjects = subjects
    .filter(([, byName]) => [...byName.values()].some(isSeen))
    .map(([name]) => name)
  const [ambiguous, unwitnessed] = [new Set<string>(), new Set<string>()]
  const members = subjects.flatMap(([subject, byName]) => {
    const seenKeys = [...byName.values()].filter(isSeen).map(({ key }) => key)
    return sorted(byName).flatMap(([name, records]) => {
      const isWitnessed = seenKeys.length > 0 || records.declared.length > 0 || wasWitnessed(name)
      const claims = records.claims.filter(({ ifWitnessed }) => isWitnessed || !ifWitnessed)
      if (claims.length < records.claims.length) unwitnessed.add(subject)
      if (claims.length + records.declared.length === 0) return []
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
