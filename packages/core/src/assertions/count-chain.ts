import { UsageError } from '../base/errors.js'
import type { CountChain } from './assertion-types.js'
import { perform, type Assertion } from './assertion.js'
import { countRules, type CountRule } from './counts.js'

/** What a count does to the assertion that it follows. */
export interface PendingCount {
  /** Comes first, even if the count is then refused. */
  readonly drop: (() => void) | undefined
  readonly check: (count: CountRule) => void
}

/** The counts that can follow `toHaveReceived` and `received`. */
export class CountingChain implements CountChain {
  readonly #assertion: Assertion
  readonly #pending: PendingCount | undefined

  constructor(assertion: Assertion, pending: PendingCount | undefined) {
    this.#assertion = assertion
    this.#pending = pending
  }

  once(...extra: never[]): void {
    this.#fixed(this.once, extra, 1, 1)
  }

  twice(...extra: never[]): void {
    this.#fixed(this.twice, extra, 2, 2)
  }

  thrice(...extra: never[]): void {
    this.#fixed(this.thrice, extra, 3, 3)
  }

  atLeastOnce(...extra: never[]): void {
    this.#fixed(this.atLeastOnce, extra, 1, Infinity)
  }

  atLeastTwice(...extra: never[]): void {
    this.#fixed(this.atLeastTwice, extra, 2, Infinity)
  }

  atMostOnce(...extra: never[]): void {
    this.#fixed(this.atMostOnce, extra, 0, 1)
  }

  atMostTwice(...extra: never[]): void {
    this.#fixed(this.atMostTwice, extra, 0, 2)
  }

  exactly(count: number): void {
    this.#count(this.exactly, () => countRules.exactly(count, 'exactly'))
  }

  atLeast(count: number): void {
    this.#count(this.atLeast, () => countRules.atLeast(count, 'atLeast'))
  }

  atMost(count: number): void {
    this.#count(this.atMost, () => countRules.atMost(count, 'atMost'))
  }

  between(min: number, max: number): void {
    this.#count(this.between, () => countRules.between(min, max, 'between'))
  }

  occurs(predicate: (count: number) => boolean): void {
    this.#count(this.occurs, () => countRules.where(predicate, 'occurs'))
  }

  #fixed(entry: Function, extra: readonly unknown[], min: number, max: number): void {
    this.#count(entry, () => {
      if (extra.length === 0) return { min, max }
      throw new UsageError(
        `${entry.name}() takes no arguments. Those of the call go after the member's name.`,
      )
    })
  }

  #count(entry: Function, makeRule: () => CountRule): void {
    perform(this.#assertion, entry, () => {
      this.#pending?.drop?.()
      const rule = makeRule()
      if ('max' in rule && rule.max === 0) {
        throw new UsageError(
          'The chain reads "was received, and this often", so it can\'t ask for zero calls. ' +
            'Use toHaveReceivedTimes(0, …) or verify(fake).neverReceived(…).',
        )
      }
      this.#pending?.check(rule)
    })
  }
}
