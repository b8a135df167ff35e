// The equality testers that the user gave to the runner. Stubs and assertions follow them too.
import { shared } from '../base/shared-state.js'

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals: (a: unknown, b: unknown) => boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** Marks the tester that any copy of core gives to the runner. */
export const OUR_TESTER: unique symbol = Symbol.for('truefake.tester')

const NO_TESTERS: readonly Tester[] = []

const source = shared('testers', () => ({ list: (): readonly Tester[] => NO_TESTERS }))

export function takeTestersFrom(list: () => readonly Tester[]): void {
  source.list = list
}

export function runnersTesters(): readonly Tester[] {
  return source.list()
}

export function isUsersTester(tester: Tester): boolean {
  return !(OUR_TESTER in tester)
}

/** A user's equality tester may call any two values equal, so while there is one, no short cut holds. */
export function hasUserTesters(): boolean {
  for (const tester of source.list()) if (isUsersTester(tester)) return true
  return false
}
