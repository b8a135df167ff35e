// How a chain, or a promise, gets out of a Jest matcher.
//
// Jest discards what a matcher returns, unless it is thenable: then the user gets `result.then(check).catch(handler)`.
// A synchronous thenable can therefore call `check` at once and have `catch` hand over any value. This leans on
// Jest's inside, so no failure goes this way, and `matchers.ts` tries it out before a chain does.
import { Object, Promise } from '@truefake/core/adapter'

export interface Verdict {
  readonly pass: boolean
  readonly message: () => string
}

export function passing(negated: boolean): Verdict {
  return { pass: !negated, message: () => '' }
}

/** A passing verdict, after which Jest gives the user `value`. */
export function passingWith(value: object, negated: boolean): Verdict {
  const thenable = {
    then(check: (verdict: Verdict) => void): { catch: () => object } {
      check(passing(negated))
      return { catch: () => value }
    },
  }
  return thenable as unknown as Verdict
}

/**
 * Jest rejects a test that returns any object but a promise, as `test('x', () => expect(…).toHaveReceived(…))` would.
 * Wrappers of `expect`, such as jest-expect-message, then take the chain for one, and return what its `catch` gives.
 */
export function awaitable(chain: object, onCatch: (handler: unknown) => void): object {
  return Object.defineProperties(chain, {
    then: { value: (resolve?: () => unknown) => Promise.resolve().then(resolve) },
    catch: { value: (handler: unknown) => (onCatch(handler), chain) },
  })
}
