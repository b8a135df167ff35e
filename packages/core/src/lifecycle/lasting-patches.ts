// For code that outlives the tests and has an end of its own, as a fixture of a whole file has.
import { inMode } from '../base/mode.js'
import { combine } from './deferred.js'
import { patching, type Patch } from './patch-list.js'
import { restorePatches } from './patches.js'

export interface LastingPatches {
  /** What is patched outside tests from now on is among them, until the function that this gives is called. */
  gather(): () => void
  /** Gives the failure of those that can't be restored. */
  restore(): Error | undefined
}

export function lastingPatches(): LastingPatches {
  const own = new Set<Patch>()
  return {
    gather() {
      const before = new Set(patching.patches.filter(({ scope }) => !scope))
      return () => {
        for (const patch of patching.patches) if (!patch.scope && !before.has(patch)) own.add(patch)
      }
    },
    restore: () =>
      inMode('internal', () => combine(restorePatches(patching.patches.filter((patch) => own.has(patch))))),
  }
}
