// The equality tester that the adapters add to the runner's `expect`.
import { Object } from '../base/built-ins.js'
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

function isNeitherDataNorMatcher(value: unknown): boolean {
  return isObject(value) && !isMatcher(value) && !['plain', 'array', 'map', 'set'].includes(kindOf(value))
}

/** Whether the value is a partial fake, or the copy of one. */
function isPartial(value: unknown): value is object {
  return isPartialFake(originalOf(value))
}

interface RunnersEquality {
  // `any`, because each runner has a type of its own for its testers.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  equals(a: unknown, b: unknown, testers?: any): boolean
}

/** Gives a verdict, or two values for the runner to compare instead, or undefined to leave the pair to the runner. */
function judgePair(a: unknown, b: unknown): boolean | unknown[] | undefined {
  if (!isObjectLike(a) && !isObjectLike(b)) return undefined
  // jest-mock-extended's mocks invent `Symbol.iterator`. The runner would iterate one, and find it unequal to itself.
  if (a === b) return isFakeValue(a) || isForeignMock(a) || undefined
  if (isSameInstance(a, b)) return true
  if (isMatcher(a) || isMatcher(b)) return undefined
  if (isFakeValue(originalOf(a)) && isFakeValue(originalOf(b))) return false
  if (isPartial(a) || isPartial(b)) return [a, b].map((one) => (isPartial(one) ? { ...one } : one))
  if (isFakeValue(b)) return false
  return runState.matching && isNeitherDataNorMatcher(a) && isNeitherDataNorMatcher(b)
    ? equals(a, b)
    : undefined
}

/**
 * An equality tester for the runner. Without it, `toMatchObject` takes one fake for another, and inside
 * `expect.objectContaining` an argument's instances escape our rules, and an instance that has changed since
 * a call doesn't match its copy. Our own equality skips it.
 */
export function truefakeTester(
  this: RunnersEquality,
  a: unknown,
  b: unknown,
  testers?: readonly unknown[],
): boolean | undefined {
  const verdict = inMode('internal', () => judgePair(a, b))
  // The runner compares a partial fake's data, since only its testers tell whether this is `toEqual` or `toMatchObject`.
  return typeof verdict === 'object' ? this.equals(verdict[0], verdict[1], testers) : verdict
}

Object.defineProperty(truefakeTester, OUR_TESTER, { value: true })
