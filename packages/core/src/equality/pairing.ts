// Gives each wanted item a partner of its own, for collections that have no order.
import { Map, Object, Set, String } from '../base/built-ins.js'
import { isObject, isObjectLike, ownValue } from '../reflection/reflection.js'
import type { Capture } from '../state/call-types.js'
import { isFakeValue } from '../state/fake-mark.js'
import { capturesSoFar } from './matching.js'
import type { Pair, Place } from './path.js'

/** A generator that yields pairs, and is told by its caller whether each is equal. So nested sets use no call stack. */
export type Asking<R> = Generator<Pair, R, boolean>

const SKETCHED_VALUES = 30

/** Joins the first primitives in a value. Equal values mostly give the same text, so it picks the items to try first. */
function sketchOf(value: unknown): string {
  const values = [value]
  try {
    for (const part of values) {
      if (!isObject(part) || isFakeValue(part)) continue
      const keys = Object.keys(part).sort()
      values.push(...keys.slice(0, SKETCHED_VALUES - values.length).map((key) => ownValue(part, key)))
    }
  } catch {
    // A proxy threw. The comparison itself reports that.
  }
  return values.flatMap((part) => (isObjectLike(part) || part === undefined ? [] : String(part))).join()
}

/** An item that fits a wanted one, with the values that captors take if the two stay partners. */
interface Partner {
  readonly item: number
  readonly captures: readonly Capture[]
}

/** A bipartite matching between wanted items and actual ones. Both are known by their positions. */
class Pairing {
  readonly partners = new Map<number, Partner>()
  readonly #wanted: readonly unknown[]
  readonly #items: readonly unknown[]
  readonly #place: Place
  readonly #free: Set<number>
  #freeBySketch: Map<string, Set<number>> | undefined

  constructor(wanted: readonly unknown[], items: readonly unknown[], place: Place) {
    this.#wanted = wanted
    this.#items = items
    this.#place = place
    this.#free = new Set(items.keys())
  }

  /**
   * Finds a partner for one wanted item. Taking the first that fits is not enough, since `arg.any()` could take the
   * only partner of a literal. So where no free item fits, this searches breadth first for an augmenting path: a chain
   * of wanted items that can each pass their partner on and take another.
   */
  *findPartner(first: number): Asking<boolean> {
    // For each wanted item in the search: which other one gets its partner if it finds a new one.
    const successors = new Map<number, readonly [number, Partner] | undefined>([[first, undefined]])
    let unasked: Map<number, Partner> | undefined
    for (const want of successors.keys()) {
      for (const item of this.#freeFor(want)) {
        const partner = yield* this.#ask(want, item)
        if (!partner) continue
        this.#free.delete(item)
        this.partners.set(want, partner)
        for (let next = successors.get(want); next; next = successors.get(next[0])) this.partners.set(...next)
        return true
      }
      for (const [holder, { item }] of (unasked ??= new Map(this.partners))) {
        const partner = yield* this.#ask(want, item)
        if (!partner) continue
        unasked.delete(holder)
        successors.set(holder, [want, partner])
      }
    }
    return false
  }

  *#ask(want: number, item: number): Asking<Partner | undefined> {
    const before = capturesSoFar().length
    const fits = yield { actual: this.#items[item], expected: this.#wanted[want], ...this.#place }
    const captures = capturesSoFar().splice(before)
    return fits ? { item, captures } : undefined
  }

  /** Yields each free item once, the likeliest first: the one at the same position, then those with the same sketch. */
  *#freeFor(want: number): Generator<number> {
    if (this.#free.has(want)) yield want
    const alike = this.#alike(sketchOf(this.#wanted[want]))
    for (const item of alike) {
      if (!this.#free.has(item)) alike.delete(item)
      else if (item !== want) yield item
    }
    for (const item of this.#free) if (item !== want && !alike.has(item)) yield item
  }

  #alike(sketch: string): Set<number> {
    if (!this.#freeBySketch) {
      const groups = (this.#freeBySketch = new Map<string, Set<number>>())
      for (const item of this.#free) {
        const key = sketchOf(this.#items[item])
        groups.set(key, (groups.get(key) ?? new Set<number>()).add(item))
      }
    }
    return this.#freeBySketch.get(sketch) ?? new Set()
  }
}

/** Gives a list of the first wanted item that is left without a partner among `items`, or an empty list. */
export function* pairUp(
  wanted: readonly unknown[],
  items: readonly unknown[],
  place: Place,
): Asking<unknown[]> {
  const pairing = new Pairing(wanted, items, place)
  for (const want of wanted.keys()) {
    if (!(yield* pairing.findPartner(want))) return [wanted[want]]
  }
  for (const { captures } of pairing.partners.values()) {
    for (const capture of captures) capturesSoFar().push(capture)
  }
  return []
}

/** Runs `pairUp` to its end, with `fits` saying which pairs are equal. */
export function findUnpaired(
  wanted: readonly unknown[],
  items: readonly unknown[],
  fits: (item: unknown, wanted: unknown) => boolean,
): unknown[] {
  const asking = pairUp(wanted, items, {})
  let next = asking.next()
  while (!next.done) next = asking.next(fits(next.value.actual, next.value.expected))
  return next.value
}
