import type { Count } from '../assertions/counts.js'
import type {
  FunctionOf,
  MatchedArguments,
  Member,
  Signature,
  Signatures,
  Untyped,
} from '../values/member-types.js'

/** A value may be left out only where the member gives none. */
type Values<V> = [V, ...V[]] | (undefined extends V ? [] : [V] extends [never] ? [] : never)

type Resolved<R> = R extends PromiseLike<infer V> ? V : unknown extends R ? R : never

/** Makes a promise answer a compile error where the member returns none. */
type IfAsync<R, Args> = (
  R extends PromiseLike<Untyped> ? true : unknown extends R ? true : never
) extends never
  ? [error: { 'this member does not return a promise': never }]
  : Args

type At<P extends unknown[], Index extends number> = P extends unknown ? P[Index] : never

type IsUnion<P, All = P> = P extends unknown ? ([All] extends [P] ? false : true) : never

/** The parameters of all overloads in one list, since a function with fewer parameters fits no union of lists. */
type Merged<P extends unknown[]> = [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, At<P, 4>, At<P, 5>]

/** As a method's, the parameters of the overloaded form may be narrower: those of one overload. */
type Body<Before extends unknown[], P extends unknown[], R> =
  true extends IsUnion<P>
    ? { body(this: Untyped, ...args: [...Before, ...Merged<P>]): R }['body']
    : (this: Untyped, ...args: [...Before, ...P]) => R

type Original<P extends unknown[], R> =
  true extends IsUnion<P> ? (...args: Partial<Merged<P>>) => R : (...args: P) => R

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

type Yielded<P extends unknown[]> = P extends unknown ? LastCallback<Required<P>> : never

/** The answers of a stub. They chain into a sequence, whose last answer repeats. */
export interface Answers<P extends unknown[], R> {
  /** Returns the values in turn. */
  andReturn(...values: Values<R>): Answered<P, R>
  /** Returns a promise of each value in turn. */
  andResolve(...values: IfAsync<R, Values<Resolved<R>>>): Answered<P, R>
  /** Throws a new error of this class at each call. */
  andThrow<A extends unknown[]>(errorClass: new (...args: A) => Error, ...args: A): Answered<P, R>
  /** Throws this value. */
  andThrow(error: unknown): Answered<P, R>
  /** Returns a promise, made at the call, that rejects with a new error of this class. */
  andReject<A extends unknown[]>(
    errorClass: new (...args: A) => Error,
    ...args: IfAsync<R, A> & unknown[]
  ): Answered<P, R>
  /** Returns a promise, made at the call, that rejects with this value. */
  andReject(...error: IfAsync<R, [error: unknown]>): Answered<P, R>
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

/** One overload of `with` for each overload of the member, so that the answer's type follows the arguments. */
type ExactWith<S> = S extends readonly [infer First extends Signature, ...infer Others]
  ? ((...args: First[0]) => Answers<First[0], First[1]>) & ExactWith<Others>
  : unknown

type OpenWith<S extends Signature, F> = <Given extends unknown[]>(
  ...args: MatchedArguments<Given, S[0], F>
) => Answers<S[0], S[1]>

export interface Stubbing<S extends readonly Signature[], F = unknown> extends Answers<
  S[number][0],
  S[number][1]
> {
  /** Answers only the calls with these arguments. `.with()` means a call with none. */
  with: ExactWith<S> & OpenWith<S[number], F>
}

/** `then` as `await` uses it: `andResolve` and `andReject` settle the subject. */
type ThenStubbing<T> = Pick<
  Answers<Signatures<T, 'then'>[number][0], PromiseLike<Awaited<T>>>,
  'andResolve' | 'andReject'
> &
  Omit<Stubbing<Signatures<T, 'then'>, FunctionOf<T, 'then'>>, 'andResolve' | 'andReject'>

export type StubbingOf<T, K> = [K] extends ['then']
  ? ThenStubbing<T>
  : Stubbing<Signatures<T, K>, FunctionOf<T, K>>

/** What `stub` and `stubNext` take when the member is left out. */
export type Callable = (...args: never) => unknown

type ResultOf<T, K> = Signatures<T, K>[number][1]

/** `Path` if each of its names is a member of what the one before returns. Otherwise the paths that would be. */
type CheckedPath<T, Path extends string> = Path extends `${infer Name}.${infer Others}`
  ? Name extends Member<T>
    ? `${Name}.${CheckedPath<ResultOf<T, Name>, Others>}`
    : Member<T> & string
  : Path extends Member<T>
    ? Path
    : Member<T> & string

export type ChainPath<T, Path extends string> =
  Path extends CheckedPath<T, Path> ? Path : CheckedPath<T, Path>

export type ChainStubbing<T, Path extends string> = Path extends `${infer Name}.${infer Others}`
  ? ChainStubbing<ResultOf<T, Name>, Others>
  : StubbingOf<T, Path>
