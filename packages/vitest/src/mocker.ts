// Lets core see what Vitest's own ways to patch put back, on a member that we patch too.
import { watchRestoreMethod } from '@truefake/core/adapter'
import { vi } from 'vitest'

/** Settings such as `restoreMocks` call these too. */
export function watchRestores(): void {
  for (const name of ['restoreAllMocks', 'unstubAllGlobals', 'unstubAllEnvs', 'useRealTimers'])
    watchRestoreMethod(vi, name)
}
