// The equality testers that the user gave to the runner. Stubs and assertions follow them too.
import { runState } from '../state/run-state.js'
import type { Tester } from '../state/test-types.js'

/** Marks the tester that any copy of core gives to the runner. */
export const OUR_TESTER: unique symbol = Symbol.for('truefake.tester')

const NO_TESTERS: readonly Tester[] = []

export function runnersTesters(): readonly Tester[] {
  return runState.runner?.testers() ?? NO_TESTERS
}

export function isUsersTester(tester: Tester): boolean {
  return !(OUR_TESTER in tester)
}

/** A user's equality tester may call any two values equal, so while there is one, no short cut holds. */
export function hasUserTesters(): boolean {
  for (const tester of runnersTesters()) if (isUsersTester(tester)) return true
  return false
}
