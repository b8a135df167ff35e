// Finds the call or the stub that came closest to matching, and says where it differs.
import { Math, Set } from '../base/built-ins.js'
import { describeFault, resolveMatches } from '../equality/difference.js'
import type { Difference } from '../equality/faults.js'
import { lineageOf, printPath } from '../equality/path.js'
import { splitTail } from '../matchers/expected.js'
import { ruleOf } from '../quirks/asymmetric-matchers.js'
import { isObject } from '../reflection/reflection.js'
import { copiedFrom } from '../snapshots/copies.js'
import type { Call, Stub } from '../state/call-types.js'
import { isSmall, print } from '../text/print.js'
import { describeAnswers } from './answers.js'
import { argumentDifferences, whileMatching } from './match-arguments.js'
import { describePattern } from './pattern.js'

/** This many differences are enough to tell a near miss from a far one. */
const MAX_DIFFERENCES = 20

export interface Mismatch {
  readonly call: Call
  readonly expected: readonly unknown[]
  readonly differences: readonly [Difference, ...Difference[]]
}

function positionOf({ pair }: Difference): number {
  return lineageOf(pair)[0]?.step as number
}

/** Ranks mismatches. The closest has the fewest wrong arguments, then the latest first one, then the fewest faults. */
function distanceOf({ differences }: Mismatch): number {
  const positions = new Set(differences.map(positionOf))
  return positions.size * 1e6 - Math.min(...positions, 99) * 1e3 + differences.length
}

/** Says how the call differs from the expected arguments. The result is undefined if it matches. */
export function mismatchOf(call: Call, expected: readonly unknown[]): Mismatch | undefined {
  try {
    const [first, ...others] = argumentDifferences(call, expected, MAX_DIFFERENCES)
    return first && { call, expected, differences: [first, ...others] }
  } catch {
    // A matcher threw on a call that the verdict did not need it for. The report goes on without this mismatch.
    return undefined
  }
}

/** Gives the closest mismatch of all candidates. Of equally close ones, the first wins. */
export function closestOf<T>(
  candidates: readonly T[],
  mismatchFor: (candidate: T) => Mismatch | undefined,
): Mismatch | undefined {
  let closest: Mismatch | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const mismatch = mismatchFor(candidate)
    const distance = mismatch ? distanceOf(mismatch) : Infinity
    if (distance < least) [closest, least] = [mismatch, distance]
  }
  return closest
}

/** Describes the first difference, as in `argument 2, tags[0] is "a", expected "b"`. */
export function describeMismatch({ call, expected, differences: [difference] }: Mismatch): string {
  const position = positionOf(difference)
  const subject = `argument ${position + 1}`
  const { actual, expected: wanted } = difference.pair
  if (position >= call.snapshot.args.length) return `${subject} is missing, expected ${print(wanted)}`
  if (position >= expected.length || ruleOf(expected[0])?.spans)
    return `${subject} is ${print(actual)}, expected no such argument`
  const path = printPath(difference.pair)
  return `${subject}${path && `, ${path}`} ${whileMatching(call, expected, () => describeFault(difference))[0]}`
}

/** Explains a mismatch where the test expects the very object that was passed, but has changed it since the call. */
export function changedSinceNote({ differences }: Mismatch): string | undefined {
  const changed = differences.find(({ pair }) =>
    lineageOf(pair).some(({ actual, expected }) => isObject(expected) && copiedFrom(actual) === expected),
  )
  if (!changed) return undefined
  return (
    `Argument ${positionOf(changed) + 1} holds the very object that was passed, but it has changed since the call. ` +
    'Arguments are remembered as they were then. To compare by identity, use arg.same(object).'
  )
}

interface Diff {
  readonly actual: unknown
  readonly expected: unknown
}

function diffOfPlace(mismatch: Mismatch): Diff {
  const { pair } = mismatch.differences[0]
  const [actual, expected] = [print(pair.actual), print(pair.expected)]
  return { actual: actual === expected ? describeMismatch(mismatch) : actual, expected }
}

function diffOfArguments({ call, expected }: Mismatch): Diff {
  const { args } = call.snapshot
  const { listed, tail } = splitTail(expected)
  const filled = tail === 'rest' ? [...listed, ...args.slice(listed.length)] : listed
  const [resolved] = whileMatching(call, expected, () =>
    filled.map((value, index) => resolveMatches(args[index], value)),
  )
  return { actual: [...args], expected: resolved }
}

/** Gives the two sides for the runner's diff. For huge or unreadable arguments, these are only the parts that differ. */
export function diffOf(mismatch: Mismatch): Diff {
  try {
    if ([...mismatch.call.snapshot.args, ...mismatch.expected].every(isSmall))
      return diffOfArguments(mismatch)
  } catch {
    // A getter in the arguments threw, and would throw again in the runner's diff.
  }
  return diffOfPlace(mismatch)
}

export function describeStub(stub: Stub): string {
  return `${describePattern(stub)} ${describeAnswers(stub.answers)}${stub.isNext ? ` (once${stub.answers.length > 1 ? ' each' : ''})` : ''}`
}

/** Finds the stub whose arguments come closest to those of the call. */
export function nearestStub(
  call: Call,
  stubs: readonly Stub[],
): { stub: Stub; mismatch: Mismatch } | undefined {
  const mismatch = closestOf(stubs, ({ args }) => args && mismatchOf(call, args))
  const stub = mismatch && stubs.find(({ args }) => args === mismatch.expected)
  return stub && { stub, mismatch }
}
