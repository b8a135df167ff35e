// Gives each assumption its verdict, from the evidence of all ledgers.
import { didYouMean } from '../values/words.js'
import { bestOf, compare, type Comparison, type Difference } from './compare.js'
import { describeDifference } from './difference.js'
import type { Assumption, Evidence, Ledger } from './ledger.js'
import { isMeantAsSignature, parseSignature } from './parse.js'
import { byText } from './shape.js'
import { append, Shelf } from './shelf.js'
import { printSignature, printTarget, type Signature } from './signature.js'

export type Verdict = 'verified' | 'declared' | 'mismatched' | 'unverified'

export interface Finding {
  /** Empty for free text. */
  readonly subject: string
  /** As `fulfills` takes it. */
  readonly signature: string
  /** Of an `.exact()` stub: the call with its values. */
  readonly exact?: string | undefined
  readonly verdict: Verdict
  /** The `file:line` of each stub that makes this claim. */
  readonly places: readonly string[]
  /** Of a mismatch. */
  readonly nearest?:
    { readonly signature: string; readonly at: string; readonly difference: string } | undefined
  /** Of an unverified claim: a near name that was seen. */
  readonly hint?: string | undefined
}

export interface Joined {
  /** By subject, then by signature. */
  readonly findings: readonly Finding[]
  /** The names that more than one class goes by. */
  readonly ambiguous: readonly string[]
}

interface Seen {
  readonly signature: Signature
  readonly entries: readonly Evidence[]
}

type Judgement = Pick<Finding, 'verdict' | 'nearest' | 'hint'>
type Tried = Comparison & { readonly seen: Seen }

/** Suggestions cost a comparison with each candidate, so a crowd gets none. */
const MAX_CANDIDATES = 200

function nearAmong(name: string, candidates: ReadonlySet<string> | undefined): string | undefined {
  return (candidates && candidates.size <= MAX_CANDIDATES && didYouMean(name, candidates)) || undefined
}

function tryAll(claim: Signature, candidates: readonly Seen[]): Tried[] {
  return candidates.map((seen) => ({ ...compare(claim, seen.signature), seen }))
}

/** The places at which the claim's values differ from those of the most similar call that fits it. */
function valuesUnseen(digests: Readonly<Record<string, string>>, fits: readonly Tried[]): string[] {
  let fewest = Object.keys(digests)
  for (const sample of fits.flatMap(({ seen }) => seen.entries.flatMap(({ samples }) => samples))) {
    const shown = new Set(sample.split(' '))
    const unseen = Object.keys(digests).filter((path) => !shown.has(digests[path] as string))
    if (unseen.length < fewest.length) fewest = unseen
  }
  return fewest
}

function mismatch({ signature, entries }: Seen, difference: string): Judgement {
  return {
    verdict: 'mismatched',
    nearest: { signature: printSignature(signature), at: entries[0]?.at ?? '', difference },
  }
}

/** Signatures by their member. */
function shelve(entries: ReadonlyMap<string, readonly Evidence[]>): Map<string, Shelf<Seen>> {
  const shelves = new Map<string, Shelf<Seen>>()
  for (const [text, same] of entries) {
    const signature = parseSignature(text)
    const target = printTarget(signature)
    const shelf = shelves.get(target) ?? new Shelf()
    shelf.all.push({ signature, entries: same })
    shelves.set(target, shelf)
  }
  return shelves
}

function judgeBy(shelf: Shelf<Seen>, claim: Signature, exact: Assumption['exact']): Judgement {
  const fits = tryAll(claim, shelf.candidatesFor(claim)).filter(({ difference }) => !difference)
  const best = bestOf(fits)
  // An empty array stands for any, but not against what the items were seen to be.
  const misses = !best
    ? tryAll(claim, shelf.neighboursOf(claim))
    : best.isVacuous
      ? tryAll(claim, shelf.all).filter(({ isInItems, difference }) => isInItems && isInAnswer(difference))
      : []
  const nearest = bestOf(misses)
  if (nearest) {
    const { seen, difference } = nearest
    return mismatch(
      seen,
      describeDifference(
        difference as Difference,
        claim,
        seen.signature,
        claim.ending ? 'the stub' : "the fake's call",
      ),
    )
  }
  const unseen = exact ? valuesUnseen(exact.digests, fits) : []
  if (unseen.length === 0) return { verdict: 'verified' }
  const more = unseen.length > 3 ? ` and ${unseen.length - 3} more` : ''
  return mismatch(
    (best as Tried).seen,
    `the shapes fit, but the values differ at ${unseen.slice(0, 3).join(', ')}${more}`,
  )
}

function isInAnswer(difference: Difference | undefined): boolean {
  return difference?.kind === 'shape' && difference.argument === undefined
}

function groupByText<E extends { readonly text: string }>(
  lists: readonly (readonly E[])[],
): Map<string, E[]> {
  const groups = new Map<string, E[]>()
  for (const list of lists) for (const entry of list) append(groups, entry.text, entry)
  return groups
}

class Court {
  /** For each subject, the outlines of the classes that go by its name. */
  readonly outlines = new Map<string, Set<string>>()
  readonly #evidence: Map<string, Evidence[]>
  readonly #witnessed: Map<string, Shelf<Seen>>
  readonly #declared: Map<string, Shelf<Seen>>
  readonly #texts = new Set<string>()
  readonly #members = new Map<string, Set<string>>()
  #subjects: Set<string> | undefined

  constructor(ledgers: readonly Ledger[]) {
    this.#evidence = groupByText(ledgers.map(({ evidence }) => evidence))
    this.#witnessed = shelve(this.#evidence)
    const declared = groupByText(
      ledgers.map((ledger) => ledger.declared.map((entry) => ({ ...entry, samples: [] }))),
    )
    for (const text of declared.keys()) {
      this.#texts.add(text)
      if (!isMeantAsSignature(text)) declared.delete(text)
    }
    this.#declared = shelve(declared)
    for (const { all } of this.#witnessed.values()) {
      for (const { signature, entries } of all) this.noteClasses(signature.subject, entries)
      const { subject, key } = (all[0] as Seen).signature
      addTo(this.#members, subject, key)
    }
  }

  noteClasses(subject: string, entries: readonly Assumption[]): void {
    for (const { class: outline } of entries) if (outline) addTo(this.outlines, subject, outline)
  }

  judgeText(text: string): Judgement {
    return this.#texts.has(text)
      ? { verdict: 'declared' }
      : { verdict: 'unverified', hint: nearAmong(text, this.#texts) }
  }

  judge(text: string, claim: Signature, brief: string, exact: Assumption['exact']): Judgement {
    if (!exact && this.#evidence.has(text)) return { verdict: 'verified' }
    const target = printTarget(claim)
    const shelf = this.#witnessed.get(target)
    const judgement = shelf && judgeBy(shelf, claim, exact)
    if (judgement?.verdict === 'verified') return judgement
    const declarations = this.#declared.get(target)?.candidatesFor(claim) ?? []
    if (this.#texts.has(brief) || tryAll(claim, declarations).some(({ difference }) => !difference))
      return { verdict: 'declared' }
    const members = this.#members.get(claim.subject)
    this.#subjects ??= new Set(this.#members.keys())
    return (
      judgement ?? {
        verdict: 'unverified',
        hint: members ? nearAmong(claim.key, members) : nearAmong(claim.subject, this.#subjects),
      }
    )
  }
}

function addTo(sets: Map<string, Set<string>>, key: string, value: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(value))
}

/** `a.ts:9` comes before `a.ts:10`. */
function byPlace(a: string, b: string): number {
  const [fileA, fileB] = [a, b].map((place) => place.replace(/\d+$/, '')) as [string, string]
  return byText(fileA, fileB) || a.length - b.length || byText(a, b)
}

/** Claims that differ only in what the report leaves out become one finding. */
function merge(findings: Finding[]): Finding[] {
  const order = (a: Finding, b: Finding): number =>
    byText(a.subject, b.subject) ||
    byText(a.signature, b.signature) ||
    byText(a.exact ?? '', b.exact ?? '') ||
    byText(a.verdict, b.verdict)
  const merged: Finding[] = []
  for (const finding of findings.sort(order)) {
    const last = merged.at(-1)
    if (last && order(last, finding) === 0)
      merged[merged.length - 1] = { ...last, places: [...last.places, ...finding.places] }
    else merged.push(finding)
  }
  return merged.map((finding) =>
    finding.places.length > 1 ? { ...finding, places: [...new Set(finding.places)].sort(byPlace) } : finding,
  )
}

export function isIgnored(ignore: readonly (string | RegExp)[], name: string): boolean {
  return ignore.some((pattern) =>
    typeof pattern === 'string' ? pattern === name : name.search(pattern) >= 0,
  )
}

/** `ignore` lists subjects, and free texts, to leave out. */
export function join(ledgers: readonly Ledger[], ignore: readonly (string | RegExp)[] = []): Joined {
  const court = new Court(ledgers)
  const findings: Finding[] = []
  const claims = groupByText<Assumption>(
    ledgers.flatMap(({ assumptions, stipulated }) => [assumptions, stipulated]),
  )
  const freeTexts = new Set(
    ledgers
      .flatMap(({ stipulated }) => stipulated.map(({ text }) => text))
      .filter((text) => !isMeantAsSignature(text)),
  )
  for (const [text, entries] of claims) {
    const claim = freeTexts.has(text) ? undefined : parseSignature(text)
    if (isIgnored(ignore, claim?.subject ?? text)) continue
    if (!claim) {
      findings.push({
        subject: '',
        signature: text,
        places: entries.map(({ at }) => at),
        ...court.judgeText(text),
      })
      continue
    }
    const { subject } = claim
    const signature = printSignature(claim)
    court.noteClasses(subject, entries)
    const loose = entries.filter(({ exact }) => !exact)
    for (const group of [loose, ...entries.filter(({ exact }) => exact).map((entry) => [entry])]) {
      if (!group[0]) continue
      const { exact } = group[0]
      const { verdict, nearest, hint } = court.judge(text, claim, signature, exact)
      findings.push({
        subject,
        signature,
        exact: exact?.call,
        verdict,
        places: group.map(({ at }) => at),
        nearest,
        hint,
      })
    }
  }
  const claimed = new Set(findings.map(({ subject }) => subject))
  const ambiguous = [...court.outlines].filter(
    ([subject, outlines]) => outlines.size > 1 && claimed.has(subject),
  )
  return { findings: merge(findings), ambiguous: ambiguous.map(([subject]) => subject).sort(byText) }
}
