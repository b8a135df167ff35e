// Decides the common comparisons, of primitives and of small plain data, without the work of equality.ts.
// Every verdict given here is the one that it would give. Where that takes any thought, there is none.
import { isForeignMock } from '../quirks/foreign-mock.js'
import { isObjectLike } from '../reflection/reflection.js'
import { originalOf } from '../snapshots/copies.js'
import { isFakeValue, isPartialFake } from '../state/fake-mark.js'

const MAX_DEPTH = 3
const MAX_KEYS = 32

const { getOwnPropertySymbols, getPrototypeOf, is, keys: keysOf, prototype: OBJECT } = Object
const { isArray, prototype: ARRAY } = Array

type Fields = Readonly<Record<string, unknown>>

function compare(actual: unknown, expected: unknown, depth: number): boolean | undefined {
  if (is(actual, expected)) return true
  if (!isObjectLike(expected)) return false
  if (isFakeValue(expected)) return isPartialFake(expected) ? undefined : false
  if (typeof expected === 'function' || 'asymmetricMatch' in expected) return undefined
  if (!isObjectLike(actual)) return false
  if (isFakeValue(actual)) return isPartialFake(actual) ? undefined : false
  if (!areAlike(actual, expected)) return originalOf(actual) === expected || undefined
  return depth < MAX_DEPTH ? compareFields(actual, expected, depth) : undefined
}

/** Two plain objects, or two short arrays of one length. */
function areAlike(actual: object, expected: object): boolean {
  const prototype: unknown = getPrototypeOf(expected)
  if (typeof actual === 'function' || getPrototypeOf(actual) !== prototype) return false
  if (!isArray(expected)) return prototype === OBJECT && !isArray(actual)
  return (
    prototype === ARRAY && isArray(actual) && actual.length === expected.length && actual.length <= MAX_KEYS
  )
}

function compareFields(actual: object, expected: object, depth: number): boolean | undefined {
  const keys = keysOf(expected)
  const actualKeys = keysOf(actual)
  if (keys.length !== actualKeys.length || keys.length > MAX_KEYS) return undefined
  let isCertain = true
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    if (key !== actualKeys[index] && !actualKeys.includes(key)) return undefined
    const verdict = compare((actual as Fields)[key], (expected as Fields)[key], depth + 1)
    if (verdict === false) return false
    isCertain &&= verdict === true
  }
  return isCertain && isOnlyData(actual) && isOnlyData(expected) ? true : undefined
}

function isOnlyData(value: object): boolean {
  return getOwnPropertySymbols(value).length === 0 && !isForeignMock(value)
}

/** `Object.is`, which the engine would call where it can inline this. */
function isSameNumber(a: number, b: number): boolean {
  return a === b ? a !== 0 || 1 / a === 1 / b : a !== a && b !== b
}

function compareSafely(actual: unknown, expected: object): boolean | undefined {
  try {
    return compare(actual, expected, 0)
  } catch {
    // A getter or a proxy threw. The full equality will say so.
    return undefined
  }
}

/** Undefined where only the full equality can tell. Valid only without `hasUserTesters`. */
export function quickEquals(actual: unknown, expected: unknown): boolean | undefined {
  // Once it knows the type, the engine compares in place.
  if (typeof expected === 'string') return typeof actual === 'string' && actual === expected
  if (typeof expected === 'number') return typeof actual === 'number' && isSameNumber(actual, expected)
  return isObjectLike(expected) ? compareSafely(actual, expected) : is(actual, expected)
}
