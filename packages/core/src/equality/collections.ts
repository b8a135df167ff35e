// Compares the items of sets, and the entries of maps, which may come in any order.
import { kindOf } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import { capturesSoFar } from './matching.js'
import { pairUp, type Asking } from './pairing.js'
import { PairMap, within, type Pair } from './path.js'

export type Collection = Map<unknown, unknown> | Set<unknown>

/** Whether a key must be paired by comparing. Only a primitive that both collections have is its own partner. */
export function needsPairing(key: unknown, other: Collection): boolean {
  return isObject(key) || !other.has(key)
}

function itemsToPair(side: Collection, other: Collection): unknown[] {
  const entries = [...side.entries()].filter(([key]) => needsPairing(key, other))
  return kindOf(side) === 'map' ? entries : entries.map(([key]) => key)
}

/** Remembers the sets and maps that one comparison has paired, so that a graph of them is walked only once. */
export class Pairings {
  /** The result for each pair. A pair that is met again while it is being paired is a cycle, and lacks nothing. */
  readonly #missing = new PairMap<readonly unknown[] | undefined>()
  /** The pairs that count as equal so far, oldest first. Each may depend on an earlier one that is unfinished. */
  readonly #assumed: Pair[] = [];

  /** Gives a list of the first expected item that has no partner, or an empty list. */
  *findMissing(pair: Pair): Asking<readonly unknown[]> {
    const known = this.#missing.get(pair)
    if (known) return known
    const [actual, expected] = [pair.actual as Collection, pair.expected as Collection]
    const [capturesBefore, assumedBefore] = [capturesSoFar().length, this.#assumed.length]
    this.#missing.set(pair, [])
    this.#assumed.push(pair)
    const missing = yield* pairUp(itemsToPair(expected, actual), itemsToPair(actual, expected), within(pair))
    // Results that assumed this pair to be equal are void if it is not. Results that involved a captor are forgotten
    // too, because the captor must capture again when the pair is next met.
    if (missing.length > 0 || capturesSoFar().length > capturesBefore) {
      for (const doubtful of this.#assumed.splice(assumedBefore)) this.#missing.set(doubtful, undefined)
    }
    if (missing.length > 0) this.#missing.set(pair, missing)
    return missing
  }
}
