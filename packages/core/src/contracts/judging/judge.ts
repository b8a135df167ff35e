// The verdict on one claim, from what is known of its member.
import { bestOf, compare, type Comparison, type Difference } from '../signatures/compare.js'
import { describeDifference } from '../signatures/describe-difference.js'
import type { Assumption, Evidence } from '../signatures/ledger.js'
import { isAtom } from '../signatures/shape.js'
import { printSignature, type Signature } from '../signatures/signature.js'
import type { Shelf } from './evidence-index.js'

export type Verdict = 'verified' | 'declared' | 'mismatched' | 'unverified'

export interface Judgement {
  readonly verdict: Verdict
  /** Of a mismatch. */
  readonly nearest?:
    { readonly signature: string; readonly at: string; readonly difference: string } | undefined
}

/** One signature, and all the evidence that has it. */
interface Seen {
  readonly signature: Signature
  readonly entries: readonly Evidence[]
}

interface Tried extends Comparison {
  readonly seen: Seen
}

const MAX_PATHS = 3

function tryAll(claim: Signature, candidates: readonly Seen[]): Tried[] {
  return candidates.map((seen) => Object.assign(compare(claim, seen.signature), { seen }))
}

function mismatch({ signature, entries }: Seen, difference: string): Judgement {
  return {
    verdict: 'mismatched',
    nearest: { signature: printSignature(signature), at: (entries[0] as Evidence).at, difference },
  }
}

/** Where the claim's values differ from those of the most similar call. Empty if one call had them all. */
function valuesUnseen(digests: Readonly<Record<string, string>>, fits: readonly Tried[]): string[] {
  let fewest = Object.keys(digests)
  for (const sample of fits.flatMap(({ seen }) => seen.entries.flatMap(({ samples }) => samples))) {
    const shown = new Set(sample.split(' '))
    const unseen = Object.keys(digests).filter((path) => !shown.has(digests[path] as string))
    if (unseen.length < fewest.length) fewest = unseen
  }
  return fewest
}

/** The evidence that speaks against the claim. An empty array stands for any, but not against items that were seen. */
function missesOf(shelf: Shelf<Seen>, claim: Signature, best: Tried | undefined): Tried[] {
  if (!best) return tryAll(claim, shelf.neighboursOf(claim))
  if (!best.isVacuous) return []
  return tryAll(claim, shelf.all).flatMap((tried) =>
    tried.inItems ? { ...tried, difference: tried.inItems } : [],
  )
}

export function judge(claim: Signature, exact: Assumption['exact'], shelf: Shelf<Seen>): Judgement {
  if (shelf.all.length === 0) return { verdict: 'unverified' }
  const fits = tryAll(claim, shelf.candidatesFor(claim)).filter(({ difference }) => !difference)
  const best = bestOf(fits)
  const nearest = bestOf(missesOf(shelf, claim, best))
  if (nearest) {
    const { seen, difference } = nearest
    const claimant = claim.ending ? 'the stub' : "the fake's call"
    return mismatch(seen, describeDifference(difference as Difference, claim, seen.signature, claimant))
  }
  const unseen = exact ? valuesUnseen(exact.digests, fits) : []
  if (unseen.length === 0) return { verdict: 'verified' }
  const more = unseen.length > MAX_PATHS ? ` and ${unseen.length - MAX_PATHS} more` : ''
  return mismatch(
    (best as Tried).seen,
    `the shapes fit, but the values differ at ${unseen.slice(0, MAX_PATHS).join(', ')}${more}`,
  )
}

export function isDeclared(claim: Signature, declared: readonly Signature[]): boolean {
  return declared.some((signature) => {
    // A declared `unknown` covers any answer.
    const isAnyAnswer =
      isAtom(signature.ending?.shape, 'unknown') && signature.ending?.kind === claim.ending?.kind
    return !compare(isAnyAnswer ? { ...claim, ending: undefined } : claim, signature).difference
  })
}
