import { UsageError } from '../errors/errors.js'
import { enter } from '../errors/site.js'
import { currentSpan, currentTest } from '../lifecycle/owner.js'
import type { Call } from '../state/model.js'
import { world } from '../state/world.js'
import { Matcher } from '../values/matcher.js'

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

type Captured = Map<object, unknown[]>

export function makeCaptor(): Captor<unknown> {
  // Keyed by call, so that asserting twice captures once. Tied to a span's layers, so that it goes with them.
  const outsideTests: Captured = new Map()
  const bySpan = new WeakMap<object, Captured>()

  const keep = (call: Call | object, values: unknown[]): void => {
    const layers = currentSpan(currentTest())?.layers
    const captured: Captured = layers ? (bySpan.get(layers) ?? new Map()) : outsideTests
    if (layers) bySpan.set(layers, captured)
    captured.delete(call)
    captured.set(call, values)
  }
  const all = (): unknown[] =>
    [outsideTests, ...world.spans.map(({ layers }) => layers && bySpan.get(layers))].flatMap((captured) =>
      [...(captured?.values() ?? [])].flat(),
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
    test(actual) {
      if (world.matching) world.matching.captures.push({ keep, value: actual })
      else keep({}, [actual])
      return true
    },
  })
  return Object.defineProperties(matcher, { value: { get: value }, values: { get: values } }) as Matcher &
    Captor<unknown>
}
