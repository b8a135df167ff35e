import {
  truefakeTester,
  forMockMatcher,
  framesOf,
  isMockMatcher,
  isUsersTester,
  matchers,
  print,
  withFrames,
  type Assertion,
} from '@truefake/core/adapter'
import type { Expect, MatcherContext } from 'expect'
import { passThrough, type Verdict } from './chain.js'
import { equalityTesters, matcherTable } from './inside.js'

const JEST_FRAME = /[\\/]expect[\\/]build[\\/]/

/**
 * Jest prints the stack. There, as in its own messages, what was wanted is green and the calls are red, unless its
 * colours are off. The message stays plain for whoever reads it in code.
 */
function paint(error: Error, { EXPECTED_COLOR, RECEIVED_COLOR }: MatcherContext['utils']): void {
  const painted = error.message
    .replace(/^.*/, (wanted) => EXPECTED_COLOR(wanted))
    .replace(/(?<=^ +\d+\. ).*/gm, (call) => RECEIVED_COLOR(call))
  error.stack = error.stack?.replace(error.message, () => painted)
}

/** Jest calls a matcher through frames of its own. After `.resolves`, only `site` still knows the user's line. */
function adapt(error: Error, site: Error | undefined, utils: MatcherContext['utils']): void {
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
  paint(error, utils)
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

/** Lets `toHaveBeenCalledWith` and its kind read our functions. Each load of `expect` assigns them anew. */
function extendMockMatchers(): void {
  const table = matcherTable()
  for (const name of Object.keys(table).filter(isMockMatcher)) {
    const traps: Required<Pick<ProxyHandler<Function>, 'apply'>> = {
      apply: (original, context, operands): unknown =>
        Reflect.apply(original, context, forMockMatcher(name, operands, traps.apply)),
    }
    let extended = new Proxy(table[name] as Function, traps)
    Object.defineProperty(table, name, {
      get: () => extended,
      set: (matcher: Function) => void (extended = new Proxy(matcher, traps)),
    })
  }
}

export function addMatchers(expect: Pick<Expect, 'addEqualityTesters' | 'extend'>): void {
  if (equalityTesters().every(isUsersTester)) {
    expect.addEqualityTesters([truefakeTester])
    extendMockMatchers()
  }
  for (const [name, check] of Object.entries(matchers)) {
    function matcher(this: MatcherContext, subject: unknown, ...args: unknown[]): Verdict {
      const negated = Boolean(this.isNot)
      const site = this.promise ? this.error : undefined
      const assertion: Assertion = {
        entry: matcher,
        negated,
        unchained: Boolean(this.promise),
        adapt: (error) => adapt(error, site, this.utils),
      }
      return passThrough(name, negated, () => check(assertion, subject, args))
    }
    Object.defineProperty(matcher, 'name', { value: name })
    expect.extend({ [name]: matcher })
  }
}
