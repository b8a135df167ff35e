// Knows the mocks of other libraries. Many invent each member that is read, so this reads descriptors.
import { isObjectLike, ownValue, sourceOf, type AnyFunction } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'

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

/** The public API that `vi.fn` and `jest.fn` share. */
export interface RunnersMock extends AnyFunction {
  readonly mock: {
    readonly calls: readonly unknown[][]
    readonly results: readonly { readonly type: string; readonly value: unknown }[]
    readonly contexts?: readonly unknown[]
    readonly invocationCallOrder: readonly number[]
  }
  getMockName(): string
  mockClear(): unknown
  withImplementation(body: AnyFunction, during: () => void): unknown
}

export function isRunnersMock(value: unknown): value is RunnersMock {
  if (typeof value !== 'function' || isFakeValue(value)) return false
  const { _isMockFunction: mark } = value as { _isMockFunction?: unknown }
  return mark === true && Array.isArray((value as Partial<RunnersMock>).mock?.invocationCallOrder)
}

export interface SinonSpy {
  invoke(body: AnyFunction, self: unknown, args: unknown[]): unknown
}

/** Our assertions don't read its record, but sinon's do, so it is told of calls as a recorder is. */
export function isSinonSpy(value: unknown): value is AnyFunction & SinonSpy {
  return typeof value === 'function' && !isFakeValue(value) && ownValue(value, 'isSinonProxy') === true
}
