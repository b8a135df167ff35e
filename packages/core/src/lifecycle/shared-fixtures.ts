// A fixture of a whole file or worker is set up inside the first test that needs it, but is no part of that test.
import { Set } from '../base/built-ins.js'
import { inMode } from '../state/mode.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { TestFile } from './attempts.js'
import { combine } from './deferred.js'
import { restorePatches } from './patches.js'

/** A fixture sets up, hands its value to `use`, and tears down once `use` has settled. */
type Use = (value: unknown) => Promise<void>

/** Collects the patches that are made outside tests from now on, until the function that this gives is called. */
function collectPatches(into: Set<Patch>): () => void {
  const earlier = new Set(runState.patches.filter(({ scope }) => !scope))
  return () => {
    for (const patch of runState.patches) if (!patch.scope && !earlier.has(patch)) into.add(patch)
  }
}

/** Runs a shared fixture outside tests. What it patches in its set-up and its teardown is restored after the teardown. */
export async function runSharedFixture<Task>(
  file: TestFile<Task>,
  fixture: (use: Use) => Promise<unknown>,
  use: Use,
): Promise<void> {
  const patches = new Set<Patch>()
  let stopCollecting = collectPatches(patches)
  let isSettingUp = true
  const useValue: Use = async (value) => {
    isSettingUp = false
    stopCollecting()
    await use(value)
    stopCollecting = collectPatches(patches)
  }
  let unrestored: Error | undefined
  try {
    await file.runSharedSetUp(
      () => fixture(useValue),
      () => isSettingUp,
    )
  } finally {
    isSettingUp = false
    stopCollecting()
    unrestored = inMode('internal', () =>
      combine(restorePatches(runState.patches.filter((patch) => patches.has(patch)))),
    )
  }
  if (unrestored) throw unrestored
}
