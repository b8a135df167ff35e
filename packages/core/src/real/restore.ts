import { statesOf } from '../calls/double-state.js'
import { combine } from '../lifecycle/deferred.js'
import { restorePatches } from '../lifecycle/patches.js'
import { enter } from '../state/entry.js'
import { runState } from '../state/run-state.js'
import { doubleOf } from './real-record.js'

/**
 * Puts back everything that `stub`, `spy`, `replace`, `define` and `hide` changed on real objects, whenever that was done. The end
 * of a test does this for the test's own changes.
 *
 * @example
 * afterAll(() => restoreAll())
 */
export function restoreAll(): void {
  enter(restoreAll, () => {
    for (const { owner } of runState.patches) {
      const double = doubleOf(owner)
      if (double) for (const state of statesOf(double)) state.stubs = undefined
    }
    const error = combine(restorePatches(runState.patches))
    if (error) throw error
  })
}
