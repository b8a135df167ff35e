import { isOurError } from '../base/errors.js'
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
  /** Takes a failed check instead of its being thrown (`expect.soft`). */
  readonly report?: ((error: Error) => void) | undefined
}

/** Runs a check, which throws if it fails. */
export function perform(assertion: Assertion, entry: Function, check: () => void): void {
  try {
    enter(entry, check)
  } catch (error) {
    if (!isOurError(error)) throw error
    assertion.adapt?.(error)
    if (!assertion.report || error.name !== 'VerificationError') throw error
    assertion.report(error)
  }
}
