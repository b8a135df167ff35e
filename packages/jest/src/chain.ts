// How a chain gets out of a Jest matcher.
//
// Jest discards what a matcher returns, unless it is thenable: then the user gets `result.then(check).catch(handler)`.
// A synchronous thenable can therefore call `check` at once and have `catch` hand over any value. This leans on
// Jest's inside, so the tests run it on every supported major.
import { UsageError } from '@truefake/core'

export interface Verdict {
  readonly pass: boolean
  readonly message: () => string
}

/** Runs the assertion. Jest then counts it once, and gives the user its chain or throws its error. */
export function passThrough(name: string, negated: boolean, run: () => object | undefined): Verdict {
  let finish: () => object | undefined
  try {
    const chain = run()
    finish = () => (chain && !('then' in chain) ? awaitable(chain) : chain)
  } catch (error) {
    finish = () => {
      throw error
    }
  }
  const thenable = {
    // Jest also makes an asymmetric matcher of each matcher. That reads only this, and would lose the verdict.
    get pass(): never {
      throw new UsageError(
        `${name} is an assertion, and can't stand for a value. Write expect(subject).${name}(…), or use an arg matcher.`,
      )
    },
    then(check: (verdict: Verdict) => void): { catch: typeof finish } {
      check({ pass: !negated, message: () => '' })
      return { catch: finish }
    },
  }
  return thenable as unknown as Verdict
}

/** Jest rejects a test that returns any object but a promise, as `test('x', () => expect(…).toHaveReceived(…))` would. */
function awaitable(chain: object): object {
  return Object.assign(chain, { then: (resolve?: () => unknown) => Promise.resolve().then(resolve) })
}
