import { watchRestoreMethod } from '@truefake/core/adapter'
import { vi } from 'vitest'
import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'

export function register(): void {
  addHooks()
  addMatchers()
  // Core must see what these put back on a member that it patches too. Settings such as `restoreMocks` call them.
  for (const name of ['restoreAllMocks', 'unstubAllGlobals', 'unstubAllEnvs', 'useRealTimers'])
    watchRestoreMethod(vi, name)
}
