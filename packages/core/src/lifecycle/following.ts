// Follows each test through its async work, so that a late callback or a concurrent test can be told apart.
import type { Test } from '../state/test-types.js'

/** Node 20 keeps it on every promise, where runners print and compare it. A function shows them nothing of the test. */
type Store = () => Test | 'outside' | undefined

/** What is needed of Node's `AsyncLocalStorage`. */
interface Storage {
  getStore(): Store | undefined
  enterWith(store: Store): void
  run<T>(store: Store, work: () => T): T
  disable(): void
}

export interface Follower {
  /** The async work that starts from here on is this test's. Call it after an `await` of the test's own. */
  enter(test: Test): void
  /** The async work that `work` starts is outside all tests while `isOutside` says so, and then of no known test. */
  apart<T>(work: () => T, isOutside: () => boolean): T
  current(): Test | 'outside' | undefined
  stop(): void
}

/** From now on every promise is slower, on Node 20 and 22. */
export function startFollowing(AsyncLocalStorage: new () => Storage): Follower {
  const storage = new AsyncLocalStorage()
  // Node tracks promises from the first use on. Entering a context from an untracked one would set it for all.
  storage.run(
    () => undefined,
    () => {},
  )
  return {
    enter: (test) => storage.enterWith(() => test),
    apart: (work, isOutside) => storage.run(() => (isOutside() ? 'outside' : undefined), work),
    current: () => storage.getStore()?.(),
    stop: () => storage.disable(),
  }
}
