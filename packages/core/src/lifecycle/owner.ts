// Answers "whose doing is this?" for a call, a stub or a debt.
import type { Double, Span, Test } from '../state/model.js'
import { world } from '../state/world.js'

export function isOpen(span: Span): boolean {
  return span.running.length > 0
}

/**
 * The running test whose code this is, if that is certain. Where the runner can't say, the test that made
 * `double` decides between overlapping tests, and rules out the running one if it was another.
 */
export function currentTest(double?: Double): Test | undefined {
  return world.host || world.spans.length > 0 ? locateTest(double) : undefined
}

function locateTest(double: Double | undefined): Test | undefined {
  const place = world.host?.locate()
  if (typeof place === 'string' || place?.endedAt !== undefined) return undefined
  const maker = double?.kind === 'fake' ? double.birthTest : undefined
  let test = place
  for (let span = place ? place.inner : world.spans[0]; span && isOpen(span); span = test?.inner) {
    if (span.running.length === 1) test = span.running[0]
    else if (maker && span.running.includes(maker)) test = maker
    else return undefined
  }
  return !place && maker?.endedAt !== undefined ? undefined : test
}

/** The span that is to undo what happens now. Undefined outside tests, where things stay. */
export function currentSpan(test: Test | undefined): Span | undefined {
  return test ? test.span : world.spans.length > 0 ? locateSpan() : undefined
}

function locateSpan(): Span | undefined {
  const place = world.host?.locate()
  if (place === 'outside') return undefined
  const isLateCallback = typeof place === 'object'
  return world.spans.findLast(isOpen) ?? (isLateCallback ? world.spans[0] : undefined)
}

/** Whether `test` had ended before the asking test began. Only a span of overlapping tests holds both. */
export function isPast(test: Test | undefined, asking: Test | undefined): boolean {
  const endedAt = test?.endedAt
  if (!test?.span.overlapped || endedAt === undefined) return false
  const askers = asking?.span === test.span ? [asking] : test.span.running
  return askers.length > 0 && askers.every((asker) => asker.beganAt > endedAt)
}
