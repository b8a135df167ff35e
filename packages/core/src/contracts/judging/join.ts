// Gives each assumption its verdict, from the evidence of all ledgers. It goes member by member, so that only one
// member's signatures are parsed at a time.
import { didYouMean } from '../../values/words.js'
import type { Assumption, Entry, Evidence, Ledger } from '../signatures/ledger.js'
import { append, byText } from '../signatures/lists.js'
import { isMeantAsSignature, parseSignature, parseTarget } from '../signatures/parse.js'
import { printSignature, printTarget } from '../signatures/signature.js'
import { Shelf } from './evidence-index.js'
import { isDeclared, judge, type Judgement } from './judge.js'

export interface Finding extends Judgement {
  /** Empty for free text. */
  readonly subject: string
  /** As `fulfills` takes it. */
  readonly signature: string
  /** Of an `.exact()` stub: the call with its values. */
  readonly exact?: string | undefined
  /** The `file:line` of each stub that makes this claim. */
  readonly places: readonly string[]
  /** Of an unverified claim: a near name that was seen. */
  readonly hint?: string | undefined
}

export interface Joined {
  /** By subject, then by signature. Free texts come last. */
  readonly findings: readonly Finding[]
  /** The names that more than one class goes by. */
  readonly ambiguous: readonly string[]
}

/** All that is said of one member. */
interface Dossier {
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

function groupByText<E extends Entry>(entries: readonly E[]): Map<string, E[]> {
  const groups = new Map<string, E[]>()
  for (const entry of entries) append(groups, entry.text, entry)
  return groups
}

/** By subject, then by member. */
function dossiersOf(ledgers: readonly Ledger[]): Map<string, Map<string, Dossier>> {
  const subjects = new Map<string, Map<string, Dossier>>()
  const dossierOf = ({ text }: Entry): Dossier => {
    const target = parseTarget(text)
    const [members, name] = [subjects.get(target.subject) ?? new Map<string, Dossier>(), printTarget(target)]
    const dossier = members.get(name) ?? { key: target.key, claims: [], evidence: [], declared: [] }
    subjects.set(target.subject, members.set(name, dossier))
    return dossier
  }
  for (const { assumptions, evidence, declared, stipulated } of ledgers) {
    for (const entry of [...assumptions, ...stipulated.filter(isSignature)])
      dossierOf(entry).claims.push(entry)
    for (const entry of evidence) dossierOf(entry).evidence.push(entry)
    for (const entry of declared.filter(isSignature)) dossierOf(entry).declared.push(entry)
  }
  return subjects
}

/** The claims of a role or an interface name no class, and several may play it. */
function isOfSeveralClasses({ claims, evidence }: Dossier): boolean {
  const outline = claims.find((claim) => claim.class)?.class
  return (
    outline !== undefined && [...claims, ...evidence].some((entry) => (entry.class ?? outline) !== outline)
  )
}

function isSignature({ text }: Entry): boolean {
  return isMeantAsSignature(text)
}

function findingsOf(subject: string, dossier: Dossier, hint: () => string | undefined): Finding[] {
  const evidence = groupByText(dossier.evidence)
  const witnessed = new Shelf(
    [...evidence].map(([text, entries]) => ({ signature: parseSignature(text), entries })),
  )
  const declared = dossier.declared.map(({ text }) => parseSignature(text))
  const pasted = new Set(dossier.declared.map(({ text }) => text))
  const findings: Finding[] = []
  for (const [text, entries] of groupByText(dossier.claims)) {
    const claim = parseSignature(text)
    const signature = printSignature(claim)
    // Each exact stub is a claim of its own.
    for (const group of [
      entries.filter(({ exact }) => !exact),
      ...entries.filter(({ exact }) => exact).map((entry) => [entry]),
    ]) {
      if (!group[0]) continue
      const { exact } = group[0]
      let judgement: Judgement =
        !exact && evidence.has(text) ? { verdict: 'verified' } : judge(claim, exact, witnessed)
      if (judgement.verdict !== 'verified' && (pasted.has(signature) || isDeclared(claim, declared)))
        judgement = { verdict: 'declared' }
      const { verdict, nearest } = judgement
      const places = group.map(({ at }) => at)
      findings.push({
        subject,
        signature,
        exact: exact?.call,
        verdict,
        places,
        nearest,
        hint: verdict === 'unverified' ? hint() : undefined,
      })
    }
  }
  return findings
}

function findingsOfTexts(ledgers: readonly Ledger[]): Finding[] {
  const texts = (section: 'declared' | 'stipulated'): Map<string, Entry[]> =>
    groupByText(ledgers.flatMap((ledger) => ledger[section]).filter((entry) => !isSignature(entry)))
  const declared = texts('declared')
  const candidates = [...declared.keys()]
  return [...texts('stipulated')].map(([signature, entries]) => ({
    subject: '',
    signature,
    verdict: declared.has(signature) ? 'declared' : 'unverified',
    places: entries.map(({ at }) => at),
    hint: declared.has(signature) ? undefined : nearAmong(signature, candidates),
  }))
}

/** `a.ts:9` comes before `a.ts:10`. */
function byPlace(a: string, b: string): number {
  const [fileA, fileB] = [a, b].map((place) => place.replace(/\d{1,9}$/, '')) as [string, string]
  return byText(fileA, fileB) || a.length - b.length || byText(a, b)
}

function byClaim(a: Finding, b: Finding): number {
  return (
    byText(a.signature, b.signature) || byText(a.exact ?? '', b.exact ?? '') || byText(a.verdict, b.verdict)
  )
}

/** Sorts one subject's findings. Those that differ only in what the report leaves out become one. */
function merged(findings: Finding[]): Finding[] {
  const groups: Finding[][] = []
  for (const finding of findings.sort(byClaim)) {
    const last = groups.at(-1)
    if (last && byClaim(last[0] as Finding, finding) === 0) last.push(finding)
    else groups.push([finding])
  }
  return groups.map((group) => ({
    ...(group[0] as Finding),
    places: [...new Set(group.flatMap(({ places }) => places))].sort(byPlace),
  }))
}

export function isIgnored(ignore: readonly (string | RegExp)[], name: string): boolean {
  return ignore.some((pattern) =>
    typeof pattern === 'string' ? pattern === name : name.search(pattern) >= 0,
  )
}

/** `ignore` lists subjects, and free texts, to leave out. */
export function join(ledgers: readonly Ledger[], ignore: readonly (string | RegExp)[]): Joined {
  const subjects = [...dossiersOf(ledgers)].map(([subject, members]) => ({
    subject,
    dossiers: [...members.values()],
  }))
  const isSeen = ({ evidence }: Dossier): boolean => evidence.length > 0
  const seenSubjects = subjects.filter(({ dossiers }) => dossiers.some(isSeen)).map(({ subject }) => subject)
  const ambiguous: string[] = []
  const findings = subjects
    .filter(({ subject }) => !isIgnored(ignore, subject))
    .sort((a, b) => byText(a.subject, b.subject))
    .flatMap(({ subject, dossiers }) => {
      const claimed = dossiers.filter(({ claims }) => claims.length > 0)
      if (claimed.some(isOfSeveralClasses)) ambiguous.push(subject)
      const seenKeys = dossiers.filter(isSeen).map(({ key }) => key)
      const hintFor = ({ key }: Dossier): string | undefined =>
        seenKeys.length > 0 ? nearAmong(key, seenKeys) : nearAmong(subject, seenSubjects)
      return merged(claimed.flatMap((dossier) => findingsOf(subject, dossier, () => hintFor(dossier))))
    })
  const texts = merged(findingsOfTexts(ledgers).filter(({ signature }) => !isIgnored(ignore, signature)))
  return { findings: findings.concat(texts), ambiguous }
}
