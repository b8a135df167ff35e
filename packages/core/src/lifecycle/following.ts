// Follows each test through its async work, so that a late callback or a concurrent test can be told apart.
import type { Test } from './timeline.js'

/** Node 20 keeps it on every promise, where runners print and compare it. A function shows them nothing of the test. */
type Store = () => Test | undefined

/** What is needed of Node's `AsyncLocalStorage`. */
interface Storage {
  getStore(): Store | undefined
  enterWith(store: Store): void
  run(store: Store, work: () => void): void
  disable(): void
}

export interface Follower {
  /** The async work that starts from here on is this test's. Call it after an `await` of the test's own. */
  enter(test: Test): void
  current(): Test | undefined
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
    current: () => storage.getStore()?.(),
    stop: () => storage.disable(),
  }
}
