import { isMatcher } from '../quirks/asymmetric-matchers.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { kindOf } from '../reflection/kinds.js'
import { isObject, isObjectLike } from '../reflection/reflection.js'
import { isSameInstance, originalOf } from '../snapshots/copies.js'
import { isFakeValue, isPartialFake } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { equals } from './equality.js'
import { OUR_TESTER } from './user-testers.js'

function isInstance(value: unknown): boolean {
  return isObject(value) && !isMatcher(value) && !['plain', 'array', 'map', 'set'].includes(kindOf(value))
}

/** A partial fake, or its copy. */
function isPartial(value: unknown): value is object {
  return isPartialFake(originalOf(value))
}

interface RunnersEquality {
  // `any`, because each runner has a type of its own for its testers.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  equals(a: unknown, b: unknown, testers?: any): boolean
}

function verdictOn(a: unknown, b: unknown): boolean | 'as data' | undefined {
  if (!isObjectLike(a) && !isObjectLike(b)) return undefined
  // The runner would take a mock that invents `Symbol.iterator` for an iterable, and one unlike itself.
  if (a === b) return isFakeValue(a) || isForeignMock(a) || undefined
  if (isSameInstance(a, b)) return true
  if (isMatcher(a) || isMatcher(b)) return undefined
  if (isFakeValue(originalOf(a)) && isFakeValue(originalOf(b))) return false
  if (isPartial(a) || isPartial(b)) return 'as data'
  if (isFakeValue(b)) return false
  return runState.matching && isInstance(a) && isInstance(b) ? equals(a, b) : undefined
}

/**
 * An equality tester for the runner. Without it, `toMatchObject` takes one fake for another, and inside
 * `expect.objectContaining` an argument's instances escape our rules, and an instance that has changed since
 * a call doesn't match its copy. Equality knows it by its mark, and skips it.
 */
export function truefakeTester(
  this: RunnersEquality,
  a: unknown,
  b: unknown,
  testers?: readonly unknown[],
): boolean | undefined {
  const verdict = inMode('internal', () => verdictOn(a, b))
  if (verdict !== 'as data') return verdict
  // The runner compares, since its testers tell whether this is `toEqual` or `toMatchObject`.
  const [first, second] = inMode('internal', () => [a, b].map((one) => (isPartial(one) ? { ...one } : one)))
  return this.equals(first, second, testers)
}

Object.defineProperty(truefakeTester, OUR_TESTER, { value: true })
