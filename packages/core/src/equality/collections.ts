// Compares the items of sets, and the entries of maps, which may come in any order.
import { kindOf } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import { capturesSoFar } from './matching.js'
import { pairUp, type Asking } from './pairing.js'
import { PairMap, within, type Pair } from './path.js'

export type Collection = Map<unknown, unknown> | Set<unknown>

/** A primitive that both sides have is its own partner. Any other key has to look for one. */
export function isOpenKey(key: unknown, other: Collection): boolean {
  return isObject(key) || !other.has(key)
}

function openItems(side: Collection, other: Collection): unknown[] {
  const entries = [...side.entries()].filter(([key]) => isOpenKey(key, other))
  return kindOf(side) === 'map' ? entries : entries.map(([key]) => key)
}

/** What one comparison knows of its sets and maps. Without it, each way through a graph would be walked anew. */
export class Pairings {
  /** A pairing that is under way counts as lacking nothing: to meet it again is a cycle. */
  readonly #lacked = new PairMap<readonly unknown[] | undefined>()
  /** Those taken for equal, oldest first. Each may rest on an earlier one that is still under way. */
  readonly #assumed: Pair[] = [];

  /** Gives the first expected item that has no partner, if any. */
  *lackedIn(pair: Pair): Asking<readonly unknown[]> {
    const known = this.#lacked.get(pair)
    if (known) return known
    const [actual, expected] = [pair.actual as Collection, pair.expected as Collection]
    const [capturesBefore, assumedBefore] = [capturesSoFar().length, this.#assumed.length]
    this.#lacked.set(pair, [])
    this.#assumed.push(pair)
    const lacked = yield* pairUp(openItems(expected, actual), openItems(actual, expected), within(pair))
    // A pairing that failed takes back what rested on it. One with captors must be made again, for them to capture.
    if (lacked.length > 0 || capturesSoFar().length > capturesBefore) {
      for (const doubtful of this.#assumed.splice(assumedBefore)) this.#lacked.set(doubtful, undefined)
    }
    if (lacked.length > 0) this.#lacked.set(pair, lacked)
    return lacked
  }
}
