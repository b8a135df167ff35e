// Follows tests through their async work, so that concurrent tests can be told apart.
//
// On Node 20 and 22 this slows every promise, and puts marks on it that `toEqual` compares. So attempts.ts starts it
// only where tests overlap, or where the runner marks promises anyway.
import type { CodeOwner, Test } from '../state/test-types.js'

/** Runners print the marks of a promise. A function shows them nothing of the test. */
type Store = () => CodeOwner | undefined

/** The part of Node's `AsyncLocalStorage` that is used here. */
export interface AsyncStorage {
  getStore(): Store | undefined
  enterWith(store: Store): void
  run<T>(store: Store, work: () => T): T
  disable(): void
}

export class Follower {
  readonly #storage: AsyncStorage

  constructor(storage: AsyncStorage) {
    this.#storage = storage
    // Node tracks promises from the first use on. `enterWith` in an untracked promise would set the store for all.
    this.run(
      () => undefined,
      () => {},
    )
  }

  /** The async work that starts from here on is this test's. */
  enter(test: Test): void {
    const owner: CodeOwner = { kind: 'test', test }
    this.#storage.enterWith(() => owner)
  }

  /** The async work that `work` starts belongs to whoever `owner` names at the time. */
  run<T>(owner: Store, work: () => T): T {
    return this.#storage.run(owner, work)
  }

  current(): CodeOwner | undefined {
    return this.#storage.getStore()?.()
  }

  stop(): void {
    this.#storage.disable()
  }
}
