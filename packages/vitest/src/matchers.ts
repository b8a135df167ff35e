import { UsageError } from '@truefake/core'
import {
  truefakeTester,
  forMockMatcher,
  framesOf,
  isMockMatcher,
  matchers,
  withFrames,
  type Assertion,
} from '@truefake/core/adapter'
import { chai, expect, type Assertion as VitestAssertion } from 'vitest'

/** Under `soft`, Vitest records what one of its own matchers throws. */
function reportSoftly(vitest: VitestAssertion, error: unknown): void {
  vitest.toSatisfy(() => {
    throw error
  })
}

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
    report: flag('soft') ? (error) => reportSoftly(vitest, error) : undefined,
  }
}

/** Runs Vitest's matcher with a view in place of our function, and with no frame of ours in its failure. */
function runMockMatcher(vitest: VitestAssertion, name: string, original: Function, args: unknown[]): unknown {
  const { flag } = chai.util
  const [given, soft, entry] = ['object', 'soft', 'ssfi'].map((key): unknown => flag(vitest, key))
  const [subject, ...others] = forMockMatcher(name, [given, ...args], entry as Function)
  let failure: unknown
  try {
    flag(vitest, 'object', subject)
    flag(vitest, 'soft', false)
    return Reflect.apply(original, vitest, others)
  } catch (error) {
    failure = error
  } finally {
    flag(vitest, 'object', given)
    flag(vitest, 'soft', soft)
  }
  if (failure instanceof Error) Error.captureStackTrace?.(failure, entry as Function)
  if (!soft || failure instanceof UsageError) throw failure
  return reportSoftly(vitest, failure)
}

/** Lets `toHaveBeenCalledWith` and its kind read our functions. */
function extendMockMatchers(): void {
  for (const name of Object.getOwnPropertyNames(chai.Assertion.prototype).filter(isMockMatcher)) {
    chai.Assertion.overwriteMethod(
      name,
      (original: Function) =>
        function (this: VitestAssertion, ...args: unknown[]): unknown {
          return runMockMatcher(this, name, original, args)
        },
    )
  }
}

/** `expect.extend` discards what a matcher returns, so these go onto Chai's assertion, where a chain can come back. */
export function addMatchers(): void {
  const { prototype } = chai.Assertion
  if (!Object.hasOwn(prototype, 'toHaveReceived')) {
    expect.addEqualityTesters([truefakeTester])
    extendMockMatchers()
  }
  for (const [name, check] of Object.entries(matchers)) {
    function matcher(this: VitestAssertion, ...args: unknown[]): unknown {
      return check(translate(this, matcher), chai.util.flag(this, 'object'), args)
    }
    Object.defineProperty(matcher, 'name', { value: name })
    Object.defineProperty(prototype, name, { value: matcher, writable: true, configurable: true })
  }
}
