// Follows each test through its async work, so that a late callback or a concurrent test can be told apart.
import type { Test } from '@truefake/core/adapter'
import type { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'

/** There is none in a browser, nor before Vitest 4.1. */
export function makeStorage(): AsyncLocalStorage<Test | 'none'> | undefined {
  const hooks =
    'aroundEach' in vitest ? globalThis.process?.getBuiltinModule?.('node:async_hooks') : undefined
  if (!hooks) return undefined
  const storage = new hooks.AsyncLocalStorage<Test | 'none'>()
  // Node tracks promises from the first use on. Entering a context from an untracked one would set it for all.
  storage.run('none', () => {})
  return storage
}
