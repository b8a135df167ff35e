// What all assertions share: how a failure reaches the runner, and which calls a passing assertion has accounted for.
import { isOurError } from '../base/errors.js'
import { keepCaptures } from '../calls/match-arguments.js'
import type { Match } from '../calls/pattern.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import type { Call } from '../state/call-types.js'
import { enter } from '../state/entry.js'

/** How one assertion was written, and how its runner wants to hear of a failure. */
export interface Assertion {
  /** The function that the user called. Stacks start at its caller. */
  readonly entry: Function
  readonly negated?: boolean
  /** No count can follow, as after `.resolves` or in `neverReceived`. */
  readonly unchained?: boolean
  /** Fits an error to the runner, before it is thrown now or when the test ends. */
  readonly adapt?: (error: Error) => void
  /** Set under `expect.soft`. It gets the failure, which is then not thrown. */
  readonly report?: ((error: Error) => void) | undefined
}

/** Runs an assertion's check, which throws if it fails. `entry` is the matcher, or the count that is chained to it. */
export function runAssertion(assertion: Assertion, entry: Function, check: () => void): void {
  try {
    enter(entry, check)
  } catch (error) {
    if (!isOurError(error)) throw error
    assertion.adapt?.(error)
    if (!assertion.report || error.name !== 'VerificationError') throw error
    assertion.report(error)
  }
}

/** Whether a passing assertion or an `.expected` stub accounts for the call. An earlier test's assertion does not. */
export function isVerified({ verifiedIn, stub }: Call): boolean {
  return stub?.expected === true || verifiedIn === 'outside' || verifiedIn?.states !== undefined
}

/** Records that an assertion passed on these calls. Gives those that nothing had accounted for yet. */
export function markVerified(matches: readonly Match[]): Call[] {
  const scope = currentScope(currentTest()) ?? 'outside'
  const fresh: Call[] = []
  for (const { call, captures } of matches) {
    keepCaptures(call, captures)
    const isFresh = !isVerified(call)
    // An assertion outside tests accounts for a call for good, even if a test's assertion did so first.
    if (isFresh || scope === 'outside') call.verifiedIn = scope
    if (isFresh) fresh.push(call)
  }
  return fresh
}

/** Takes back `markVerified`, when a chained count fails the assertion after all. */
export function unmarkVerified(calls: readonly Call[]): void {
  for (const call of calls) call.verifiedIn = undefined
}
