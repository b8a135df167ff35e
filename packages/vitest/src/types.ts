import type { RunnerMatchers } from '@truefake/core/adapter'
import type { Assertion } from 'vitest'

// Vitest 3 and 4 declare `Matchers<T>`, and Vitest 5 `Matchers<R, T>`. Only a declaration without type parameters
// merges with both, so the subject's type is read from the assertion that the matcher is called on.

/** @ts-ignore Before Vitest 5 this is an error, and it is not used. */
type SecondParameter<A> = A extends Assertion<infer _Result, infer T> ? T : unknown

type FirstParameter<A> = A extends Assertion<infer T> ? T : unknown

type HasResultParameter =
  ReturnType<Assertion<Promise<void>>['toBeNull']> extends Promise<void> ? true : false

/** `expect` itself has these matchers too. Without the first test, TypeScript 7 finds a cycle there. */
type OnlySubject<A> = A extends { resolves: unknown } ? Awaited<FirstParameter<A>> : unknown

type Ours<A> = HasResultParameter extends true
  ? RunnerMatchers<SecondParameter<A>, FirstParameter<A>>
  : RunnerMatchers<OnlySubject<A>, void>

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
