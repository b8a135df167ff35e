import { Map, Object, WeakMap } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { Matcher } from '../quirks/asymmetric-matchers.js'
import { originalOf } from '../snapshots/copies.js'
import { enter } from '../state/entry.js'
import { runState } from '../state/run-state.js'

/**
 * Matches any argument, and keeps it for a closer look.
 *
 * @example
 * const message: Captor<Message> = arg.captor<Message>()
 */
export interface Captor<T> {
  /** The value captured last. Reading it before any capture is a `UsageError`. */
  readonly value: T
  /** Every captured value, oldest first. */
  readonly values: T[]
}

/** The captured values by their call, so that asserting twice on a call captures its values once. */
type Captured = Map<object, unknown[]>

export function makeCaptor(): Captor<unknown> {
  const outsideTests: Captured = new Map()
  // The key is a scope's `states`, so that a captor which tests share forgets its values when their calls are dropped.
  const byScope = new WeakMap<object, Captured>()

  const keep = (call: object, values: unknown[]): void => {
    const states = currentScope(currentTest())?.states
    const captured: Captured = states ? (byScope.get(states) ?? new Map()) : outsideTests
    if (states) byScope.set(states, captured)
    captured.delete(call)
    captured.set(call, values)
  }
  const all = (): unknown[] =>
    [outsideTests, ...runState.scopes.map(({ states }) => states && byScope.get(states))].flatMap(
      (captured) => [...(captured?.values() ?? [])].flat(),
    )
  const values = (): unknown[] => enter(values, all)
  const value = (): unknown =>
    enter(value, () => {
      const captured = all()
      if (captured.length > 0) return captured.at(-1)
      throw new UsageError(
        'This captor has captured nothing: no call matched as a whole. ' +
          'Use it in an assertion or a stub before you read its value, or read values, which may be empty.',
      )
    })

  const matcher = new Matcher({
    describe: () => 'arg.captor()',
    needsField: () => true,
    test(actual) {
      if (runState.matching) runState.matching.captures.push({ keep, value: actual })
      else keep({}, [originalOf(actual)])
      return true
    },
  })
  return Object.defineProperties(matcher, { value: { get: value }, values: { get: values } }) as Matcher &
    Captor<unknown>
}
