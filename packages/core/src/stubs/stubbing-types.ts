// The types of `stub(…)` and `stubChain(…)`, and of the steps that follow them.
import type { Count } from '../assertions/counts.js'
import type {
  AnswerFor,
  Body,
  KindOf,
  Original,
  OtherValue,
  ReceivedParameters,
} from '../signature-types/answer-types.js'
import type {
  AllWritten,
  Disagree,
  OpenArguments,
  WrittenParameters,
} from '../signature-types/argument-types.js'
import type { FunctionOf, Member, Signatures } from '../signature-types/member-types.js'
import type { IsGeneric, Overload, Untyped } from '../signature-types/overload-types.js'
import type {
  AsWritten,
  MatchedArguments,
  WithoutMatchers,
} from '../signature-types/written-arguments-types.js'

/** The arguments of `andReturn` and `andResolve`. They may be left out only if the member may give `undefined`. */
type Values<V> = [V, ...V[]] | (undefined extends V ? [] : [V] extends [never] ? [] : never)

type Resolved<R> = R extends PromiseLike<infer V> ? V : unknown extends R ? R : never

/** Makes a promise answer a compile error where the member returns none. */
type IfAsync<R, Args> = (
  R extends PromiseLike<Untyped> ? true : unknown extends R ? true : never
) extends never
  ? [error: { 'this member does not return a promise': never }]
  : Args

type CallbackArguments<F> = F extends (...args: infer A) => unknown
  ? A
  : Function extends F
    ? Untyped[]
    : never

type LastCallback<P extends unknown[]> = P extends [...infer Others, infer Last]
  ? [CallbackArguments<Last>] extends [never]
    ? LastCallback<Others>
    : CallbackArguments<Last>
  : CallbackArguments<P[number]>

/** The parameters of the last callback among the parameters `P`, which are what `andYield` takes. */
type Yielded<P extends unknown[]> = P extends unknown ? LastCallback<Required<P>> : never

/** The answers of a stub. They chain into a sequence, whose last answer repeats. */
export interface Answers<P extends unknown[], R> {
  /** Returns the values in turn. */
  andReturn(...values: Values<R>): Answered<P, R>
  /** Returns a promise of each value in turn. */
  andResolve(...values: IfAsync<R, Values<Resolved<R>>>): Answered<P, R>
  /** Throws a new error of this class at each call. */
  andThrow<A extends unknown[]>(errorClass: new (...args: A) => Error, ...args: A): Answered<P, R>
  /** Throws this value or, with none, a new `Error`. */
  andThrow(error?: unknown): Answered<P, R>
  /** Returns a promise, made at the call, that rejects with a new error of this class. */
  andReject<A extends unknown[]>(
    errorClass: new (...args: A) => Error,
    ...args: IfAsync<R, A> & unknown[]
  ): Answered<P, R>
  /** Returns a promise, made at the call, that rejects with this value or, with none, with a new `Error`. */
  andReject(...error: IfAsync<R, [error?: unknown]>): Answered<P, R>
  /** Computes the answer from the real arguments and `this`. */
  andCall(body: Body<[], P, R>): Answered<P, R>
  /** Calls the last function argument with these values, and returns what it returns. */
  andYield(...values: Yielded<P>): Answered<P, R>
  /**
   * Calls the last function argument once for each list of values, within one call.
   *
   * @example
   * stub(inbox, 'each').andYieldEach(['ann', 0], ['bob', 1])
   */
  andYieldEach(...lists: Yielded<P>[]): Answered<P, R>
  /** Calls the real object's own member. */
  andCallOriginal(): Answered<P, R>
  /** Computes the answer with the help of the real object's own member, which is bound to `this`. */
  andWrapOriginal(body: Body<[original: Original<P, R>], P, R>): Answered<P, R>
}

export interface Answered<P extends unknown[], R> extends Answers<P, R> {
  /** Fails the test at its end unless this stub was used that often: by default, at least once. */
  expected(count?: number | Count): Answered<P, R>
  /** Makes contracts compare the values of this stub's calls and answers, and not only their shapes. */
  exact(): Answered<P, R>
}

type AnswersTo<S extends Overload, F> = Answers<ReceivedParameters<S[0], F>, AnswerFor<S, F>>

/** One overload of `with` for each overload of the member, so that the answer's type follows the arguments. */
type ExactWith<S, F, Found = unknown> = S extends readonly [infer First extends Overload, ...infer Others]
  ? ExactWith<Others, F, Found & ((...args: WrittenParameters<First[0], F>) => AnswersTo<First, F>)>
  : Found

/** The overloads among `S` that take the given arguments. */
type Fitting<S extends Overload, Given, F> = S extends unknown
  ? Given extends WrittenParameters<S[0], F> | OpenArguments<WrittenParameters<S[0], F>>
    ? S
    : never
  : never

/** The parameter lists of several overloads, untyped at each position where the overloads disagree. */
type Agreed<P, All = P> = Extract<
  P extends unknown
    ? { [Index in keyof P]: Disagree<P, All, Index> extends true ? Untyped : P[Index] }
    : never,
  unknown[]
>

/** The answers for the overloads `S` that fit the arguments or, if none does, for all overloads. */
type AnswersToAny<S extends Overload, All extends Overload, F> = [S] extends [never]
  ? AnswersTo<All, F>
  : Answers<ReceivedParameters<Agreed<S[0]>, F>, AnswerFor<S, F>>

/** The `with` that takes what the exact overloads can't express, such as `arg.rest()`. */
type OpenWith<S extends Overload, F> = <const Given extends unknown[]>(
  ...args: AsWritten<Given> | MatchedArguments<Given, AllWritten<S[0], F>, F>
) => AnswersTo<S, F>

/**
 * The `with` of an overloaded member. It comes before the exact overloads, because a matcher such as `arg.any()` keeps
 * the type of the first parameter that the compiler tries it against. During that first try, `Given` is `never`.
 */
type OverloadedWith<S extends Overload, F> = <const Given extends unknown[]>(
  ...args:
    | AsWritten<Given>
    | ([Given] extends [never] ? AllWritten<S[0], F> : MatchedArguments<Given, AllWritten<S[0], F>, F>)
) => AnswersToAny<Fitting<S, WithoutMatchers<Given>, F>, S, F>

export interface Stubbing<S extends readonly Overload[], F = unknown> extends AnswersTo<S[number], F> {
  /** Answers only the calls with these arguments. `.with()` means a call with none. */
  with: S['length'] extends 1
    ? ExactWith<S, F> & OpenWith<S[number], F>
    : OverloadedWith<S[number], F> & ExactWith<S, F>
}

/** The stubbing of `then`, where `andResolve` and `andReject` decide what `await subject` gives. */
type ThenStubbing<T> = Pick<
  Answers<Signatures<T, 'then'>[number][0], PromiseLike<Awaited<T>>>,
  'andResolve' | 'andReject'
> &
  Omit<Stubbing<Signatures<T, 'then'>, FunctionOf<T, 'then'>>, 'andResolve' | 'andReject'>

/** The signature of a getter's stub, which may give a constant another value. */
type OfGetter<S extends readonly Overload[]> = S extends [[[], infer V]] ? [[[], V | OtherValue<V>]] : S

export type StubbingOf<T, K> = [K, unknown extends T ? 'untyped' : 'typed'] extends ['then', 'typed']
  ? ThenStubbing<T>
  : Stubbing<[K] extends [`get ${string}`] ? OfGetter<Signatures<T, K>> : Signatures<T, K>, FunctionOf<T, K>>

/** What `stub` and `stubNext` take when the member is left out. For a class, that member is its constructor. */
export type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown)

type ResultOf<T, K> = Signatures<T, K>[number][1]

/** The types in the union `T` that have the member `Name`, from which a chain can go on. */
type Having<T, Name> = T extends unknown ? (Name extends Member<T> ? T : never) : never

type MemberOfAny<T> = T extends object ? Member<T> & string : unknown extends T ? string : never

/** `Path` if each of its names is a member of what the one before returns. Otherwise the paths that would be. */
type CheckedPath<T, Path extends string, Before extends string = ''> = [T] extends [never]
  ? `${Before}${Path}`
  : Path extends `${infer Name}.${infer Others}`
    ? [Having<T, Name>] extends [never]
      ? `${Before}${MemberOfAny<T>}`
      : CheckedPath<ResultOf<Having<T, Name>, Name>, Others, `${Before}${Name}.`>
    : [Having<T, Path>] extends [never]
      ? `${Before}${MemberOfAny<T>}`
      : `${Before}${Path}`

/** The path that `stubChain` takes. `infer Known` delays the check, or the compiler would try every path of `T`. */
export type ChainPath<T, Path extends string> = [Path] extends [infer Known extends string]
  ? Known extends CheckedPath<T, Known>
    ? Path
    : CheckedPath<T, Known>
  : never

type VagueResult<R> = R extends PromiseLike<infer V> ? KindOf<R> | PromiseLike<KindOf<V>> : KindOf<R>

/** A loosely typed stubbing. After a generic call such as `from('users')`, types depend on arguments that a path lacks. */
type VagueStubbing<S extends Overload> = Answers<Untyped[], VagueResult<S[1]>> & {
  /** Answers only the calls with these arguments. `.with()` means a call with none. */
  with: (...args: Untyped[]) => Answers<Untyped[], VagueResult<S[1]>>
}

export type ChainStubbing<
  T,
  Path extends string,
  IsVague = false,
> = Path extends `${infer Name}.${infer Others}`
  ? ChainStubbing<ResultOf<Having<T, Name>, Name>, Others, IsVague | IsGenericLink<Having<T, Name>, Name>>
  : true extends IsVague
    ? VagueStubbing<Signatures<Having<T, Path>, Path>[number]>
    : StubbingOf<Having<T, Path>, Path>

type IsGenericLink<T, Name> = IsGeneric<FunctionOf<T, Name>, Signatures<T, Name>>
