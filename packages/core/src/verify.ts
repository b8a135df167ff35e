import type { CallPattern, Verifier } from './assertions/assertion-types.js'
import { toImplement } from './assertions/implements.js'
import { toHaveReceivedNothingElse } from './assertions/nothing-else.js'
import { toHaveHappenedInOrder } from './assertions/order.js'
import { toHaveReceived, toHaveReceivedTimes } from './assertions/received.js'
import { toFulfill } from './contracts/declaring/fulfill.js'

class Verification {
  readonly #subject: unknown

  constructor(subject: unknown) {
    this.#subject = subject
  }

  received(...args: unknown[]): unknown {
    return toHaveReceived({ entry: this.received }, this.#subject, args)
  }

  neverReceived(...args: unknown[]): void {
    toHaveReceived({ entry: this.neverReceived, negated: true, unchained: true }, this.#subject, args)
  }

  receivedTimes(...args: unknown[]): void {
    toHaveReceivedTimes({ entry: this.receivedTimes }, this.#subject, args)
  }

  receivedNothingElse(...args: unknown[]): void {
    toHaveReceivedNothingElse({ entry: this.receivedNothingElse }, this.#subject, args)
  }

  implements(...roles: unknown[]): void {
    toImplement({ entry: this.implements }, this.#subject, roles)
  }

  fulfills(...args: unknown[]): unknown {
    return toFulfill({ entry: this.fulfills }, this.#subject, args)
  }
}

/**
 * Asserts in any runner: on the calls of a fake or a watched object, and on the roles and signatures of a real one.
 *
 * @example
 * verify(mailer).received('send', 'ann').once()
 */
export function verify<T>(subject: T): Verifier<T> {
  return new Verification(subject) as unknown as Verifier<T>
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
