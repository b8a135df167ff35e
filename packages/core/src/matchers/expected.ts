// Checks a list of expected arguments where the test writes it, before any call is compared with it.
import { Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isMatcher, ruleOf, type MatcherRule } from '../quirks/asymmetric-matchers.js'
import { enumerableKeys, isObjectLike, ownValue } from '../reflection/reflection.js'
import { isFakeValue, kindOfReal } from '../state/fake-mark.js'

/** Marks the functions of `arg` with their names. */
export const FACTORY: unique symbol = Symbol.for('truefake.factory')

/** A proxy can make a value endless. A comparison stops at this many objects too, so no matcher beyond them can match. */
const MAX_OBJECTS = 2_000_000

function refuseMisplaced(spans: 'rest' | 'none'): never {
  throw new UsageError(
    spans === 'rest'
      ? 'arg.rest() stands for the remaining arguments, so it must be the last argument. Inside an array or an object, use arg.including().'
      : 'arg.none() stands for a call without arguments, so it must be the only argument.',
  )
}

/** Splits a list into the values that stand for one argument each, and the `arg.rest()` or `arg.none()` after them. */
export function splitTail(args: readonly unknown[]): {
  listed: readonly unknown[]
  tail: MatcherRule['spans']
} {
  const tail = ruleOf(args.at(-1))?.spans
  return { listed: tail ? args.slice(0, -1) : args, tail }
}

/** The values within a matcher. The two matchers that stand for a stretch of arguments can't be among values. */
function partsOfMatcher(matcher: object): readonly unknown[] {
  const rule = ruleOf(matcher)
  if (rule?.spans) refuseMisplaced(rule.spans)
  return rule?.parts ?? []
}

/** The values within any other object that may be, or hold, a matcher. */
function partsOfLiteral(value: object): readonly unknown[] {
  try {
    const kind = kindOfReal(value)
    if (kind === 'map') return [...(value as Map<unknown, unknown>)].flat()
    if (kind === 'set') return [...(value as Set<unknown>)]
    const hasFields = kind === 'plain' || kind === 'array' || kind === 'instance' || kind === 'error'
    return hasFields ? enumerableKeys(value).map((key) => ownValue(value, key)) : []
  } catch {
    // A revoked proxy throws, as does an object that only inherits from `Map`. A comparison that needs it says so.
    return []
  }
}

/** Refuses `arg.any` where `arg.any()` was meant. */
function refuseFactory(value: object): void {
  let name: unknown
  try {
    name = typeof value === 'function' && !isFakeValue(value) && ownValue(value, FACTORY)
  } catch {
    // A revoked proxy is no function of ours.
  }
  if (typeof name === 'string')
    throw new UsageError(`arg.${name} was passed without being called. Call it: arg.${name}(…).`)
}

/** Refuses a list that could never match, and tells whether it has a matcher at any depth. */
export function checkExpectedArguments(args: readonly unknown[]): { readonly hasMatcher: boolean } {
  const { listed, tail } = splitTail(args)
  if (tail === 'none' && args.length > 1) refuseMisplaced(tail)
  let hasMatcher = tail === 'rest'
  const objects = new Set(listed.filter(isObjectLike))
  for (const object of objects) {
    if (objects.size > MAX_OBJECTS) break
    refuseFactory(object)
    hasMatcher ||= isMatcher(object)
    for (const part of isMatcher(object) ? partsOfMatcher(object) : partsOfLiteral(object))
      if (isObjectLike(part)) objects.add(part)
  }
  return { hasMatcher }
}
