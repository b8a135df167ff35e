// Compares whole argument lists, where `arg.rest()`, `arg.none()` and omitted arguments have their meaning.
import { Math, Object, Set } from '../base/built-ins.js'
import { differencesIn } from '../equality/equality.js'
import type { Difference } from '../equality/faults.js'
import type { Pair } from '../equality/path.js'
import { splitTail } from '../matchers/expected.js'
import { handOut } from '../snapshots/hand-out.js'
import type { Call, Capture } from '../state/call-types.js'
import { runState } from '../state/run-state.js'

/** Pairs the arguments by position, and leaves out those that are identical. The step of each pair is its position. */
function pairArguments(actual: readonly unknown[], expected: readonly unknown[]): Pair[] {
  const { listed, tail } = splitTail(expected)
  const length = tail === 'rest' ? listed.length : Math.max(listed.length, actual.length)
  const pairs: Pair[] = []
  for (let step = 0; step < length; step++) {
    const value = listed[step]
    if (!Object.is(actual[step], value)) pairs.push({ actual: actual[step], expected: value, step })
  }
  return pairs
}

/** Lets matchers see the call that they are part of, and gives what captors took meanwhile. */
export function whileMatching<R>(
  call: Call,
  expected: readonly unknown[],
  work: () => R,
): readonly [R, readonly Capture[]] {
  const before = runState.matching
  const matching = (runState.matching = { call, expected, captures: [] })
  try {
    return [work(), matching.captures]
  } finally {
    runState.matching = before
  }
}

/** Gives the first difference between the call and the expected arguments, or else what captors take from the call. */
export function compareArguments(
  call: Call,
  expected: readonly unknown[] | undefined,
): { difference?: Difference; captures?: readonly Capture[] } {
  const pairs = expected ? pairArguments(call.snapshot.args, expected) : []
  if (!expected || pairs.length === 0) return { captures: [] }
  const [[difference], captures] = whileMatching(call, expected, () => differencesIn(pairs, 1))
  return difference ? { difference } : { captures }
}

/** If the call matches, gives the values that captors take from it, for `keepCaptures`. Without a list, any call does. */
export function matchArguments(
  call: Call,
  expected: readonly unknown[] | undefined,
): readonly Capture[] | undefined {
  return compareArguments(call, expected).captures
}

/** Hands each captor the values that it took from a call that matched. */
export function keepCaptures(call: Call, captures: readonly Capture[]): void {
  for (const keep of new Set(captures.map((capture) => capture.keep))) {
    const values = captures.filter((capture) => capture.keep === keep).map(({ value }) => value)
    keep(call, handOut(call.snapshot, values))
  }
}

/** Gives up to `limit` places where the call differs from the expected arguments, for a report. */
export function argumentDifferences(call: Call, expected: readonly unknown[], limit: number): Difference[] {
  return whileMatching(call, expected, () =>
    differencesIn(pairArguments(call.snapshot.args, expected), limit),
  )[0]
}
