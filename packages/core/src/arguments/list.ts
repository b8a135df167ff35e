// Compares whole argument lists, where `arg.rest()`, `arg.none()` and omitted arguments have their meaning.
import { UsageError } from '../errors/errors.js'
import type { Call, Capture } from '../state/model.js'
import { isFakeValue, world } from '../state/world.js'
import { differencesIn, type Difference, type Pair } from '../values/equality.js'
import { enumerableKeys, isObjectLike, kindOf, ownValue } from '../values/kinds.js'
import { isMatcher, ruleOf, type Rule } from '../values/matcher.js'
import { hasUserTesters, quickEquals } from '../values/quick-equality.js'
import { handOut } from '../values/snapshot.js'

/** Marks the functions of `arg` with their names. */
export const FACTORY: unique symbol = Symbol.for('truefake.factory')

const NO_CAPTURES: readonly Capture[] = []

const NO_CHILDREN: readonly unknown[] = []

/** What the value holds that may be, or hold, a matcher. */
function childrenOf(value: object): readonly unknown[] {
  switch (kindOf(value)) {
    case 'map':
      return [...(value as Map<unknown, unknown>)].flat()
    case 'set':
      return [...(value as Set<unknown>)]
    case 'plain':
    case 'array':
    case 'instance':
    case 'error':
      return enumerableKeys(value).map((key) => ownValue(value, key))
    default:
      return NO_CHILDREN
  }
}

function contentsOf(value: object): { factory: unknown; children: readonly unknown[] } {
  try {
    if (typeof value === 'function') return { factory: ownValue(value, FACTORY), children: NO_CHILDREN }
    return { factory: undefined, children: childrenOf(value) }
  } catch {
    // A revoked proxy, or an impostor of a built-in. The comparison says so, if it has to look inside.
    return { factory: undefined, children: NO_CHILDREN }
  }
}

function refuseMisplaced(spans: 'rest' | 'none'): never {
  throw new UsageError(
    spans === 'rest'
      ? 'arg.rest() stands for the remaining arguments, so it must be the last argument. Inside an array or an object, use arg.including().'
      : 'arg.none() stands for a call without arguments, so it must be the only argument.',
  )
}

/** The expected values that stand for one argument each, and the `arg.rest()` or `arg.none()` after them. */
export function splitTail(args: readonly unknown[]): { listed: readonly unknown[]; tail: Rule['spans'] } {
  const tail = ruleOf(args.at(-1))?.spans
  return { listed: tail ? args.slice(0, -1) : args, tail }
}

function partsOfMatcher(matcher: object): readonly unknown[] {
  const rule = ruleOf(matcher)
  if (rule?.spans) refuseMisplaced(rule.spans)
  return rule?.parts ?? NO_CHILDREN
}

function partsOfLiteral(value: object): readonly unknown[] {
  if (isFakeValue(value)) return NO_CHILDREN
  const { factory, children } = contentsOf(value)
  if (typeof factory !== 'string') return children
  throw new UsageError(`arg.${factory} makes a matcher and is none itself. Call it: arg.${factory}(…).`)
}

/** Refuses a list that could never match, and tells whether it has a matcher at any depth. */
export function checkExpectedArguments(args: readonly unknown[]): { readonly hasMatcher: boolean } {
  if (!args.some(isObjectLike)) return { hasMatcher: false }
  const { listed, tail } = splitTail(args)
  if (tail === 'none' && args.length > 1) refuseMisplaced(tail)
  let hasMatcher = tail === 'rest'
  const values = listed.filter(isObjectLike)
  // Flat arguments, the usual ones, can have no cycle.
  let nested: Set<object> | undefined
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as object
    const isOne = isMatcher(value)
    hasMatcher ||= isOne
    for (const part of isOne ? partsOfMatcher(value) : partsOfLiteral(value)) {
      if (!isObjectLike(part) || nested?.has(part)) continue
      ;(nested ??= new Set()).add(part)
      values.push(part)
    }
  }
  return { hasMatcher }
}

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
  const before = world.matching
  const matching = (world.matching = { call, captures: [] })
  try {
    return [work(), matching.captures]
  } finally {
    world.matching = before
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
