// What a team has agreed to, so that a later run can be told from it. It has no places: moving a test changes nothing.
import { byText } from '../../contracts/signatures/lists.js'
import { abridged } from './baseline-keys.js'
import { ANSWER, isInAnswer } from './gaps.js'
import type { JudgedClaim, JudgedMember } from './member.js'

/** So many of the real shapes at each place are enough to notice that one has changed. */
const MAX_SHAPES = 8

export interface AcceptedFinding {
  readonly claim: string
  readonly verdict: 'mismatched' | 'unverified'
  /** Of a mismatch: its outcome, and the arguments that are contradicted. */
  readonly stub?: string | undefined
  /** Of a mismatch: each place that differs, with the types that the real calls had there. */
  readonly real?: string | undefined
  /** Of a mismatch: hashes of the real shapes at those places. */
  readonly shapes?: readonly string[] | undefined
}

/** A claim or an outcome that real calls back, but for some places in it. */
export interface PartlyVerified {
  readonly claim: string
  readonly except: readonly string[]
}

export interface BaselineMember {
  /** Claims, without the member's name. */
  readonly verified: readonly string[]
  /** The outcomes that were verified, whatever became of their arguments. */
  readonly outcomes: readonly string[]
  readonly partly: readonly PartlyVerified[]
  readonly accepted: readonly AcceptedFinding[]
  /** The ways in which the real one ended. Empty if it was never seen to. */
  readonly endings: readonly string[]
}

/**
 * A baseline file's content, by member.
 *
 * @example
 * const baseline: Baseline = readBaseline('contracts.baseline.json')
 */
export type Baseline = ReadonlyMap<string, BaselineMember>

function distinct<T>(items: readonly T[]): T[] {
  const byJson = new Map(items.map((item) => [JSON.stringify(item), item]))
  return [...byJson].sort(([a], [b]) => byText(a, b)).map(([, item]) => item)
}

function firstOf(hashes: ReadonlySet<string>): string[] {
  const first: string[] = []
  for (const hash of hashes) if (first.push(hash) === MAX_SHAPES) break
  return first
}

/** A mismatch is the same one in each call that has these, whatever its other arguments. */
export function contradictedPartOf({ keys, exact, realSide }: JudgedClaim): string {
  return exact ? keys.claim : abridged([...(realSide?.passed ?? []), keys.outcome].filter(Boolean).join('; '))
}

/** A declaration that the evidence contradicts is accepted as the mismatch that it hides. */
function toAccept(judged: JudgedClaim): AcceptedFinding[] {
  const { verdict, realSide } = judged
  const { claim } = judged.keys
  if (!realSide) return verdict === 'unverified' ? [{ claim, verdict }] : []
  const shapes = distinct(realSide.shapes.flatMap(firstOf))
  return [{ claim, verdict: 'mismatched', stub: contradictedPartOf(judged), real: realSide.types, shapes }]
}

/** An empty collection backs any items. The first test that has some is no change, unless it contradicts them. */
export function isWhollyVerified({ verdict, unseenItems = [] }: JudgedClaim): boolean {
  return verdict === 'verified' && unseenItems.length === 0
}

function isOutcomeWhollyVerified({ isOutcomeVerified, unseenItems = [] }: JudgedClaim): boolean {
  return isOutcomeVerified && !unseenItems.some(isInAnswer)
}

function partsVerified({ verdict, keys, gaps, unseenItems = [] }: JudgedClaim): PartlyVerified[] {
  if (!gaps) return []
  const except = distinct([...gaps.map(({ place }) => place), ...unseenItems])
  const inAnswer = except.filter(isInAnswer)
  // An error has no fields in its key, so nothing would tell one of them from the next.
  const hasParts = keys.outcome.startsWith('=>') && inAnswer.length > 0 && !inAnswer.includes(ANSWER)
  return [
    ...(verdict === 'verified' && except.length > 0 ? [{ claim: keys.claim, except }] : []),
    ...(hasParts ? [{ claim: keys.outcome, except: inAnswer }] : []),
  ]
}

export function baselineOf(members: readonly JudgedMember[]): Baseline {
  return new Map(
    members.map(({ name, claims, endings }): [string, BaselineMember] => {
      return [
        name,
        {
          verified: distinct(claims.filter(isWhollyVerified).map(({ keys }) => keys.claim)),
          outcomes: distinct(claims.filter(isOutcomeWhollyVerified).map(({ keys }) => keys.outcome)),
          partly: distinct(claims.flatMap(partsVerified)),
          accepted: distinct(claims.flatMap(toAccept)),
          endings: endings.map((ending) => ending.name),
        },
      ]
    }),
  )
}
