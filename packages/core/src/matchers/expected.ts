// Reads a list of expected arguments where it is written, before any call is compared with it.
import { UsageError } from '../base/errors.js'
import { isMatcher, ruleOf, type Rule } from '../quirks/asymmetric-matchers.js'
import { kindOf } from '../reflection/kinds.js'
import { enumerableKeys, isObjectLike, ownValue } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'

/** Marks the functions of `arg` with their names. */
export const FACTORY: unique symbol = Symbol.for('truefake.factory')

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
