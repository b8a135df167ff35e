// Follows a call to its result, which for a promise comes later or never.
import { nodeBuiltin, Set } from '../../base/built-ins.js'
import { isPromiseLike, observePromise } from '../../calls/promises.js'
import { kindOf } from '../../reflection/kinds.js'
import type { Outcome } from '../../state/call-types.js'
import { inMode } from '../../state/mode.js'
import type { OpenCall, Owners } from '../declaring/contract-listener.js'
import type { Result } from '../signatures/shape-of.js'

/** Whether a promise has resolved. A handler would hide an unhandled rejection, so this asks Node's `inspect`. */
function hasResolved(promise: object): boolean {
  try {
    const text = nodeBuiltin('node:util')?.inspect(promise, { depth: 0, customInspect: false })
    return text !== undefined && /^Promise {\s*(?![\s<])/.test(text)
  } catch {
    return false
  }
}

export class Outcomes {
  /** For each call whose promise has not been seen to settle, the function that records it as pending. */
  readonly #waiting = new Set<() => void>()

  /** `finish` gets the call's result. `realCallers` is given for a real call: the tests that may have made it. */
  follow(finish: OpenCall['settled'], realCallers?: Owners): OpenCall {
    return {
      settled: finish,
      ended: (outcome) => inMode('internal', () => this.#ended(outcome, finish, realCallers)),
    }
  }

  #ended(outcome: Outcome, settled: OpenCall['settled'], realCallers: Owners | undefined): void {
    if (outcome.kind !== 'returned')
      return settled(outcome.kind === 'threw' ? { kind: 'threw', value: outcome.error } : undefined)
    const { value } = outcome
    if (!isPromiseLike(value)) return settled({ kind: 'returned', value })
    const isPromise = kindOf(value) === 'promise'
    // A real thenable, such as a query builder, is evidence both as itself and by what it gives.
    if (realCallers && !isPromise) settled({ kind: 'returned', value })
    const settleAsPending = (): void => settled({ kind: 'pending', value: undefined })
    this.#waiting.add(settleAsPending)
    observePromise(value, (kind: Result['kind'], seen) =>
      inMode('internal', () => {
        if (this.#waiting.delete(settleAsPending)) settled({ kind, value: seen })
      }),
    )
    if (!isPromise) return
    // The test may never await the promise. If it has resolved when the test ends, we subscribe to learn its value,
    // which can hide no rejection.
    const collect = (): undefined => {
      if (this.#waiting.has(settleAsPending) && hasResolved(value)) value.then()
    }
    realCallers?.[0]?.deferred.push({ kind: 'expectation', collect })
  }

  close(): void {
    for (const settleAsPending of this.#waiting) settleAsPending()
    this.#waiting.clear()
  }
}
