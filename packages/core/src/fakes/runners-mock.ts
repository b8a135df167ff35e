import { isFakeValue } from '../values/fake-mark.js'
import type { AnyFunction } from '../values/reflection.js'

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
