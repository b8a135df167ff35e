import { isOurError, UsageError } from '../base/errors.js'
import { inMode } from '../base/mode.js'
import { isOpenKey, Pairings, type Collection } from './collections.js'
import { isFakeValue } from './fake-mark.js'
import {
  bytesOf,
  classNameOf,
  enumerableKeys,
  inSameRealm,
  isObject,
  isOfBuiltInClass,
  kindOf,
  prototypeOf,
  type Kind,
} from './kinds.js'
import { attempt, isMatcher, ruleOf, runForeignMatcher, type AsymmetricMatcher } from './matcher.js'
import type { Asking } from './pairing.js'
import { lineageOf, PairMap, printPath, type Pair, type Step } from './path.js'
import { print } from './print.js'
import { isUsersTester, runnersTesters } from './user-testers.js'

export type Fault =
  | { readonly kind: 'value' | 'identity' | 'class' | 'size' | 'matcher' }
  | { readonly kind: 'lacks'; readonly item: unknown }

export interface Difference {
  readonly pair: Pair
  readonly fault: Fault
}

const VALUE: Fault = { kind: 'value' }
const IDENTITY: Fault = { kind: 'identity' }
const CLASS: Fault = { kind: 'class' }
const SIZE: Fault = { kind: 'size' }
const MATCHER: Fault = { kind: 'matcher' }

/** Small values never pay for the guard against cycles: it starts after this many pairs. */
const UNGUARDED_PAIRS = 64

/** A getter or a proxy can make a value endless, so a comparison has an end of its own. */
const MAX_DEPTH = 100_000
const MAX_PAIRS = 2_000_000

/** Matchers and equality testers start comparisons within comparisons, and those do cost stack. */
const MAX_NESTED_COMPARISONS = 200

let nestedComparisons = 0

type Fields = Record<PropertyKey, unknown>

function refusal(reason: string, options?: ErrorOptions): UsageError {
  return new UsageError(
    `Can't compare ${reason}. Match it with arg.same(value), arg.any() or arg.where(predicate) instead.`,
    options,
  )
}

function printTop(pair: Pair): string {
  return print((lineageOf(pair)[0] as Pair).actual)
}

/**
 * Walks breadth first, so depth costs no stack. The items of sets come after the walk, and matchers last: they
 * see only values whose literals fit.
 */
class Comparison {
  readonly #differences: Difference[] = []
  readonly #queue: Pair[]
  readonly #matchers: Pair[] = []
  readonly #testers = runnersTesters()
  readonly #limit: number
  /** The sets and maps that have items to pair up. */
  collections: Pair[] | undefined
  #seen: PairMap<true> | undefined
  /** Why a part was not compared. A difference elsewhere settles the verdict all the same. */
  #doubt: (() => UsageError) | undefined
  #isCutShort = false

  constructor(roots: readonly Pair[], limit: number) {
    this.#limit = limit
    this.#queue = roots.slice()
    for (let index = 0; index < this.#queue.length && !this.#done(); index++) {
      const pair = this.#queue[index] as Pair
      // With no room for their parts, objects could settle nothing.
      if (this.#isCutShort && isObject(pair.expected)) continue
      if (isMatcher(pair.expected)) this.#matchers.push(pair)
      else if (index < UNGUARDED_PAIRS || this.#isNew(pair)) this.#visit(pair)
    }
  }

  *pairUpCollections(pairings: Pairings): Asking<void> {
    // Beside a difference, the verdict is settled and the report has something to show.
    for (const pair of this.collections ?? []) {
      if (this.#differences.length > 0) return
      const left = yield* pairings.lackedIn(pair)
      if (left.length > 0) this.#note(pair, { kind: 'lacks', item: left[0] })
    }
  }

  conclude(): Difference[] {
    for (const pair of this.#matchers) {
      if (!this.#done()) this.#note(pair, this.#match(pair))
    }
    if (this.#doubt && this.#differences.length === 0) throw this.#doubt()
    return this.#differences
  }

  #done(): boolean {
    return this.#differences.length >= this.#limit
  }

  #note(pair: Pair, fault: Fault | undefined): void {
    if (fault) this.#differences.push({ pair, fault })
  }

  #isNew(pair: Pair): boolean {
    if (!isObject(pair.expected)) return true
    if ((this.#seen ??= new PairMap()).get(pair)) return false
    this.#seen.set(pair, true)
    return true
  }

  #visit(pair: Pair): void {
    try {
      this.#note(pair, this.#compare(pair))
    } catch (cause) {
      this.#doubt ??= () => unreadable(pair, cause)
    }
  }

  #descend(parent: Pair, step: Step, actual: unknown, expected: unknown): void {
    if (Object.is(actual, expected)) return
    if (this.#queue.length < MAX_PAIRS) {
      this.#queue.push({ actual, expected, parent, step, depth: (parent.depth ?? 0) + 1 })
    } else {
      this.#isCutShort = true
      this.#doubt ??= () => refusal(`${printTop(parent)}: it holds more than 2,000,000 objects`)
    }
  }

  #match(pair: Pair): Fault | undefined {
    const { actual, expected } = pair
    const rule = ruleOf(expected)
    try {
      const fits = rule ? rule.test(actual) : runForeignMatcher(expected as AsymmetricMatcher, actual)
      return fits ? undefined : MATCHER
    } catch (error) {
      // Beside a difference, the verdict is settled and this matcher runs only for the report.
      if (this.#differences.length > 0) return undefined
      throw rule ? unreadable(pair, error) : error
    }
  }

  #compare(pair: Pair): Fault | undefined {
    const { actual, expected } = pair
    if (Object.is(actual, expected)) return undefined
    if (isFakeValue(actual) || isFakeValue(expected)) return IDENTITY
    for (const tester of this.#testers) {
      if (!isUsersTester(tester)) continue
      const verdict = inMode('looking', () => tester.call(TESTER_CONTEXT, actual, expected, this.#testers))
      if (verdict !== undefined) return verdict ? undefined : VALUE
    }
    if (typeof actual === typeof expected && (typeof actual === 'function' || typeof actual === 'symbol'))
      return IDENTITY
    if (!isObject(actual) || !isObject(expected)) return VALUE
    if ((pair.depth ?? 0) >= MAX_DEPTH)
      throw refusal(`${printTop(pair)}: it is nested more than 100,000 levels deep`)

    const kind = kindOf(expected)
    const actualKind = kindOf(actual)
    if (kind === 'plain' && actualKind === 'instance') {
      return isOpaque(actual) ? IDENTITY : this.#compareFields(pair)
    }
    if (kind !== actualKind) return kind === 'instance' && actualKind === 'plain' ? CLASS : VALUE
    return haveOneClass(actual, expected, kind) ? this.#compareContents(pair, kind) : CLASS
  }

  #compareContents(pair: Pair, kind: Kind): Fault | undefined {
    const actual = pair.actual as object
    const expected = pair.expected as object
    switch (kind) {
      case 'plain':
        return this.#compareFields(pair)
      case 'instance':
        return isOpaque(actual) || isOpaque(expected) ? IDENTITY : this.#compareFields(pair)
      case 'promise':
        return IDENTITY
      case 'array':
        return this.#compareArrays(pair, actual as unknown[], expected as unknown[])
      case 'typed array':
        return this.#compareItems(pair, actual as unknown[], expected as unknown[])
      case 'bytes':
        return this.#compareItems(pair, bytesOf(actual), bytesOf(expected))
      case 'set':
      case 'map':
        return (
          this.#compareCollections(pair, actual as Collection, expected as Collection) ??
          this.#compareFields(pair)
        )
      case 'error':
        for (const key of ERROR_FIELDS)
          this.#descend(pair, key, (actual as Fields)[key], (expected as Fields)[key])
        return this.#compareFields(pair, NOT_ERROR_FIELDS)
      case 'date':
      case 'boxed':
        return Object.is(actual.valueOf(), expected.valueOf()) ? undefined : VALUE
      case 'regexp':
      case 'url':
        return (actual as RegExp).toString() === (expected as RegExp).toString() ? undefined : VALUE
      case 'entries':
        return textOfEntries(actual) === textOfEntries(expected) ? undefined : VALUE
    }
  }

  /** A field that is `undefined` equals one that is missing. */
  #compareFields(pair: Pair, skipped?: Pick<ReadonlySet<string | symbol>, 'has'>): undefined {
    const actual = pair.actual as Fields
    const expected = pair.expected as Fields
    for (const key of enumerableKeys(expected)) {
      if (!skipped?.has(key))
        this.#descend(pair, key, isField(actual, key) ? actual[key] : undefined, expected[key])
    }
    for (const key of enumerableKeys(actual)) {
      if (!skipped?.has(key) && !isField(expected, key)) this.#descend(pair, key, actual[key], undefined)
    }
    return undefined
  }

  /** Items are read by index, since a proxy may serve them without listing them. */
  #compareArrays(pair: Pair, actual: unknown[], expected: unknown[]): Fault | undefined {
    if (actual.length === expected.length && expected.length > MAX_INDEXES) return this.#compareFields(pair)
    const has = (key: string | symbol): boolean =>
      typeof key === 'string' && INDEX.test(key) && Number(key) < expected.length
    return this.#compareItems(pair, actual, expected) ?? this.#compareFields(pair, { has })
  }

  #compareItems(pair: Pair, actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): Fault | undefined {
    if (actual.length !== expected.length) return SIZE
    for (let index = 0; index < expected.length && !this.#isCutShort; index++)
      this.#descend(pair, index, actual[index], expected[index])
    return undefined
  }

  #compareCollections(pair: Pair, actual: Collection, expected: Collection): Fault | undefined {
    if (actual.size !== expected.size) return SIZE
    let hasOpenItems = false
    for (const [key, value] of expected.entries()) {
      if (isOpenKey(key, actual)) hasOpenItems = true
      else if (kindOf(actual) === 'map')
        this.#descend(pair, { mapKey: key }, (actual as Map<unknown, unknown>).get(key), value)
    }
    if (hasOpenItems) (this.collections ??= []).push(pair)
    return undefined
  }
}

function unreadable(pair: Pair, cause: unknown): UsageError {
  if (isOurError(cause)) return cause
  const path = printPath(pair)
  return refusal(
    `${path && `${path} in `}${printTop(pair)}: a getter, a proxy, a matcher or an equality tester threw ${print(cause)}`,
    { cause },
  )
}

function* itemsFit(pair: Pair, pairings: Pairings): Asking<boolean> {
  const comparison = new Comparison([pair], 1)
  yield* comparison.pairUpCollections(pairings)
  return comparison.conclude().length === 0
}

/** Answers each question with a comparison, which may have questions of its own, on a stack that is no call stack. */
function answerAll(comparison: Comparison): void {
  const pairings = new Pairings()
  const waiting: Asking<boolean | void>[] = [comparison.pairUpCollections(pairings)]
  let answer: boolean | void = undefined
  for (let asking = waiting.at(-1); asking; asking = waiting.at(-1)) {
    const next = asking.next(answer as boolean)
    if (next.done) {
      answer = next.value
      waiting.pop()
    } else {
      waiting.push(itemsFit(next.value, pairings))
    }
  }
}

/** A longer array is likely to be mostly holes, of which it may have billions. Its keys find its items. */
const MAX_INDEXES = 10_000_000
const INDEX = /^(?:0|[1-9]\d*)$/

const ERROR_FIELDS = ['name', 'message', 'cause', 'errors']
const NOT_ERROR_FIELDS = new Set<unknown>([...ERROR_FIELDS, 'stack'])

const TESTER_CONTEXT = { equals: (a: unknown, b: unknown): boolean => inMode('internal', () => equals(a, b)) }

function isField(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key)
}

/** All its state is out of sight, so only identity can tell. Node keeps such state under symbols. */
function isOpaque(instance: object): boolean {
  return Object.keys(instance).length === 0
}

function textOfEntries(value: object): string {
  return JSON.stringify([...(value as Iterable<unknown>)])
}

function haveOneClass(actual: object, expected: object, kind: Kind): boolean {
  // Dates are exempt because fake timers make theirs with a subclass.
  if (kind === 'plain' || kind === 'date' || prototypeOf(actual) === prototypeOf(expected)) return true
  if ((kind === 'array' || kind === 'map' || kind === 'set') && isOfBuiltInClass(expected)) return true
  return !inSameRealm(actual, expected) && classNameOf(actual) === classNameOf(expected)
}

/** Up to `limit` places where the pairs differ, shallowest first. */
export function differencesIn(pairs: readonly Pair[], limit: number): Difference[] {
  if (nestedComparisons > MAX_NESTED_COMPARISONS)
    throw refusal('a value with matchers or equality testers that are nested more than 200 levels deep')
  nestedComparisons++
  try {
    const comparison = new Comparison(pairs, limit)
    if (comparison.collections) answerAll(comparison)
    return comparison.conclude()
  } finally {
    nestedComparisons--
  }
}

/** The one equality of stubs and assertions. Only `expected` may hold matchers. */
export function equals(actual: unknown, expected: unknown): boolean {
  return Object.is(actual, expected) || attempt(() => differencesIn([{ actual, expected }], 1).length === 0)
}

/** Undefined for a primitive, a function and a fake, which may pass for any kind by its class. */
export function kindOfReal(value: unknown): Kind | undefined {
  return isObject(value) && !isFakeValue(value) ? kindOf(value) : undefined
}
