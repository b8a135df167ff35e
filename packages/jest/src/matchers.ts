import { expect } from '@jest/globals'
import { truefakeTester, framesOf, matchers, print, withFrames, type Assertion } from '@truefake/core/adapter'
import type { MatcherContext } from 'expect'
import { passThrough, type Verdict } from './chain.js'
import { equalityTesters } from './inside.js'

const JEST_FRAME = /[\\/]expect[\\/]build[\\/]/

/** Jest calls a matcher through frames of its own. After `.resolves`, only `site` still knows the user's line. */
function adapt(error: Error, site: Error | undefined): void {
  const frames = framesOf(site ?? error)
  withFrames(
    error,
    frames.slice(
      Math.max(
        0,
        frames.findIndex((frame) => !JEST_FRAME.test(frame)),
      ),
    ),
  )
  if (!('actual' in error && 'expected' in error)) return
  // Editors draw their diff from this. It crosses from worker to parent as JSON, so it holds text.
  const text = (value: unknown): string => (typeof value === 'string' ? value : print(value))
  Object.assign(error, {
    matcherResult: {
      pass: false,
      message: error.message,
      actual: text(error.actual),
      expected: text(error.expected),
    },
  })
}

export function addMatchers(): void {
  if (!equalityTesters().some(({ name }) => name === truefakeTester.name))
    expect.addEqualityTesters([truefakeTester])
  for (const [name, check] of Object.entries(matchers)) {
    function matcher(this: MatcherContext, subject: unknown, ...args: unknown[]): Verdict {
      const negated = Boolean(this.isNot)
      const site = this.promise ? this.error : undefined
      const assertion: Assertion = {
        entry: matcher,
        negated,
        unchained: Boolean(this.promise),
        adapt: (error) => adapt(error, site),
      }
      return passThrough(negated, () => check(assertion, subject, args))
    }
    Object.defineProperty(matcher, 'name', { value: name })
    expect.extend({ [name]: matcher })
  }
}
