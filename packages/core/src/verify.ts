// The two ways to the checks: `verify` for any runner, and the `matchers` that an adapter adds to `expect`.
import type { CallPattern, Verifier } from './assertions/assertion-types.js'
import type { Assertion } from './assertions/assertion.js'
import { toImplement } from './assertions/implements.js'
import { toHaveReceivedNothingElse } from './assertions/nothing-else.js'
import { toHaveHappenedInOrder } from './assertions/order.js'
import { toHaveReceived, toHaveReceivedCall, toHaveReceivedTimes } from './assertions/received.js'
import { markFinished, markUnfinished, watchMethodReads } from './assertions/unfinished.js'
import { toFulfill } from './contracts/declaring/fulfill.js'
import type { Unfinished } from './state/test-types.js'

class Verification {
  readonly #subject: unknown
  #unfinished: Unfinished | undefined

  static {
    watchMethodReads(this.prototype, (verification, word, entry) => {
      const unfinished = (verification.#unfinished ??= markUnfinished(entry))
      unfinished.word = word
    })
  }

  constructor(subject: unknown, unfinished: Unfinished) {
    this.#subject = subject
    this.#unfinished = unfinished
  }

  /** Gives the subject to a check, and records that the assertion was called. */
  #takeSubject(): unknown {
    markFinished(this.#unfinished)
    this.#unfinished = undefined
    return this.#subject
  }

  received(...args: unknown[]): unknown {
    return toHaveReceived({ entry: CHECKS.received }, this.#takeSubject(), args)
  }

  neverReceived(...args: unknown[]): void {
    toHaveReceived({ entry: CHECKS.neverReceived, negated: true, unchained: true }, this.#takeSubject(), args)
  }

  receivedCall(...args: unknown[]): unknown {
    return toHaveReceivedCall({ entry: CHECKS.receivedCall }, this.#takeSubject(), args)
  }

  neverReceivedCall(...args: unknown[]): void {
    toHaveReceivedCall(
      { entry: CHECKS.neverReceivedCall, negated: true, unchained: true },
      this.#takeSubject(),
      args,
    )
  }

  receivedTimes(...args: unknown[]): void {
    toHaveReceivedTimes({ entry: CHECKS.receivedTimes }, this.#takeSubject(), args)
  }

  receivedNothingElse(...args: unknown[]): void {
    toHaveReceivedNothingElse({ entry: CHECKS.receivedNothingElse }, this.#takeSubject(), args)
  }

  implements(...roles: unknown[]): void {
    toImplement({ entry: CHECKS.implements }, this.#takeSubject(), roles)
  }

  fulfills(...args: unknown[]): unknown {
    return toFulfill({ entry: CHECKS.fulfills }, this.#takeSubject(), args)
  }
}

/** The methods, to start stacks at. Reading one from the prototype does not count as an unfinished assertion. */
const CHECKS = Verification.prototype

/**
 * Asserts in any runner: on the calls of a fake or a watched object, and on the roles and signatures of a real one.
 *
 * @example
 * verify(mailer).received('send', 'ann').once()
 */
export function verify<T>(subject: T): Verifier<T> {
  return new Verification(subject, markUnfinished(verify)) as unknown as Verifier<T>
}

/**
 * Asserts that the calls which match any of the patterns came in the listed order.
 *
 * @example
 * verifyOrder(call(db, 'commit'), call(mailer, 'send'))
 */
export function verifyOrder(...calls: CallPattern[]): void {
  toHaveHappenedInOrder({ entry: verifyOrder }, calls, [])
}

/** Throws if the assertion fails. Gives the chain or the promise, if the matcher has one. */
type Check = (assertion: Assertion, subject: unknown, args: unknown[]) => object | undefined

/** What an adapter adds to its runner's `expect`. */
export const matchers: Readonly<Record<string, Check>> = {
  toHaveReceived,
  toHaveReceivedCall,
  toHaveReceivedTimes,
  toHaveReceivedNothingElse,
  toHaveHappenedInOrder,
  toImplement,
  toFulfill,
}
