// The one equality of stubs and assertions: a walk over pairs of values. compare-pair.ts has the rules for each.
import { Math, Object } from '../base/built-ins.js'
import { isOurError, UsageError } from '../base/errors.js'
import { isMatcher, ruleOf, type AsymmetricMatcher } from '../quirks/asymmetric-matchers.js'
import { isObject, ownValue } from '../reflection/reflection.js'
import { memoryOf } from '../snapshots/copies.js'
import { kindOfReal } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { textOfValue } from '../text/value-text.js'
import { Pairings } from './collections.js'
import { comparePair } from './compare-pair.js'
import { MATCHER, VALUE, type Difference, type Fault, type Walk } from './faults.js'
import { dropCapturesOnFailure, runForeignMatcher } from './matching.js'
import type { Asking } from './pairing.js'
import { lineageOf, PairMap, printPath, within, type Pair, type Step } from './path.js'
import { runnersTesters } from './user-testers.js'

/** A getter or a proxy can make a value endless, so a comparison gives up at these limits. */
const MAX_DEPTH = 100_000
const MAX_PAIRS = 2_000_000

/**
 * Getters that make objects which have such getters fill the heap long before `MAX_PAIRS`. So the values that lie behind
 * two getters or more have a lower limit. One object counts for no more than a part of it, so that a long list fits.
 */
const MAX_VALUES_BEHIND_GETTERS = 250_000
const MAX_COUNTED_IN_ONE_OBJECT = 10_000

/** Matchers and equality testers start comparisons within comparisons, and these use the call stack. */
const MAX_NESTED_COMPARISONS = 200

function cannotCompare(reason: string, options?: ErrorOptions): UsageError {
  return new UsageError(
    `Can't compare ${reason}. Match it with arg.same(value), arg.any() or arg.where(predicate) instead.`,
    options,
  )
}

function printRoot(pair: Pair): string {
  return print((lineageOf(pair)[0] as Pair).actual)
}

/** Whether a getter, a method or a proxy gave the value, which `holder` may therefore have made for this read. */
function isFromGetter(holder: unknown, step: Step, value: unknown): boolean {
  if (typeof step === 'object') return 'method' in step
  return isObject(holder) && ownValue(memoryOf(holder)?.fields ?? holder, step) !== value
}

/** Counts an object and the values directly within it. */
function sizeOf(value: object): number {
  const kind = kindOfReal(value)
  if (kind === 'array') return 1 + (value as unknown[]).length
  if (kind === 'set' || kind === 'map') return 1 + (value as Set<unknown>).size
  return kind === 'plain' || kind === 'instance' ? 1 + Object.keys(value).length : 1
}

/**
 * One comparison, in three stages. The constructor walks the values breadth first, so depth uses no call stack. Then
 * the items of sets and maps are paired. Matchers run last, so that they see only values whose literal parts are equal.
 */
class Comparison implements Walk {
  readonly equals = equalsForTester
  readonly #differences: Difference[] = []
  readonly #queue: Pair[]
  readonly #matchers: Pair[] = []
  readonly testers = runnersTesters()
  readonly #limit: number
  /** The sets and maps that have items to pair up. */
  readonly collections: Pair[] = []
  readonly #seen = new PairMap<true>()
  readonly #seenAsParts = new PairMap<true>()
  /** Makes the error for a part that could not be compared. It is thrown only if no other part differs. */
  #refusal: (() => UsageError) | undefined
  isCutShort = false
  /** The first incomparable pair. It is reported only if no other pair differs, since any other says more. */
  #incomparable: Difference | undefined

  /** The count for `MAX_VALUES_BEHIND_GETTERS`. The comparison of a set's item starts from that of the set. */
  valuesBehindGetters: number

  constructor(roots: readonly Pair[], limit: number, valuesBehindGetters = 0) {
    this.valuesBehindGetters = valuesBehindGetters
    this.#limit = limit
    this.#queue = roots.slice()
    for (let index = 0; index < this.#queue.length && !this.#hasEnough(); index++) {
      const pair = this.#queue[index] as Pair
      // Once a limit is reached, only a primitive can still show a difference.
      if (this.isCutShort && isObject(pair.expected)) continue
      if (isMatcher(pair.expected) && !pair.isMissing) this.#matchers.push(pair)
      else if (this.#isNew(pair)) this.#visit(pair)
    }
  }

  *pairUpCollections(pairings: Pairings): Asking<void> {
    for (const pair of this.collections) {
      // Pairing is slow, and one difference is enough for both the verdict and the report.
      if (this.#differences.length > 0) return
      const missing = yield* pairings.findMissing(pair)
      if (missing.length > 0) this.#addFault(pair, { kind: 'lacks', item: missing[0] })
    }
  }

  /** Runs the matchers, and gives the differences of all three stages. */
  conclude(): Difference[] {
    for (const pair of this.#matchers) {
      if (!this.#hasEnough()) this.#addFault(pair, this.#match(pair))
    }
    if (this.#differences.length > 0) return this.#differences
    if (this.#incomparable?.fault.kind === 'incomparable') {
      runState.incomparables.met++
      if (!runState.incomparables.overlooked) return [this.#incomparable]
      runState.incomparables.overlooked.push(this.#incomparable.fault.reason)
    }
    if (this.#refusal) throw this.#refusal()
    return []
  }

  #hasEnough(): boolean {
    return this.#differences.length >= this.#limit
  }

  #addFault(pair: Pair, fault: Fault | undefined): void {
    if (fault?.kind === 'incomparable') this.#incomparable ??= { pair, fault }
    else if (fault) this.#differences.push({ pair, fault })
  }

  /** False for a pair of objects that was met before, as in a cycle. */
  #isNew(pair: Pair): boolean {
    if (!isObject(pair.expected)) return true
    const seen = pair.part ? this.#seenAsParts : this.#seen
    if (seen.get(pair)) return false
    seen.set(pair, true)
    return true
  }

  #visit(pair: Pair): void {
    try {
      if ((pair.depth ?? 0) >= MAX_DEPTH && isObject(pair.actual) && isObject(pair.expected))
        throw cannotCompare(`${printRoot(pair)}: it is nested more than 100,000 levels deep`)
      this.#addFault(pair, comparePair(pair, this))
    } catch (cause) {
      this.#refusal ??= () => errorWhileComparing(pair, cause)
    }
  }

  pairUpItems(pair: Pair): void {
    this.collections.push(pair)
  }

  descend(parent: Pair, step: Step, actual: unknown, expected: unknown, traits?: Partial<Pair>): void {
    if (Object.is(actual, expected)) return
    const pair = { actual, expected, parent, step, ...within(parent), ...traits }
    if (isObject(actual) && isObject(expected)) {
      if (isFromGetter(parent.actual, step, actual) || isFromGetter(parent.expected, step, expected))
        pair.getters = (pair.getters ?? 0) + 1
      if ((pair.getters ?? 0) >= 2)
        this.valuesBehindGetters += Math.min(
          Math.max(sizeOf(actual), sizeOf(expected)),
          MAX_COUNTED_IN_ONE_OBJECT,
        )
      if (this.valuesBehindGetters > MAX_VALUES_BEHIND_GETTERS)
        return this.#cutShort(parent, 'its getters or proxies give more than 250,000 values')
    }
    if (this.#queue.length >= MAX_PAIRS) return this.#cutShort(parent, 'it holds more than 2,000,000 objects')
    this.#queue.push(pair)
  }

  #cutShort(at: Pair, reason: string): void {
    this.isCutShort = true
    this.#refusal ??= () => cannotCompare(`${printRoot(at)}: ${reason}`)
  }

  #match(pair: Pair): Fault | undefined {
    const { actual, expected } = pair
    const rule = ruleOf(expected)
    try {
      const fits = rule ? rule.test(actual) : runForeignMatcher(expected as AsymmetricMatcher, actual)
      return fits ? undefined : MATCHER
    } catch (error) {
      // After a difference, a matcher runs only to fill in the report, so its error must not replace the failure.
      if (this.#differences.length > 0) return undefined
      throw rule ? errorWhileComparing(pair, error) : error
    }
  }
}

function errorWhileComparing(pair: Pair, cause: unknown): UsageError {
  if (isOurError(cause)) return cause
  const path = printPath(pair)
  return cannotCompare(
    `${path && `${path} in `}${printRoot(pair)}: a getter, a proxy, a matcher or an equality tester threw ${print(cause)}`,
    { cause },
  )
}

/** Pairs the items of the comparison's sets and maps. It keeps its own stack, since sets may be nested deeply. */
function pairAllCollections(root: Comparison): void {
  const pairings = new Pairings()
  const stack = [{ comparison: root, asking: root.pairUpCollections(pairings) }]
  let fits = false
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.asking.next(fits)
    if (next.done) {
      stack.pop()
      if (top.comparison !== root) fits = top.comparison.conclude().length === 0
    } else {
      const comparison = new Comparison([next.value], 1, top.comparison.valuesBehindGetters)
      stack.push({ comparison, asking: comparison.pairUpCollections(pairings) })
    }
  }
}

/** Moves a difference inside a value type, such as in a Decimal's digits, up to the two values that have a text. */
function liftToValueType(difference: Difference): Difference {
  const pair = lineageOf(difference.pair).find(({ actual, expected }) => {
    const wanted = textOfValue(expected)
    return wanted !== undefined && (textOfValue(actual) ?? wanted) !== wanted
  })
  return pair && pair !== difference.pair ? { pair, fault: VALUE } : difference
}

/** Gives up to `limit` places where the pairs differ, shallowest first. A verdict asks for one, and a report for more. */
export function differencesIn(pairs: readonly Pair[], limit: number): Difference[] {
  if (runState.nestedComparisons > MAX_NESTED_COMPARISONS)
    throw cannotCompare('a value with matchers or equality testers that are nested more than 200 levels deep')
  runState.nestedComparisons++
  try {
    const comparison = new Comparison(pairs, limit)
    if (comparison.collections.length > 0) pairAllCollections(comparison)
    return limit > 1 ? comparison.conclude().map(liftToValueType) : comparison.conclude()
  } finally {
    runState.nestedComparisons--
  }
}

/** Whether `actual` equals or matches `expected`. Only `expected` may hold matchers. */
export function equals(actual: unknown, expected: unknown): boolean {
  return (
    Object.is(actual, expected) ||
    dropCapturesOnFailure(() => differencesIn([{ actual, expected }], 1).length === 0)
  )
}

function equalsForTester(actual: unknown, expected: unknown): boolean {
  return inMode('internal', () => equals(actual, expected))
}

/**
 * Repeats a comparison that has failed. If it failed only on incomparable values, such as two AWS commands that each
 * hold functions of their own, this gives the reason and the remedy: a negation about such values can't fail.
 */
export function differsOnlyByClosures(matches: () => boolean): string | undefined {
  if (runState.incomparables.met === 0 || runState.incomparables.overlooked) return undefined
  const overlooked: string[] = (runState.incomparables.overlooked = [])
  try {
    return matches() ? overlooked[0] : undefined
  } finally {
    runState.incomparables.overlooked = undefined
  }
}
