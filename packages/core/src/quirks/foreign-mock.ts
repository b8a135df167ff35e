// Recognises the mocks of other libraries. Many of them invent any member that is read, so this reads descriptors.
import { Array, nodeBuiltin, Object, Reflect } from '../base/built-ins.js'
import { isObject, isObjectLike, ownValue, sourceTextOf, type AnyFunction } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'

const PROBE = Symbol('truefake.probe')

/** ts-mockito's `instance(mock(Class))` has no mark, but all its members are functions with the same source. */
function isMockitoListener({ value, get = value }: { value?: unknown; get?: unknown }): boolean {
  return typeof get === 'function' && sourceTextOf(get).includes('.MethodAction(')
}

function isMockFunction(value: object): boolean {
  return ownValue(value, '_isMockFunction') === true || ownValue(value, 'isSinonProxy') === true
}

function isMockObject(value: object): boolean {
  if (Object.hasOwn(value, '_isMockObject') || Object.hasOwn(value, '__tsmockitoMocker')) return true
  if (Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) return isMockitoListener(Object.getOwnPropertyDescriptor(value, key) ?? {})
  return false
}

/** Like `isForeignMock`, but it reads only descriptors, as recording must. It misses ts-mockito's mock of an interface. */
export function isMarkedMock(value: unknown): boolean {
  if (!isObjectLike(value) || isFakeValue(value)) return false
  try {
    return typeof value === 'function' ? isMockFunction(value) : isMockObject(value)
  } catch {
    // The value is a proxy that is revoked, or that throws for unknown names.
    return false
  }
}

/** ts-mockito's mock of an interface has no key at all, so only a read shows it. A key that the read adds is deleted. */
function inventsMembers(value: object): boolean {
  try {
    if (Object.getPrototypeOf(value) !== Object.prototype) return false
    for (const _ in value) return false
    const invented: unknown = Reflect.get(value, PROBE)
    return invented !== undefined && Reflect.deleteProperty(value, PROBE) && typeof invented === 'function'
  } catch {
    return false
  }
}

/**
 * Whether the value is a function from `vi.fn`, `jest.fn` or sinon, or an object from vitest-mock-extended,
 * jest-mock-extended or ts-mockito. An ordinary object that holds such functions is no mock.
 */
export function isForeignMock(value: unknown): boolean {
  return isMarkedMock(value) || (isObject(value) && !isFakeValue(value) && inventsMembers(value))
}

/**
 * Whether the value may be another library's mock, for the contract recorder, which can't wait for a read. A proxy
 * without keys may be, but only Node, from 20.16 on, can tell it from `{}`.
 */
export function mayBeForeignMock(value: object): boolean {
  if (isMarkedMock(value)) return true
  if (Object.getPrototypeOf(value) !== Object.prototype || Object.keys(value).length > 0) return false
  return nodeBuiltin('node:util')?.types.isProxy(value) === true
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

interface SinonSpy {
  invoke(body: AnyFunction, self: unknown, args: unknown[]): unknown
}

export function isSinonSpy(value: unknown): value is AnyFunction & SinonSpy {
  return typeof value === 'function' && !isFakeValue(value) && ownValue(value, 'isSinonProxy') === true
}
