// Runs a predicate, a schema, an equality tester or a runner's matcher once for each value of a call. A failure, a note
// and a negation each look at the call again, and must neither repeat the side effects of that code nor get another
// answer from it. So they are given the answers of the first look.
import { Map, WeakMap } from '../base/built-ins.js'
import { copiedFrom } from '../snapshots/copies.js'
import type { KeptAnswers, Matching } from '../state/call-types.js'
import { runState } from '../state/run-state.js'

/** A predicate may be tried on a million calls, so a test keeps only this many answers at a time. */
const MAX_ANSWERS = 10_000

/** The answers that are kept for this call and this list of expected arguments. */
function answersFor(matching: Matching): KeptAnswers {
  const { scopesOpened } = runState
  let kept = runState.keptAnswers
  if (kept?.scopesOpened !== scopesOpened || kept.count >= MAX_ANSWERS)
    kept = runState.keptAnswers = { scopesOpened, count: 0, byExpected: new WeakMap() }
  const byCall = kept.byExpected.get(matching.expected) ?? new WeakMap<object, KeptAnswers>()
  const answers = byCall.get(matching.call) ?? { firstLook: matching, byAsker: new Map() }
  kept.byExpected.set(matching.expected, byCall.set(matching.call, answers))
  return answers
}

/** Runs `ask`, and gives a function that ends in the same way and makes the same captures. */
function record({ captures }: Matching, ask: () => unknown): () => unknown {
  const before = captures.length
  try {
    const answer = ask()
    const taken = captures.splice(before)
    return () => {
      for (const capture of taken) runState.matching?.captures.push(capture)
      return answer
    }
  } catch (error) {
    return () => {
      throw error
    }
  }
}

/** Gives what `ask` says about a value of the call that is being compared. `asker` tells one question from another. */
export function askOnce<R>(asker: unknown, value: unknown, ask: () => R): R {
  const { matching, incomparables } = runState
  if (!matching) return ask()
  const { firstLook, byAsker } = answersFor(matching)
  const key = copiedFrom(value) ?? value
  const known = byAsker.get(asker)?.get(key)
  // A first look that meets a value again has found it in another place, as in `[1, 1]`, and asks again. The exception
  // is a missing field, about which `arg.oneOf` and `arg.allOf` ask both in `needsField` and in `test`.
  const isSecondLook = matching !== firstLook || incomparables.overlooked !== undefined || value === undefined
  // `expect.objectContaining({ command })` may answer differently while incomparable values are overlooked.
  const mayDiffer = incomparables.overlooked !== undefined && known?.metIncomparable
  if (known && isSecondLook && !mayDiffer) return known.replay() as R

  const metBefore = incomparables.met
  const replay = record(matching, ask)
  if (!incomparables.overlooked && runState.keptAnswers) {
    const answer = { replay, metIncomparable: incomparables.met > metBefore }
    byAsker.set(asker, (byAsker.get(asker) ?? new Map()).set(key, answer))
    runState.keptAnswers.count++
  }
  return replay() as R
}
