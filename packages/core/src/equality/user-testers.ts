// The equality testers that the user gave to the runner. Stubs and assertions follow them too.
import { askAbout } from '../snapshots/users-code.js'
import { runState } from '../state/run-state.js'
import type { Tester } from '../state/test-types.js'
import { askOnce } from './ask-once.js'
import type { Walk } from './faults.js'

/** Marks the tester that any copy of core gives to the runner. */
export const OUR_TESTER: unique symbol = Symbol.for('truefake.tester')

/** All the runner's testers, ours included. */
export function runnersTesters(): readonly Tester[] {
  return runState.runner?.testers() ?? []
}

export function isUsersTester(tester: Tester): boolean {
  return !(OUR_TESTER in tester)
}

export function hasUserTesters(): boolean {
  return runnersTesters().some(isUsersTester)
}

/** Gives the verdict of the first of the user's testers that has one. */
export function askUserTesters(
  actual: unknown,
  expected: unknown,
  { testers, equals }: Walk,
): boolean | undefined {
  if (!testers.some(isUsersTester)) return undefined
  return askOnce(expected, actual, () => {
    for (const tester of testers.filter(isUsersTester)) {
      const verdict = askAbout(undefined, actual, (seen) => tester.call({ equals }, seen, expected, testers))
      if (verdict !== undefined) return verdict
    }
    return undefined
  })
}
