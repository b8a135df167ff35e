// Hears each attempt of a test start and end, by watching the result that Vitest keeps for it.
//
// No hook can do that unnoticed: a `beforeEach` or `aroundEach` sets up the test's automatic fixtures, which then fall
// under another timeout and outside `expect.assertions`. And no hook runs after the last fixture is torn down.
import type { RunnerTaskResult, RunnerTestCase } from 'vitest'

export interface AttemptListener {
  /** Comes before any hook or fixture, in the async context that they inherit. May come twice for one attempt. */
  starting(task: RunnerTestCase): void
  /** Comes after all of them, while a failure still counts for `retry` and `test.fails`. */
  over(task: RunnerTestCase, result: RunnerTaskResult): void
}

export function onWrite<T extends object, K extends keyof T>(
  owner: T,
  key: K,
  listener: (value: T[K]) => void,
): void {
  let value = owner[key]
  Object.defineProperty(owner, key, {
    get: () => value,
    set: (written: T[K]) => listener((value = written)),
    enumerable: true,
    configurable: true,
  })
}

function watchResult(task: RunnerTestCase, result: RunnerTaskResult, listener: AttemptListener): void {
  let isPending: boolean | undefined
  // After each attempt, Vitest first asks whether the test has skipped itself. Nothing else reads this.
  Object.defineProperty(result, 'pending', {
    get() {
      listener.over(task, result)
      const isRepeated =
        !isPending && result.state !== 'skip' && (result.repeatCount ?? 0) < (task.repeats ?? 0)
      if (isRepeated) listener.starting(task)
      return isPending
    },
    set: (value: boolean) => void (isPending = value),
    enumerable: false,
    configurable: true,
  })
  onWrite(result, 'retryCount', () => listener.starting(task))
}

export function watchAttempts(task: RunnerTestCase, listener: AttemptListener): void {
  onWrite(task, 'result', (result) => {
    if (result?.state !== 'run') return
    watchResult(task, result, listener)
    listener.starting(task)
  })
}

/** By Vitest's own count, for a test that has run. */
export function attemptsMade({ result, repeats = 0 }: RunnerTestCase): number {
  return 1 + repeats + (result?.retryCount ?? 0)
}
