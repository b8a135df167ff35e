import { inMode } from '../base/mode.js'
import { isSameInstance } from './copies.js'
import { equals } from './equality.js'
import { isFakeValue } from './fake-mark.js'
import { isForeignMock } from './foreign-mock.js'
import { kindOf } from './kinds.js'
import { comparing, isMatcher } from './matcher.js'
import { isObject } from './reflection.js'
import { OUR_TESTER } from './user-testers.js'

function isInstance(value: unknown): boolean {
  return isObject(value) && !isMatcher(value) && !['plain', 'array', 'map', 'set'].includes(kindOf(value))
}

/**
 * An equality tester for the runner. Without it, `toMatchObject` takes one fake for another, and inside
 * `expect.objectContaining` an argument's instances escape our rules, and an instance that has changed since
 * a call doesn't match its copy. Equality knows it by its mark, and skips it.
 */
export function truefakeTester(a: unknown, b: unknown): boolean | undefined {
  return inMode('internal', () => {
    if (isFakeValue(b)) return isMatcher(a) ? undefined : a === b
    // The runner would take a mock that invents `Symbol.iterator` for an iterable, and one unlike itself.
    if (a === b ? isForeignMock(a) : isObject(a) && isSameInstance(a, b)) return true
    return comparing.matching && isInstance(a) && isInstance(b) ? equals(a, b) : undefined
  })
}

Object.defineProperty(truefakeTester, OUR_TESTER, { value: true })
