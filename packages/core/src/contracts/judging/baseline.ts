// What a team has agreed to, so that a later run can be told from it. It has no places: moving a test changes nothing.
import { byText } from '../signatures/lists.js'
import type { JudgedClaim, JudgedMember } from './member.js'

/** So many of the real shapes at each place are enough to notice that one has changed. */
const MAX_SHAPES = 8

export interface AcceptedFinding {
  readonly claim: string
  readonly verdict: 'mismatched' | 'unverified'
  /** Of a mismatch: each place that differs, with the types that the real calls had there. */
  readonly real?: string | undefined
  /** Of a mismatch: hashes of the real shapes at those places. */
  readonly shapes?: readonly string[] | undefined
}

export interface BaselineMember {
  /** Claims, without the member's name. */
  readonly verified: readonly string[]
  /** The outcomes that were verified, whatever became of their arguments. */
  readonly outcomes: readonly string[]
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

/** A declaration that the evidence contradicts is accepted as the mismatch that it hides. */
function toAccept({ verdict, realSide, keys: { claim } }: JudgedClaim): AcceptedFinding[] {
  if (!realSide) return verdict === 'unverified' ? [{ claim, verdict }] : []
  return [
    {
      claim,
      verdict: 'mismatched',
      real: realSide.types,
      shapes: distinct(realSide.shapes.flatMap(firstOf)),
    },
  ]
}

/** An empty collection backs any items. The first test that has some is no change, unless it contradicts them. */
export function isWorthGuarding({ verdict, unseenItems }: JudgedClaim): boolean {
  return verdict === 'verified' && !unseenItems
}

export function baselineOf(members: readonly JudgedMember[]): Baseline {
  return new Map(
    members.map(({ name, claims, endings }): [string, BaselineMember] => {
      const verified = claims.filter(isWorthGuarding)
      const backed = claims.filter(
        ({ isOutcomeVerified, unseenItems }) => isOutcomeVerified && unseenItems !== 'outcome',
      )
      return [
        name,
        {
          verified: distinct(verified.map(({ keys }) => keys.claim)),
          outcomes: distinct(backed.map(({ keys }) => keys.outcome)),
          accepted: distinct(claims.flatMap(toAccept)),
          endings: endings.map((ending) => ending.name),
        },
      ]
    }),
  )
}
