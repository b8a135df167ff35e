// Follows a call to its result, which for a promise comes later or never.
import { isPromiseLike, observe } from '../../calls/promises.js'
import { kindOf } from '../../reflection/kinds.js'
import type { Outcome } from '../../state/call-types.js'
import { inMode } from '../../state/mode.js'
import type { OpenCall } from '../declaring/contract-listener.js'
import type { Owners } from '../declaring/owners.js'
import type { Result } from '../signatures/results.js'
import { nodeBuiltin } from './node-builtins.js'

/** Only Node can tell without a handler, and a handler would hide an unhandled rejection. */
function hasResolved(promise: object): boolean {
  try {
    const text = nodeBuiltin('node:util')?.inspect(promise, { depth: 0, customInspect: false })
    return text !== undefined && /^Promise {\s*(?![\s<])/.test(text)
  } catch {
    return false
  }
}

export class Outcomes {
  /** The calls whose promise has not been seen to settle. */
  readonly #waiting = new Set<() => void>()

  /** `realIn` is given for a real call, and holds its tests. */
  follow(finish: OpenCall['settled'], realIn?: Owners): OpenCall {
    const settled: OpenCall['settled'] = (result) => inMode('internal', () => finish(result))
    return { settled, ended: (outcome) => inMode('internal', () => this.#ended(outcome, settled, realIn)) }
  }

  #ended(outcome: Outcome, settled: OpenCall['settled'], realIn: Owners | undefined): void {
    if (outcome.kind !== 'returned')
      return settled(outcome.kind === 'threw' ? { kind: 'threw', value: outcome.error } : undefined)
    const { value } = outcome
    if (!isPromiseLike(value)) return settled({ kind: 'returned', value })
    const isPromise = kindOf(value) === 'promise'
    // A real thenable, such as a query builder, is evidence both as itself and by what it gives.
    if (realIn && !isPromise) settled({ kind: 'returned', value })
    const giveUp = (): void => settled({ kind: 'pending', value: undefined })
    this.#waiting.add(giveUp)
    observe(value, (kind: Result['kind'], seen) => {
      if (inMode('internal', () => this.#waiting.delete(giveUp))) settled({ kind, value: seen })
    })
    if (!isPromise) return
    // Nobody may ever wait for it. If it has resolved by the end of the test, we do, which nobody can notice.
    const collect = (): undefined => {
      if (this.#waiting.has(giveUp) && hasResolved(value)) value.then()
    }
    realIn?.[0]?.deferred.push({ kind: 'expectation', collect })
  }

  close(): void {
    for (const giveUp of this.#waiting) giveUp()
    this.#waiting.clear()
  }
}
