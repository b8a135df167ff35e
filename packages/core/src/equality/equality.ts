// The one equality of stubs and assertions: a walk over pairs of values. compare-pair.ts has the rules for each.
import { isOurError, UsageError } from '../base/errors.js'
import { isMatcher, ruleOf, type AsymmetricMatcher } from '../quirks/asymmetric-matchers.js'
import { isObject } from '../reflection/reflection.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { textOfValue } from '../text/value-text.js'
import { Pairings } from './collections.js'
import { comparePair } from './compare-pair.js'
import { MATCHER, VALUE, type Difference, type Fault, type Walk } from './faults.js'
import { attempt, runForeignMatcher } from './matching.js'
import type { Asking } from './pairing.js'
import { lineageOf, PairMap, printPath, within, type Pair, type Step } from './path.js'
import { runnersTesters } from './user-testers.js'

/** Small values never pay for the guard against cycles: it starts after this many pairs. */
const UNGUARDED_PAIRS = 64

/** A getter or a proxy can make a value endless, so a comparison has an end of its own. */
const MAX_DEPTH = 100_000
const MAX_PAIRS = 2_000_000

/** Matchers and equality testers start comparisons within comparisons, and those do cost stack. */
const MAX_NESTED_COMPARISONS = 200

let nestedComparisons = 0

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
class Comparison implements Walk {
  readonly equals = equalsForTester
  readonly #differences: Difference[] = []
  readonly #queue: Pair[]
  readonly #matchers: Pair[] = []
  readonly testers = runnersTesters()
  readonly #limit: number
  /** The sets and maps that have items to pair up. */
  collections: Pair[] | undefined
  #seen: PairMap<true> | undefined
  #seenAsParts: PairMap<true> | undefined
  /** Why a part was not compared. A difference elsewhere settles the verdict all the same. */
  #doubt: (() => UsageError) | undefined
  isCutShort = false
  /** It counts only where there is no other, which would say more. */
  #inevitable: Difference | undefined

  constructor(roots: readonly Pair[], limit: number) {
    this.#limit = limit
    this.#queue = roots.slice()
    for (let index = 0; index < this.#queue.length && !this.#done(); index++) {
      const pair = this.#queue[index] as Pair
      // With no room for their parts, objects could settle nothing.
      if (this.isCutShort && isObject(pair.expected)) continue
      if (isMatcher(pair.expected) && !pair.isMissing) this.#matchers.push(pair)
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
    if (this.#differences.length > 0) return this.#differences
    if (this.#inevitable?.fault.kind === 'inevitable') {
      runState.closures.wereMet = true
      if (!runState.closures.overlooked) return [this.#inevitable]
      runState.closures.overlooked.push(this.#inevitable.fault.reason)
    }
    if (this.#doubt) throw this.#doubt()
    return []
  }

  #done(): boolean {
    return this.#differences.length >= this.#limit
  }

  #note(pair: Pair, fault: Fault | undefined): void {
    if (fault?.kind === 'inevitable') this.#inevitable ??= { pair, fault }
    else if (fault) this.#differences.push({ pair, fault })
  }

  #isNew(pair: Pair): boolean {
    if (!isObject(pair.expected)) return true
    const seen = pair.part ? (this.#seenAsParts ??= new PairMap()) : (this.#seen ??= new PairMap())
    if (seen.get(pair)) return false
    seen.set(pair, true)
    return true
  }

  #visit(pair: Pair): void {
    try {
      if ((pair.depth ?? 0) >= MAX_DEPTH && isObject(pair.actual) && isObject(pair.expected))
        throw refusal(`${printTop(pair)}: it is nested more than 100,000 levels deep`)
      this.#note(pair, comparePair(pair, this))
    } catch (cause) {
      this.#doubt ??= () => unreadable(pair, cause)
    }
  }

  pairUpItems(pair: Pair): void {
    ;(this.collections ??= []).push(pair)
  }

  descend(parent: Pair, step: Step, actual: unknown, expected: unknown, traits?: Partial<Pair>): void {
    if (Object.is(actual, expected)) return
    if (this.#queue.length < MAX_PAIRS) {
      this.#queue.push({ actual, expected, parent, step, ...within(parent), ...traits })
    } else {
      this.isCutShort = true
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

/** A difference in a Decimal's digits is told as one of two decimals. */
function asReadable(difference: Difference): Difference {
  const pair = lineageOf(difference.pair).find(({ actual, expected }) => {
    const wanted = textOfValue(expected)
    return wanted !== undefined && (textOfValue(actual) ?? wanted) !== wanted
  })
  return pair && pair !== difference.pair ? { pair, fault: VALUE } : difference
}

/** Up to `limit` places where the pairs differ, shallowest first. A verdict asks for one, and a report for more. */
export function differencesIn(pairs: readonly Pair[], limit: number): Difference[] {
  if (nestedComparisons > MAX_NESTED_COMPARISONS)
    throw refusal('a value with matchers or equality testers that are nested more than 200 levels deep')
  nestedComparisons++
  try {
    const comparison = new Comparison(pairs, limit)
    if (comparison.collections) answerAll(comparison)
    return limit > 1 ? comparison.conclude().map(asReadable) : comparison.conclude()
  } finally {
    nestedComparisons--
  }
}

/** Only `expected` may hold matchers. */
export function equals(actual: unknown, expected: unknown): boolean {
  return Object.is(actual, expected) || attempt(() => differencesIn([{ actual, expected }], 1).length === 0)
}

function equalsForTester(actual: unknown, expected: unknown): boolean {
  return inMode('internal', () => equals(actual, expected))
}
