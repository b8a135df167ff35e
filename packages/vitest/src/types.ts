import type { RunnerMatchers } from '@truefake/core/adapter'
import type { Assertion } from 'vitest'

// Vitest 3 and 4 declare `Matchers<T>`, and Vitest 5 `Matchers<R, T>`. Only a declaration without type parameters
// merges with both, so the subject's type is read from the assertion that the matcher is called on.

/** @ts-ignore Before Vitest 5 this is an error, and it is not used. */
type SecondParameter<A> = A extends Assertion<infer _Result, infer T> ? T : unknown

type FirstParameter<A> = A extends Assertion<infer T> ? T : unknown

type HasResultParameter =
  ReturnType<Assertion<Promise<void>>['toBeNull']> extends Promise<void> ? true : false

/**
 * Before Vitest 5, `expect(x)` and `expect(x).resolves` have one type. So a thenable, such as a query builder, has
 * both its own members and those of what it resolves to.
 */
type Either<T> =
  T extends PromiseLike<unknown>
    ? Promise<never> extends T
      ? OwnOrAwaited<T, Awaited<T>>
      : unknown extends Awaited<T>
        ? T
        : OwnOrAwaited<T, Awaited<T>>
    : T

type OwnOrAwaited<T, Value> = unknown extends Value
  ? Value
  : [Value] extends [never]
    ? never
    : [Extract<Value, object>] extends [never]
      ? T
      : T & Extract<Value, object>

// `expect` itself has these matchers too, and is no assertion. Asking it for parameters is a cycle in TypeScript 7.
type Subject<A> = A extends { resolves: unknown }
  ? HasResultParameter extends true
    ? SecondParameter<A>
    : Either<FirstParameter<A>>
  : unknown

// Read from a matcher, since asking an assertion for its first parameter here is a cycle too.
type Result<A> = A extends { resolves: unknown; toBeNull: () => infer R } ? R : unknown

type Ours<A> = RunnerMatchers<Subject<A>, HasResultParameter extends true ? Result<A> : void>

declare module 'vitest' {
  interface Matchers {
    toHaveReceived: Ours<this>['toHaveReceived']
    toHaveReceivedCall: Ours<this>['toHaveReceivedCall']
    toHaveReceivedTimes: Ours<this>['toHaveReceivedTimes']
    toHaveReceivedNothingElse: Ours<this>['toHaveReceivedNothingElse']
    toHaveHappenedInOrder: Ours<this>['toHaveHappenedInOrder']
    toImplement: Ours<this>['toImplement']
    toFulfill: Ours<this>['toFulfill']
  }

  // Before Vitest 5, an assertion also inherits `jest.Matchers`, which the Jest adapter adds to. Own members come first.
  interface Assertion {
    toHaveReceived: Ours<this>['toHaveReceived']
    toHaveReceivedCall: Ours<this>['toHaveReceivedCall']
    toHaveReceivedTimes: Ours<this>['toHaveReceivedTimes']
  }
}
