// Adds core's matchers to Jest's `expect`.
import {
  colourFailure,
  framesOf,
  isUsersTester,
  matchers,
  Object,
  onFirstDouble,
  parseFrame,
  print,
  Promise,
  Reflect,
  truefakeTester,
  unsupportedRunner,
  UsageError,
  withFrames,
  withMessage,
  type Assertion,
} from '@truefake/core/adapter'
import type { Expect, MatcherContext } from 'expect'
import { awaitable, passing, passingWith, type Verdict } from './chain.js'
import { equalityTesters } from './inside.js'
import { extendMockMatchers } from './mock-matchers.js'

type JestsExpect = Pick<Expect, 'addEqualityTesters' | 'extend' | 'getState' | 'setState'> &
  ((subject: unknown) => object)

/** Makes our error look like one of Jest's. After `.resolves`, only `site` still knows the user's line. */
function adapt(error: Error, site: Error | undefined, utils: MatcherContext['utils']): void {
  const frames = framesOf(site ?? error)
  const firstOfUser = frames.findIndex((frame) => !parseFrame(frame).file.includes('/expect/build/'))
  withFrames(error, firstOfUser > 0 ? frames.slice(firstOfUser) : frames)
  if (!('actual' in error && 'expected' in error)) return
  colourFailure(error, utils.EXPECTED_COLOR, utils.RECEIVED_COLOR)
  // Editors draw their diff from this. It crosses from worker to parent as JSON, so it holds text.
  const text = (value: unknown): string => (typeof value === 'string' ? value : print(value))
  const [actual, expected] = [text(error.actual), text(error.expected)]
  Object.assign(error, { matcherResult: { pass: false, message: error.message, actual, expected } })
}

/** jest-expect-message and its like add the user's own message by throwing another error from their `catch` handler. */
function reword(error: Error, handler: unknown): void {
  try {
    if (typeof handler === 'function') Reflect.apply(handler, undefined, [error])
  } catch (thrown) {
    const message = (thrown as Partial<Error> | undefined)?.message
    if (thrown !== error && typeof message === 'string') withMessage(error, message)
  }
}

/** Our matchers pass a subject that has this key, and hand that very subject back. */
const TRIAL: unique symbol = Symbol.for('truefake.trial')

/** Tries whether this version of Jest gives the user what a matcher hands back: see chain.ts. */
function handsBackResults(expect: JestsExpect): boolean {
  const { assertionCalls, numPassingAsserts } = expect.getState()
  const trial = { [TRIAL]: true }
  try {
    const result = (expect(trial) as { toHaveReceived(): unknown }).toHaveReceived()
    if (result !== trial) Promise.resolve(result).catch(() => {})
    return result === trial
  } catch {
    return false
  } finally {
    expect.setState({ assertionCalls, numPassingAsserts })
  }
}

export function addMatchers(expect: JestsExpect): void {
  let canHandBack: boolean | undefined
  const added: Record<string, (this: MatcherContext, subject: unknown, ...args: unknown[]) => Verdict> = {}
  for (const [name, check] of Object.entries(matchers)) {
    function matcher(this: MatcherContext, subject: unknown, ...args: unknown[]): Verdict {
      if (args.length === 0 && typeof subject === 'object' && subject && Object.hasOwn(subject, TRIAL))
        return passingWith(subject, false)
      const { isNot: negated, promise, error, utils } = this
      // Jest also makes an asymmetric matcher of each matcher, which has no chain and no end of its own.
      if (promise === undefined) {
        throw new UsageError(
          `${name} is an assertion, and can't stand for a value. Write expect(subject).${name}(…), or use an arg matcher.`,
        )
      }
      if (typeof negated !== 'boolean')
        throw unsupportedRunner('its expect no longer tells a matcher whether .not was used')
      let handler: unknown
      const assertion: Assertion = {
        entry: matcher,
        negated,
        unchained: promise !== '',
        adapt(failure) {
          adapt(failure, promise ? error : undefined, utils)
          reword(failure, handler)
        },
      }
      let result: object | undefined
      try {
        result = check(assertion, subject, args)
      } catch (failure) {
        // Jest counts only an assertion that returns.
        expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 })
        throw failure
      }
      if (!result) return passing(negated)
      if (!(canHandBack ??= handsBackResults(expect)))
        throw unsupportedRunner(
          `its expect no longer hands back what ${name} gives, so a chained count or an await would be lost`,
        )
      return passingWith(
        'then' in result ? result : awaitable(result, (given) => (handler ??= given)),
        negated,
      )
    }
    added[name] = Object.defineProperty(matcher, 'name', { value: name })
  }
  expect.extend(added)
  if (equalityTesters().every(isUsersTester)) {
    expect.addEqualityTesters([truefakeTester])
    onFirstDouble(() => extendMockMatchers((name) => name in matchers))
  }
}
