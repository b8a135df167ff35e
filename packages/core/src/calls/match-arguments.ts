// Compares whole argument lists, where `arg.rest()`, `arg.none()` and omitted arguments have their meaning.
import { differencesIn } from '../equality/equality.js'
import type { Difference } from '../equality/faults.js'
import type { Pair } from '../equality/path.js'
import { quickEquals } from '../equality/quick-equality.js'
import { hasUserTesters } from '../equality/user-testers.js'
import { splitTail } from '../matchers/expected.js'
import { handOut } from '../snapshots/hand-out.js'
import type { Call, Capture } from '../state/call-types.js'
import { runState } from '../state/run-state.js'

const NO_CAPTURES: readonly Capture[] = []

/** The arguments that are not identical. The step of each pair is its position. */
function pairUp(actual: readonly unknown[], expected: readonly unknown[]): Pair[] {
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
export function whileMatching<R>(call: Call, work: () => R): readonly [R, readonly Capture[]] {
  const before = runState.matching
  const matching = (runState.matching = { call, captures: [] })
  try {
    return [work(), matching.captures]
  } finally {
    runState.matching = before
  }
}

/** Undefined where it takes the full equality. */
function quickVerdict(call: Call, expected: readonly unknown[]): boolean | undefined {
  let isCertain = true
  for (let position = 0; position < expected.length; position++) {
    const verdict = quickEquals(call.argumentAt(position), expected[position])
    if (verdict === false) return false
    isCertain &&= verdict === true
  }
  // Further arguments may be `undefined`, or be meant by `arg.rest()`.
  return isCertain && call.argumentCount <= expected.length ? true : undefined
}

function matchInFull(call: Call, expected: readonly unknown[]): readonly Capture[] | undefined {
  const pairs = pairUp(call.snapshot.args, expected)
  if (pairs.length === 0) return NO_CAPTURES
  const [differences, captures] = whileMatching(call, () => differencesIn(pairs, 1))
  return differences.length === 0 ? captures : undefined
}

/**
 * Undefined if the call does not match. Otherwise what captors would take, should `keepCaptures` be called.
 * A loop over many calls or stubs passes `withTesters`, to ask for it only once.
 */
export function matchArguments(
  call: Call,
  expected: readonly unknown[] | undefined,
  withTesters = hasUserTesters(),
): readonly Capture[] | undefined {
  if (!expected) return NO_CAPTURES
  const verdict = withTesters ? undefined : quickVerdict(call, expected)
  if (verdict === undefined) return matchInFull(call, expected)
  return verdict ? NO_CAPTURES : undefined
}

export function keepCaptures(call: Call, captures: readonly Capture[]): void {
  if (captures.length === 0) return
  for (const keep of new Set(captures.map((capture) => capture.keep))) {
    const values = captures.filter((capture) => capture.keep === keep).map(({ value }) => value)
    keep(call, handOut(call.snapshot, values))
  }
}

export function argumentDifferences(call: Call, expected: readonly unknown[], limit: number): Difference[] {
  return whileMatching(call, () => differencesIn(pairUp(call.snapshot.args, expected), limit))[0]
}
