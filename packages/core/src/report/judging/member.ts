// Judges one member: each claim about it, and the ways in which the real member ended.
import { byPlace, groupByKey, sortedByKey } from '../../contracts/signatures/lists.js'
import type { Assumption, Entry, Evidence, ExactCall } from '../../contracts/signatures/records.js'
import { printSignature, type Signature } from '../../contracts/signatures/signature.js'
import { baselineKeysOf } from './baseline-keys.js'
import { ClaimJudge, type Judgement } from './claim-judge.js'
import { nearestOf, type Nearest } from './discrepancy.js'
import { describeEndings, waysToEnd, type WayToEnd } from './endings.js'
import type { Divergence } from './implementations.js'
import { outlineSignature } from './outline.js'
import { readSignature, withoutAnyAnswer } from './read-signature.js'
import type { SeenCall } from './shape-pool.js'

/** All the entries of the contract files that are about one member. */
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
  /** The places where the claim has items, and the real calls had only empty collections. */
  readonly unseenItems?: readonly string[] | undefined
  readonly entries: readonly Entry[]
  /** The baseline's keys for the claim and for its outcome. `outcome` is empty if only arguments are claimed. */
  readonly keys: { readonly claim: string; readonly outcome: string }
}

export interface SeenEnding extends Omit<WayToEnd, 'calls'> {
  /** Whether some stub ends in this way. */
  readonly isCovered: boolean
  readonly outline: string
  readonly nearest: Nearest
}

/** Free texts are judged as one member, whose subject and name are empty. */
export interface JudgedMember {
  readonly subject: string
  /** The subject and the member, as in `Gateway#charge`. */
  readonly name: string
  readonly claims: readonly JudgedClaim[]
  readonly endings: readonly SeenEnding[]
  /** The endings as the report lists them, with the type of each value. */
  readonly endingsInWords: readonly string[]
  /** The member's `fulfills` declarations, by signature. */
  readonly declared: ReadonlyMap<string, readonly Entry[]>
  readonly divergences: readonly Divergence[]
  /** The member as judged without what Observables emitted. It is set only for a baseline of version 1. */
  readonly byClass?: JudgedMember | undefined
}

/** Groups entries by their text, in an order that doesn't depend on how the run was split. */
export function groupByText<E extends Entry>(entries: readonly E[]): [string, E[]][] {
  const groups = groupByKey(entries, ({ text }) => text)
  for (const group of groups.values())
    group.sort((a, b) => byPlace(a.at, b.at) || byPlace(a.test ?? '', b.test ?? ''))
  return sortedByKey(groups)
}

function parseEntries<E extends Entry>(
  all: readonly E[],
): { text: string; signature: Signature; entries: E[] }[] {
  return groupByText(all).map(([text, entries]) => ({ text, signature: readSignature(text), entries }))
}

/** The values that an `.exact()` stub claims. Those of an Observable are the ones that it emitted. */
function exactCallIn([first]: readonly Assumption[]): ExactCall | undefined {
  return first?.exact?.emission ?? first?.exact
}

/** Splits the entries of one signature, since each `.exact()` stub with other values is a claim of its own. */
function splitByValues(entries: readonly Assumption[]): Assumption[][] {
  return [...groupByKey(entries, ({ exact }) => JSON.stringify(exact)).values()]
}

function identifyClaim(
  signature: Signature,
  entries: readonly Assumption[],
): Omit<JudgedClaim, 'kind' | keyof Judgement> {
  const exact = exactCallIn(entries)?.call
  const keys = baselineKeysOf(signature, exact)
  return { signature: printSignature(signature), outline: outlineSignature(signature), exact, entries, keys }
}

function toSeenEnding({ calls, ...way }: WayToEnd, isCovered: boolean): SeenEnding {
  const call = calls[0] as SeenCall
  const nearest = nearestOf(
    call,
    `${call.entries[0]?.by ?? 'the real one'} now ${way.name}, and no stub does`,
  )
  return { ...way, isCovered, nearest, outline: outlineSignature(call.signature) }
}

/** `suggest` gives the hint for a member that was never witnessed: a similar name that was. */
export function judgeMember(
  subject: string,
  name: string,
  records: MemberRecords,
  suggest: () => string | undefined,
): JudgedMember {
  const [calls, declared] = [parseEntries(records.evidence), parseEntries(records.declared)]
  const claimed = [
    ...parseEntries(records.claims).map((claim) => ({ ...claim, judged: claim.signature })),
    ...parseEntries<Assumption>(records.stipulated).map((claim) => ({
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
      const judgement = judge.judge(judged, exactCallIn(group), seen.has(text))
      const hint = judgement.reason === 'member' ? suggest() : judgement.hint
      const unseenItems = judge.unseenItems(judged)
      return { kind: 'claim', ...identifyClaim(signature, group), ...judgement, hint, unseenItems }
    }),
  )
  // A contradicted declaration is listed only if no contradicted claim has the same signature.
  const shown = new Set(claims.filter(({ realSide }) => realSide).map(({ signature }) => signature))
  const declarations = declared.flatMap(({ signature, entries }): JudgedClaim[] => {
    const judgement = shown.has(printSignature(signature)) ? undefined : judge.judgeDeclaration(signature)
    return judgement ? [{ kind: 'declaration', ...identifyClaim(signature, entries), ...judgement }] : []
  })
  const hasConsumers = claims.length > 0
  return {
    subject,
    name,
    claims: [...claims, ...declarations],
    endings: hasConsumers ? waysToEnd(calls).map((way) => toSeenEnding(way, judge.isCovered(way))) : [],
    endingsInWords: describeEndings(calls),
    declared: new Map(declared.map(({ signature, entries }) => [printSignature(signature), entries])),
    divergences: hasConsumers ? judge.divergences : [],
  }
}
