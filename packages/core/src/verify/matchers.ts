import type { Assertion } from './assertion.js'
import { toFulfill } from './fulfill.js'
import { toImplement } from './implements.js'
import { toHaveReceivedNothingElse } from './nothing-else.js'
import { toHaveHappenedInOrder } from './order.js'
import { toHaveReceived, toHaveReceivedTimes } from './received.js'

/** Throws if the assertion fails. Gives the chain or the promise, if the matcher has one. */
type Check = (assertion: Assertion, subject: unknown, args: unknown[]) => object | undefined

/** What an adapter adds to its runner's `expect`. */
export const matchers: Readonly<Record<string, Check>> = {
  toHaveReceived,
  toHaveReceivedTimes,
  toHaveReceivedNothingElse,
  toHaveHappenedInOrder,
  toImplement,
  toFulfill,
}
