// Runs matchers on the call that is being compared, and keeps what captors take from it.
import { Map } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import type { AsymmetricMatcher } from '../quirks/asymmetric-matchers.js'
import { isRunnersTextMatcher, rawStringsOf, templateAsText } from '../quirks/tagged-templates.js'
import { isThenable } from '../reflection/reflection.js'
import { askAbout } from '../snapshots/users-code.js'
import type { Capture } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { askOnce } from './ask-once.js'
import { runnersTesters } from './user-testers.js'

/** The values that captors have taken from the call that is being compared. The list may be changed in place. */
export function capturesSoFar(): Capture[] {
  return runState.matching?.captures ?? []
}

/** Runs a comparison whose captures count only if it succeeds. */
export function dropCapturesOnFailure(compare: () => boolean): boolean {
  const before = capturesSoFar().length
  if (compare()) return true
  capturesSoFar().length = before
  return false
}

/** A matcher such as `expect.arrayContaining` tries items until one fits, so only a captor's last value counts. */
function keepLastCaptures(captures: Capture[], from: number): void {
  const last = new Map(captures.splice(from).map((capture) => [capture.keep, capture]))
  captures.push(...last.values())
}

/** Runs the user's code on a value of the call that is being compared. `asker` identifies that code. */
export function askAboutArgument<R>(asker: object, value: unknown, ask: (value: unknown) => R): R {
  return askOnce(asker, value, () => askAbout(runState.matching?.call.snapshot, value, ask))
}

/** Runs an asymmetric matcher that is not one of `arg`'s. */
export function runForeignMatcher(matcher: AsymmetricMatcher, actual: unknown): boolean {
  const before = capturesSoFar().length
  const value = rawStringsOf(actual) && isRunnersTextMatcher(matcher) ? templateAsText(actual) : actual
  const verdict = askAboutArgument(matcher, value, (seen) => matcher.asymmetricMatch(seen, runnersTesters()))
  keepLastCaptures(capturesSoFar(), before)
  return Boolean(refusePromise(verdict, () => 'An asymmetric matcher'))
}

/** Gives the verdict back, unless it is a promise. That is truthy, so an async predicate would accept everything. */
export function refusePromise<R>(verdict: R, describe: () => string): R {
  if (!isThenable(verdict)) return verdict
  verdict.then(undefined, () => {})
  throw new UsageError(
    `${describe()} returned a promise, but matching can't wait for one. ` +
      'Make the check synchronous, or make it in the test, after the assertion.',
  )
}
