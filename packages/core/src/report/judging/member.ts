// One member, judged: each of its claims, and the ways in which the real one ended.
import { append, byPlace, sortedByKey } from '../../contracts/signatures/lists.js'
import type { Assumption, Entry, Evidence } from '../../contracts/signatures/records.js'
import { printSignature, type Signature } from '../../contracts/signatures/signature.js'
import { keysOf } from './baseline-keys.js'
import { ClaimJudge, type Judgement } from './claim-judge.js'
import { nearestOf, type Nearest } from './describe-discrepancy.js'
import { describeEndings, waysToEnd, type WayToEnd } from './endings.js'
import type { Divergence } from './implementations.js'
import { outlineSignature } from './outline.js'
import { readSignature, withoutAnyAnswer } from './read-signature.js'
import type { SeenCall } from './shape-pool.js'

/** All that is said of one member. */
export interface MemberRecords {
  readonly key: string
  readonly claims: Assumption[]
  readonly stipulated: Entry[]
  readonly evidence: Evidence[]
  readonly declared: Entry[]
}

export interface JudgedClaim extends Judgement {
  /** A `declaration` is judged on its own only where the evidence contradicts it. */
  readonly kind: 'claim' | 'declaration'
  readonly signature: string
  readonly outline: string
  readonly exact: string | undefined
  /** The places at which it has items, and the real calls had only empty collections. */
  readonly unseenItems?: readonly string[] | undefined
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

/** In an order that doesn't depend on how the run was split. */
export function groupByText<E extends Entry>(entries: readonly E[]): [string, E[]][] {
  const groups = new Map<string, E[]>()
  for (const entry of entries) append(groups, entry.text, entry)
  for (const group of groups.values())
    group.sort((a, b) => byPlace(a.at, b.at) || byPlace(a.test ?? '', b.test ?? ''))
  return sortedByKey(groups)
}

function readAll<E extends Entry>(all: readonly E[]): { text: string; signature: Signature; entries: E[] }[] {
  return groupByText(all).map(([text, entries]) => ({ text, signature: readSignature(text), entries }))
}

/** Each exact stub is a claim of its own. */
function splitByValues(entries: readonly Assumption[]): Assumption[][] {
  const groups = new Map<string, Assumption[]>()
  for (const entry of entries) append(groups, entry.exact ? JSON.stringify(entry.exact) : '', entry)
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
  const call = calls[0] as SeenCall
  const nearest = nearestOf(
    call,
    `${call.entries[0]?.by ?? 'the real one'} now ${way.name}, and no stub does`,
  )
  return { ...way, isCovered, nearest, outline: outlineSignature(call.signature) }
}

export function judgeMember(
  subject: string,
  name: string,
  records: MemberRecords,
  suggest: () => string | undefined,
): JudgedMember {
  const [calls, declared] = [readAll(records.evidence), readAll(records.declared)]
  const claimed = [
    ...readAll(records.claims).map((claim) => ({ ...claim, judged: claim.signature })),
    ...readAll<Assumption>(records.stipulated).map((claim) => ({
      ...claim,
      judged: withoutAnyAnswer(claim.signature),
    })),
  ]
  const seen = new Set(calls.map(({ text }) => text))
  const judge = new ClaimJudge(
    subject,
    claimed.map(({ judged }) => judged),
    calls,
    declared.map(({ signature }) => signature),
  )
  const claims = claimed.flatMap(({ text, signature, judged, entries }) =>
    splitByValues(entries).map((group): JudgedClaim => {
      const judgement = judge.judge(judged, group[0]?.exact, seen.has(text))
      const hint = judgement.reason === 'member' ? suggest() : judgement.hint
      const unseenItems = judge.unseenItems(judged)
      return { kind: 'claim', ...describeClaim(signature, group), ...judgement, hint, unseenItems }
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
