// The content of a baseline, and how it is made from a run. It has no paths or lines, so moving a test changes nothing.
import { sortedByKey } from '../../contracts/signatures/lists.js'
import { abridgeKey, ANSWER, DECLARED, isInAnswer } from './baseline-keys.js'
import type { JudgedClaim, JudgedMember } from './member.js'

/** The baseline keeps this many of the real shapes at each place, which is enough to notice a change. */
const MAX_SHAPES = 8

/** A finding that the team has accepted. Only a mismatch has `stub`, `real` and `shapes`. */
export interface AcceptedFinding {
  readonly claim: string
  readonly verdict: 'mismatched' | 'unverified'
  /** The claim's outcome, and the arguments that are contradicted. */
  readonly stub?: string | undefined
  /** Each place that differs, with the types that the real calls had there. */
  readonly real?: string | undefined
  /** Hashes of the real shapes at those places. */
  readonly shapes?: readonly string[] | undefined
}

/** A claim or an outcome that real calls back, but for some places in it. */
export interface PartlyVerified {
  readonly claim: string
  readonly except: readonly string[]
}

export interface BaselineMember {
  /** The keys of the verified claims and, after `DECLARED`, of the declared ones. */
  readonly verified: readonly string[]
  /** The keys of the verified outcomes, also of claims whose arguments were not verified. */
  readonly outcomes: readonly string[]
  readonly partly: readonly PartlyVerified[]
  readonly accepted: readonly AcceptedFinding[]
  /** The ways in which the real member ended. The list is empty if the member was not witnessed. */
  readonly endings: readonly string[]
}

/**
 * A baseline file's content, by member.
 *
 * @example
 * const baseline: Baseline = readBaseline('contracts.baseline.json')
 */
export interface Baseline extends ReadonlyMap<string, BaselineMember> {
  /** Set for a file of version 1, which knows an Observable by its class and not by what it emits. */
  readonly knowsObservablesByClass?: boolean
}

function distinctSorted<T>(items: readonly T[]): T[] {
  return sortedByKey(new Map(items.map((item) => [JSON.stringify(item), item]))).map(([, item]) => item)
}

/** Takes the first hashes without copying the set, which is large and shared by all claims about its place. */
function takeFirstHashes(hashes: ReadonlySet<string>): string[] {
  const first: string[] = []
  for (const hash of hashes) if (first.push(hash) === MAX_SHAPES) break
  return first
}

/** The key of a mismatch: its contradicted arguments and its outcome. Calls with other arguments share that key. */
export function contradictedPartOf({ keys, exact, realSide }: JudgedClaim): string {
  return exact
    ? keys.claim
    : abridgeKey([...(realSide?.passed ?? []), keys.outcome].filter(Boolean).join('; '))
}

/** A declaration that the evidence contradicts is accepted as the mismatch that it hides. */
function findingsToAccept(judged: JudgedClaim): AcceptedFinding[] {
  const { verdict, realSide } = judged
  const { claim } = judged.keys
  if (!realSide) return verdict === 'unverified' ? [{ claim, verdict }] : []
  const shapes = distinctSorted(realSide.shapes.flatMap(takeFirstHashes))
  return [{ claim, verdict: 'mismatched', stub: contradictedPartOf(judged), real: realSide.types, shapes }]
}

/** Whether real calls back all of a claim. Items that only an empty collection backs may yet turn out to be untested. */
export function isWhollyVerified({ verdict, unseenItems = [] }: JudgedClaim): boolean {
  return verdict === 'verified' && unseenItems.length === 0
}

/** Whether only a `fulfills` backs a claim. One that hides a mismatch backs nothing, and the report asks to remove it. */
export function isBackedByDeclaration({ verdict, realSide }: JudgedClaim): boolean {
  return verdict === 'declared' && !realSide
}

function backedKeysOf(claim: JudgedClaim): string[] {
  if (isWhollyVerified(claim)) return [claim.keys.claim]
  return isBackedByDeclaration(claim) ? [DECLARED + claim.keys.claim] : []
}

/** Whether real calls or a `fulfills` spoke for the member when the baseline was written. */
export function hadBacking(member: BaselineMember | undefined): boolean {
  return member !== undefined && member.verified.length + member.partly.length + member.endings.length > 0
}

function isOutcomeWhollyVerified({ isOutcomeVerified, unseenItems = [] }: JudgedClaim): boolean {
  return isOutcomeVerified && !unseenItems.some(isInAnswer)
}

/** The baseline's entries for a claim, and for its outcome, that real calls back except at some places. */
function partsVerified({ verdict, keys, gaps, unseenItems = [] }: JudgedClaim): PartlyVerified[] {
  if (!gaps) return []
  const except = distinctSorted([...gaps.map(({ place }) => place), ...unseenItems])
  const inAnswer = except.filter(isInAnswer)
  // Only an answer has parts. An error's key has no fields, so errors with different fields would share an entry.
  const hasParts = keys.outcome.startsWith('=>') && inAnswer.length > 0 && !inAnswer.includes(ANSWER)
  return [
    ...(verdict === 'verified' && except.length > 0 ? [{ claim: keys.claim, except }] : []),
    ...(hasParts ? [{ claim: keys.outcome, except: inAnswer }] : []),
  ]
}

export function baselineOf(members: readonly JudgedMember[]): Baseline {
  return new Map(
    members.map(({ name, claims, endings }): [string, BaselineMember] => [
      name,
      {
        verified: distinctSorted(claims.flatMap(backedKeysOf)),
        outcomes: distinctSorted(claims.filter(isOutcomeWhollyVerified).map(({ keys }) => keys.outcome)),
        partly: distinctSorted(claims.flatMap(partsVerified)),
        accepted: distinctSorted(claims.flatMap(findingsToAccept)),
        endings: endings.map((ending) => ending.name),
      },
    ]),
  )
}
