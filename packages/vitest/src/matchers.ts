import { truefakeTester, framesOf, matchers, withFrames, type Assertion } from '@truefake/core/adapter'
import { chai, expect, type Assertion as VitestAssertion } from 'vitest'

function translate(vitest: VitestAssertion, entry: Function): Assertion {
  const flag = (name: string): unknown => chai.util.flag(vitest, name)
  const label = flag('message') as string | undefined
  return {
    entry,
    negated: Boolean(flag('negate')),
    unchained: Boolean(flag('promise') || flag('poll')),
    adapt(error) {
      // After `.resolves`, only the error that Vitest made there still knows the user's line.
      const frames = framesOf(flag('promise') ? (flag('error') as Error) : error)
      if (label) error.message = `${label}: ${error.message}`
      withFrames(error, frames)
    },
    // Under `soft`, Vitest records what one of its own matchers throws.
    report: flag('soft')
      ? (error) =>
          vitest.toSatisfy(() => {
            throw error
          })
      : undefined,
  }
}

/** `expect.extend` discards what a matcher returns, so these go onto Chai's assertion, where a chain can come back. */
export function addMatchers(): void {
  const { prototype } = chai.Assertion
  if (!Object.hasOwn(prototype, 'toHaveReceived')) expect.addEqualityTesters([truefakeTester])
  for (const [name, check] of Object.entries(matchers)) {
    function matcher(this: VitestAssertion, ...args: unknown[]): unknown {
      return check(translate(this, matcher), chai.util.flag(this, 'object'), args)
    }
    Object.defineProperty(matcher, 'name', { value: name })
    Object.defineProperty(prototype, name, { value: matcher, writable: true, configurable: true })
  }
}
