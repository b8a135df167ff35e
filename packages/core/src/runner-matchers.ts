import type { Assertion } from './assertions/assertion.js'
import { toImplement } from './assertions/implements.js'
import { toHaveReceivedNothingElse } from './assertions/nothing-else.js'
import { toHaveHappenedInOrder } from './assertions/order.js'
import { toHaveReceived, toHaveReceivedTimes } from './assertions/received.js'
import { toFulfill } from './contracts/declaring/fulfill.js'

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
