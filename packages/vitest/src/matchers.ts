// Adds core's matchers to Vitest's `expect`.
import {
  markFinished,
  markUnfinished,
  matchers,
  Object,
  onFirstDouble,
  truefakeTester,
  withMessage,
  type Assertion,
  type Unfinished,
} from '@truefake/core/adapter'
import { chai, expect, type Assertion as VitestAssertion } from 'vitest'
import { flag, isDeferred, reportSoftly, requireFlags } from './inside.js'
import { extendMockMatchers } from './mock-matchers.js'

const UNFINISHED = 'truefake-unfinished'

function translate(vitest: VitestAssertion, entry: Function): Assertion {
  requireFlags()
  const label = flag(vitest, 'message') as string | undefined
  return {
    entry,
    negated: Boolean(flag(vitest, 'negate')),
    unchained: isDeferred(vitest),
    adapt(error) {
      // After `.resolves`, only the error that Vitest made there still knows the user's line.
      const site = flag(vitest, 'promise') ? (flag(vitest, 'error') as Error | undefined) : undefined
      withMessage(error, label ? `${label}: ${error.message}` : error.message, site)
    },
    report: flag(vitest, 'soft') ? (error) => reportSoftly(vitest, error) : undefined,
  }
}

/** `expect.extend` discards what a matcher returns, so ours go onto Chai's assertion, from where a chain can come back. */
export function addMatchers(): void {
  const { prototype } = chai.Assertion
  if (!Object.hasOwn(prototype, 'toHaveReceived')) {
    expect.addEqualityTesters([truefakeTester])
    onFirstDouble(extendMockMatchers)
  }
  for (const [name, check] of Object.entries(matchers)) {
    function matcher(this: VitestAssertion, ...args: unknown[]): unknown {
      markFinished(flag(this, UNFINISHED) as Unfinished | undefined)
      chai.util.flag(this, UNFINISHED, undefined)
      return check(translate(this, matcher), flag(this, 'object'), args)
    }
    Object.defineProperty(matcher, 'name', { value: name })
    // Chai's own `.ok` asserts when it is read, so users may leave out our parentheses too. Core hears of each read.
    function get(this: object): unknown {
      if (this !== prototype && !isDeferred(this) && !flag(this, UNFINISHED))
        chai.util.flag(this, UNFINISHED, markUnfinished(get, name))
      return matcher
    }
    function set(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true })
    }
    Object.defineProperty(prototype, name, { get, set, configurable: true })
  }
}
