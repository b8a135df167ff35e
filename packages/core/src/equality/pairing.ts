// Gives each wanted item a partner of its own, for collections that have no order.
import { isObject, isObjectLike, ownValue } from '../reflection/reflection.js'
import type { Capture } from '../state/call-types.js'
import { isFakeValue } from '../state/fake-mark.js'
import { capturesSoFar } from './matching.js'
import type { Pair, Place } from './path.js'

/** Work that asks whether pairs are equal. Its caller answers, so sets within sets cost no stack. */
export type Asking<R> = Generator<Pair, R, boolean>

const SKETCHED_VALUES = 30

/** The first primitives in a value. Equal values mostly have one sketch, so it tells whom to try first. */
function sketchOf(value: unknown): string {
  const values = [value]
  try {
    for (const part of values) {
      if (!isObject(part) || isFakeValue(part)) continue
      const keys = Object.keys(part).sort()
      values.push(...keys.slice(0, SKETCHED_VALUES - values.length).map((key) => ownValue(part, key)))
    }
  } catch {
    // What can't be read is left to the comparison.
  }
  return values.flatMap((part) => (isObjectLike(part) || part === undefined ? [] : String(part))).join()
}

/** An item that fits, with what captors would take from it. They take it only from their final partner. */
interface Partner {
  readonly item: number
  readonly captures: readonly Capture[]
}

/** Knows wanted items and their partners by their positions. */
class Pairing {
  readonly partners = new Map<number, Partner>()
  readonly #wanted: readonly unknown[]
  readonly #items: readonly unknown[]
  readonly #where: Place
  readonly #free: Set<number>
  #freeBySketch: Map<string, Set<number>> | undefined

  constructor(wanted: readonly unknown[], items: readonly unknown[], place: Place) {
    this.#wanted = wanted
    this.#items = items
    this.#where = place
    this.#free = new Set(items.keys())
  }

  /**
   * Taking the first that fits is not enough: `arg.any()` could take the only partner of a literal. So where no
   * free item fits, it looks for a row of others that can each pass their partner on and take another.
   */
  *place(first: number): Asking<boolean> {
    const heirs = new Map<number, readonly [number, Partner] | undefined>([[first, undefined]])
    let unasked: Map<number, Partner> | undefined
    for (const want of heirs.keys()) {
      for (const item of this.#freeFor(want)) {
        const partner = yield* this.#ask(want, item)
        if (!partner) continue
        this.#free.delete(item)
        this.partners.set(want, partner)
        for (let heir = heirs.get(want); heir; heir = heirs.get(heir[0])) this.partners.set(...heir)
        return true
      }
      for (const [holder, { item }] of (unasked ??= new Map(this.partners))) {
        const partner = yield* this.#ask(want, item)
        if (!partner) continue
        unasked.delete(holder)
        heirs.set(holder, [want, partner])
      }
    }
    return false
  }

  *#ask(want: number, item: number): Asking<Partner | undefined> {
    const before = capturesSoFar().length
    const fits = yield { actual: this.#items[item], expected: this.#wanted[want], ...this.#where }
    const captures = capturesSoFar().splice(before)
    return fits ? { item, captures } : undefined
  }

  /** Each free item once, the likeliest first: the one at the same position, then those that look alike. */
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

/** Gives the first wanted item that is left without a partner among `items`, if any. */
export function* pairUp(
  wanted: readonly unknown[],
  items: readonly unknown[],
  place: Place,
): Asking<unknown[]> {
  const pairing = new Pairing(wanted, items, place)
  for (const want of wanted.keys()) {
    if (!(yield* pairing.place(want))) return [wanted[want]]
  }
  for (const { captures } of pairing.partners.values()) {
    for (const capture of captures) capturesSoFar().push(capture)
  }
  return []
}

/** `pairUp`, with `fits` giving the answers. */
export function unpaired(
  wanted: readonly unknown[],
  items: readonly unknown[],
  fits: (item: unknown, wanted: unknown) => boolean,
): unknown[] {
  const asking = pairUp(wanted, items, {})
  let next = asking.next()
  while (!next.done) next = asking.next(fits(next.value.actual, next.value.expected))
  return next.value
}
