// Follows an answer that is an Observable, from its call to the end of that call's test.
import { Set, WeakSet } from '../../base/built-ins.js'
import { inMode } from '../../state/mode.js'
import type { Test } from '../../state/test-types.js'
import type { Owners } from '../declaring/contract-listener.js'
import type { Result } from '../signatures/shape-of.js'
import { listenToSubscriptions, type Emission } from './subscriptions.js'

/** Of the values that one answer emits, only so many are looked at. Its error always is. */
const MAX_VALUES = 100

interface FollowedAnswer {
  readonly owners: Owners
  readonly end: () => void
}

function haveEnded(owners: Owners): boolean {
  return owners.every(({ endedAt }) => endedAt !== undefined)
}

export class Observables {
  readonly #followed = new Set<FollowedAnswer>()
  /** The tests at whose end `#endFollowing` runs. */
  readonly #awaitedTests = new WeakSet<Test>()

  /**
   * Calls `onEmission` with each value and error that a subscription gets from the result. If there is none, it calls
   * `onNone`: at the end of the test for an Observable, and at once for any other result.
   */
  follow(
    result: Result | undefined,
    owners: Owners,
    onEmission: (emission: Emission) => void,
    onNone?: () => void,
  ): void {
    const isAnswer = result?.kind === 'returned' || result?.kind === 'resolved'
    if (!isAnswer || haveEnded(owners)) return onNone?.()
    let count = 0
    const stop = listenToSubscriptions(result.value, (emission) => {
      if (++count <= MAX_VALUES || emission.kind === 'error') onEmission(emission)
    })
    if (!stop) return onNone?.()
    const end = (): void => {
      stop()
      if (count === 0) onNone?.()
    }
    this.#followed.add({ owners, end })
    for (const test of owners) this.#awaitEndOf(test)
  }

  close(): void {
    this.#endFollowing(() => true)
  }

  #awaitEndOf(test: Test): void {
    if (this.#awaitedTests.has(test)) return
    this.#awaitedTests.add(test)
    // This check never fails. It serves only to run code at the end of the test.
    const collect = (): undefined => void inMode('internal', () => this.#endFollowing(haveEnded))
    test.deferred.push({ kind: 'expectation', collect })
  }

  #endFollowing(isDue: (owners: Owners) => boolean): void {
    for (const answer of this.#followed) {
      if (!isDue(answer.owners)) continue
      this.#followed.delete(answer)
      answer.end()
    }
  }
}
