import type { RunnerMatchers } from '@truefake/core/adapter'
import type { Assertion } from 'vitest'

// Vitest 3 and 4 declare `Matchers<T>`, and Vitest 5 `Matchers<R, T>`. Only a declaration without type parameters
// merges with both, so the subject's type is read from the assertion that the matcher is called on.

/** @ts-ignore Before Vitest 5 this is an error, and it is not used. */
type SecondParameter<A> = A extends Assertion<infer _Result, infer T> ? T : unknown

type FirstParameter<A> = A extends Assertion<infer T> ? T : unknown

type HasResultParameter =
  ReturnType<Assertion<Promise<void>>['toBeNull']> extends Promise<void> ? true : false

// `expect` itself has these matchers too, and is no assertion. Asking it for parameters is a cycle in TypeScript 7.
type Subject<A> = A extends { resolves: unknown }
  ? HasResultParameter extends true
    ? SecondParameter<A>
    : Awaited<FirstParameter<A>>
  : unknown

type Result<A> = A extends { resolves: unknown } ? FirstParameter<A> : unknown

type Ours<A> = RunnerMatchers<Subject<A>, HasResultParameter extends true ? Result<A> : void>

declare module 'vitest' {
  interface Matchers {
    toHaveReceived: Ours<this>['toHaveReceived']
    toHaveReceivedTimes: Ours<this>['toHaveReceivedTimes']
    toHaveReceivedNothingElse: Ours<this>['toHaveReceivedNothingElse']
    toHaveHappenedInOrder: Ours<this>['toHaveHappenedInOrder']
    toImplement: Ours<this>['toImplement']
    toFulfill: Ours<this>['toFulfill']
  }
}
