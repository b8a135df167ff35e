// Knows the mocks of other libraries. Many invent each member that is read, so this reads descriptors.
import { isFakeValue } from './fake-mark.js'
import { isObjectLike, ownValue, sourceOf } from './reflection.js'

const PROBE = Symbol('truefake.probe')

/** ts-mockito's `instance(…)` has no mark, but each of its members is the same listener. */
function isMockitoListener({ value, get = value }: { value?: unknown; get?: unknown }): boolean {
  return typeof get === 'function' && !ownValue(get, 'name') && sourceOf(get).includes('.MethodAction(')
}

/** A mock of an interface may start with no key at all. What a read makes it keep is taken back. */
function inventsMembers(empty: object): boolean {
  const invented: unknown = Reflect.get(empty, PROBE)
  return typeof invented === 'function' && Reflect.deleteProperty(empty, PROBE)
}

function isMockFunction(value: object): boolean {
  return ownValue(value, '_isMockFunction') === true || ownValue(value, 'isSinonProxy') === true
}

function isMockObject(value: object): boolean {
  if (Object.hasOwn(value, '_isMockObject') || Object.hasOwn(value, '__tsmockitoMocker')) return true
  if (Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) return isMockitoListener(Object.getOwnPropertyDescriptor(value, key) ?? {})
  return inventsMembers(value)
}

/**
 * A function from `vi.fn`, `jest.fn` or sinon, or an object from vitest-mock-extended, jest-mock-extended or
 * ts-mockito. An ordinary object that holds such functions is none. Never throws, and adds no member to the mock.
 */
export function isForeignMock(value: unknown): boolean {
  if (!isObjectLike(value) || isFakeValue(value)) return false
  try {
    return typeof value === 'function' ? isMockFunction(value) : isMockObject(value)
  } catch {
    // A revoked proxy, or one that refuses unknown names.
    return false
  }
}
