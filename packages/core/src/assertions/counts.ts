// Counts of calls: `times`, and the rules behind it and behind the chain.
import { Number, Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { refusePromise } from '../equality/matching.js'
import { enter } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { print } from '../text/print.js'
import { escapeControls, howOften } from '../text/words.js'

const RULE: unique symbol = Symbol.for('truefake.count')

/**
 * How often something should happen. `times` makes them.
 *
 * @example
 * const seldom: Count = times.atMost(1)
 */
export interface Count {
  readonly [Symbol.toStringTag]: 'Count'
}

export type CountRule =
  { readonly min: number; readonly max: number } | { readonly predicate: (count: number) => unknown }

function checkedCount(count: unknown, caller: string): number {
  if (Number.isInteger(count) && (count as number) >= 0) return count as number
  throw new UsageError(`${caller} takes a whole number of calls, zero or more, but got ${print(count)}.`)
}

/** Each makes a rule from the user's arguments, or refuses them. `caller` is the function's name in messages. */
export const countRules = {
  exactly: (count: unknown, caller: string): CountRule => ({
    min: checkedCount(count, caller),
    max: count as number,
  }),
  atLeast: (count: unknown, caller: string): CountRule => ({
    min: checkedCount(count, caller),
    max: Infinity,
  }),
  atMost: (count: unknown, caller: string): CountRule => ({ min: 0, max: checkedCount(count, caller) }),
  between(low: unknown, high: unknown, caller: string): CountRule {
    const [min, max] = [checkedCount(low, caller), checkedCount(high, caller)]
    if (min > max) throw new UsageError(`${caller} takes the lower count first: ${caller}(${max}, ${min}).`)
    return { min, max }
  },
  where(predicate: unknown, caller: string): CountRule {
    if (typeof predicate === 'function') return { predicate: predicate as (count: number) => unknown }
    throw new UsageError(`${caller} takes a function of the number of calls, but got ${print(predicate)}.`)
  },
}

/** The rule behind a number or a `times.…(…)` that the user passed. */
export function countFrom(count: unknown, caller: string): CountRule {
  if (typeof count === 'number') return countRules.exactly(count, caller)
  const rule = (count as { [RULE]?: CountRule } | null | undefined)?.[RULE]
  if (rule) return rule
  throw new UsageError(`${caller} takes a count, such as 2 or times.atLeast(1), but got ${print(count)}.`)
}

export function allowsCount(rule: CountRule, count: number): boolean {
  if ('min' in rule) return count >= rule.min && count <= rule.max
  const verdict = inMode('looking', () => rule.predicate(count))
  return Boolean(refusePromise(verdict, () => 'The predicate of a count'))
}

/** Whether the rule's verdict on `count` may differ from that on some larger count. */
export function mayChangeWithMoreCalls(rule: CountRule, count: number): boolean {
  return !('min' in rule) || count < rule.min || (count <= rule.max && rule.max < Infinity)
}

export function describeCount(rule: CountRule): string {
  if (!('min' in rule))
    return `a number of times that ${escapeControls(rule.predicate.name || 'the predicate')} accepts`
  const { min, max } = rule
  if (min === max) return howOften(min)
  if (max === Infinity) return `at least ${howOften(min)}`
  return min === 0 ? `at most ${howOften(max)}` : `between ${min} and ${max} times`
}

function makeCount(entry: Function, make: () => CountRule): Count {
  const count: Count = { [Symbol.toStringTag]: 'Count' }
  return enter(entry, () => Object.defineProperty(count, RULE, { value: make() }))
}

/**
 * Counts for `toHaveReceivedTimes`, `receivedTimes` and `.expected`. Unlike the chain, they can allow zero calls.
 *
 * @example
 * expect(cache).toHaveReceivedTimes(times.atMost(1), 'clear')
 */
export const times = {
  /** Exactly this often: the same as the plain number. */
  exactly: (count: number): Count =>
    makeCount(times.exactly, () => countRules.exactly(count, 'times.exactly')),
  /** This often or more. */
  atLeast: (count: number): Count =>
    makeCount(times.atLeast, () => countRules.atLeast(count, 'times.atLeast')),
  /** This often or less, zero included. */
  atMost: (count: number): Count => makeCount(times.atMost, () => countRules.atMost(count, 'times.atMost')),
  /** From `min` to `max`, both included. */
  between: (min: number, max: number): Count =>
    makeCount(times.between, () => countRules.between(min, max, 'times.between')),
  /** Any number that the predicate accepts. */
  where: (predicate: (count: number) => boolean): Count =>
    makeCount(times.where, () => countRules.where(predicate, 'times.where')),
} as const
