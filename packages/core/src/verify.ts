import type { CallPattern, Verifier } from './assertions/assertion-types.js'
import { toImplement } from './assertions/implements.js'
import { toHaveReceivedNothingElse } from './assertions/nothing-else.js'
import { toHaveHappenedInOrder } from './assertions/order.js'
import { toHaveReceived, toHaveReceivedTimes } from './assertions/received.js'
import { begin, finish, noteReads } from './assertions/unfinished.js'
import { toFulfill } from './contracts/declaring/fulfill.js'
import type { Unfinished } from './state/test-types.js'

class Verification {
  readonly #subject: unknown
  #unfinished: Unfinished | undefined

  static {
    noteReads(this.prototype, (verification, word, entry) => {
      const note = (verification.#unfinished ??= begin(entry))
      note.word = word
    })
  }

  constructor(subject: unknown, unfinished: Unfinished) {
    this.#subject = subject
    this.#unfinished = unfinished
  }

  /** The subject, for a check that is now being made. */
  #take(): unknown {
    finish(this.#unfinished)
    this.#unfinished = undefined
    return this.#subject
  }

  received(...args: unknown[]): unknown {
    return toHaveReceived({ entry: CHECKS.received }, this.#take(), args)
  }

  neverReceived(...args: unknown[]): void {
    toHaveReceived({ entry: CHECKS.neverReceived, negated: true, unchained: true }, this.#take(), args)
  }

  receivedTimes(...args: unknown[]): void {
    toHaveReceivedTimes({ entry: CHECKS.receivedTimes }, this.#take(), args)
  }

  receivedNothingElse(...args: unknown[]): void {
    toHaveReceivedNothingElse({ entry: CHECKS.receivedNothingElse }, this.#take(), args)
  }

  implements(...roles: unknown[]): void {
    toImplement({ entry: CHECKS.implements }, this.#take(), roles)
  }

  fulfills(...args: unknown[]): unknown {
    return toFulfill({ entry: CHECKS.fulfills }, this.#take(), args)
  }
}

/** The methods themselves: reading one from the prototype leaves no note. */
const CHECKS = Verification.prototype

/**
 * Asserts in any runner: on the calls of a fake or a watched object, and on the roles and signatures of a real one.
 *
 * @example
 * verify(mailer).received('send', 'ann').once()
 */
export function verify<T>(subject: T): Verifier<T> {
  return new Verification(subject, begin(verify)) as unknown as Verifier<T>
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
