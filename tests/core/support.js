import fc from 'fast-check'

/** `SEED=7 RUNS=100` looks further than CI does: with another seed, and a hundred times the cases. */
const { SEED = 20261218, RUNS = 1 } = process.env

export function check(property, numRuns = 500) {
  fc.assert(property, { seed: Number(SEED), numRuns: numRuns * Number(RUNS) })
}

/** Counts what a property met, so that a test can show that its generator reaches every case. */
export class Tally {
  #counts = new Map()

  add(name) {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1)
  }

  /** Those of the names that were met fewer times than `least`. */
  rare(names, least) {
    return names.filter((name) => (this.#counts.get(name) ?? 0) < least)
  }
}
