// The counts that can follow `toHaveReceived` and `received`, such as `.once()`.
import { Object, Proxy, Reflect } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isLanguageProtocol, isLibraryProbe, isPrintingMember } from '../quirks/protocols.js'
import { enter } from '../state/entry.js'
import type { Unfinished } from '../state/test-types.js'
import { didYouMean, escapeControls, joinSentences } from '../text/words.js'
import type { CountChain } from './assertion-types.js'
import { runAssertion, type Assertion } from './assertion.js'
import { countRules, type CountRule } from './counts.js'
import { markFinished, markUnfinished, watchMethodReads } from './unfinished.js'

/** What a count does to the assertion that it follows. */
export interface PendingCount {
  /** Cancels the failure that a negation has deferred. It runs first, even if the count is then refused. */
  readonly drop: (() => void) | undefined
  readonly check: (count: CountRule) => void
}

/** Names that printers and promise helpers read on any value. */
const ASKED_OF_ANY = ['catch', 'finally', 'hasAttribute', 'href', 'length']

/**
 * Throws on a word that is no count. Chai's `.calledOnce` or RSpec's `.never` would otherwise be `undefined`, and check
 * nothing.
 */
function refuseOtherWords(target: object, key: string | symbol, self: unknown): unknown {
  const isAsked = typeof key === 'symbol' || key in target || ASKED_OF_ANY.includes(key)
  if (isAsked || isLanguageProtocol(key) || isLibraryProbe(key) || isPrintingMember(key))
    return Reflect.get(target, key, self)
  return enter(refuseOtherWords, () => {
    throw new UsageError(
      joinSentences(
        `There is no count .${escapeControls(key)}.`,
        didYouMean(key, Object.getOwnPropertyNames(COUNTS)),
        'Use once(), twice(), exactly(n), atLeast(n), atMost(n) or between(a, b), or toHaveReceivedTimes(0, …) for none.',
      ),
    )
  })
}

export class CountingChain implements CountChain {
  readonly #assertion: Assertion
  readonly #pending: PendingCount | undefined
  #unfinished: Unfinished | undefined

  static {
    watchMethodReads(this.prototype, (chain, word, entry) => {
      chain.#unfinished ??= markUnfinished(entry, word)
    })
    Object.setPrototypeOf(this.prototype, new Proxy({}, { get: refuseOtherWords }))
  }

  constructor(assertion: Assertion, pending: PendingCount | undefined) {
    this.#assertion = assertion
    this.#pending = pending
  }

  once(...extra: never[]): void {
    this.#fixed(COUNTS.once, extra, 1, 1)
  }

  twice(...extra: never[]): void {
    this.#fixed(COUNTS.twice, extra, 2, 2)
  }

  thrice(...extra: never[]): void {
    this.#fixed(COUNTS.thrice, extra, 3, 3)
  }

  atLeastOnce(...extra: never[]): void {
    this.#fixed(COUNTS.atLeastOnce, extra, 1, Infinity)
  }

  atLeastTwice(...extra: never[]): void {
    this.#fixed(COUNTS.atLeastTwice, extra, 2, Infinity)
  }

  atMostOnce(...extra: never[]): void {
    this.#fixed(COUNTS.atMostOnce, extra, 0, 1)
  }

  atMostTwice(...extra: never[]): void {
    this.#fixed(COUNTS.atMostTwice, extra, 0, 2)
  }

  exactly(count: number): void {
    this.#count(COUNTS.exactly, () => countRules.exactly(count, 'exactly'))
  }

  atLeast(count: number): void {
    this.#count(COUNTS.atLeast, () => countRules.atLeast(count, 'atLeast'))
  }

  atMost(count: number): void {
    this.#count(COUNTS.atMost, () => countRules.atMost(count, 'atMost'))
  }

  between(min: number, max: number): void {
    this.#count(COUNTS.between, () => countRules.between(min, max, 'between'))
  }

  occurs(predicate: (count: number) => boolean): void {
    this.#count(COUNTS.occurs, () => countRules.where(predicate, 'occurs'))
  }

  #fixed(entry: Function, extra: readonly unknown[], min: number, max: number): void {
    this.#count(entry, () => {
      if (extra.length === 0) return { min, max }
      throw new UsageError(
        `${entry.name}() takes no arguments. Give the call's arguments to the assertion, as in toHaveReceived('send', 'ann').once().`,
      )
    })
  }

  #count(entry: Function, makeRule: () => CountRule): void {
    markFinished(this.#unfinished)
    this.#unfinished = undefined
    runAssertion(this.#assertion, entry, () => {
      this.#pending?.drop?.()
      const rule = makeRule()
      if ('max' in rule && rule.max === 0) {
        throw new UsageError(
          'A chained count cannot be zero, because the assertion before it needs at least one call. ' +
            'Use toHaveReceivedTimes(0, …) or verify(fake).neverReceived(…).',
        )
      }
      this.#pending?.check(rule)
    })
  }
}

/** The methods, to start stacks at. Reading one from the prototype does not count as an unfinished assertion. */
const COUNTS = CountingChain.prototype
