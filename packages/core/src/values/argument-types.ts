// What a test may write for a member's arguments: what a real call takes, or matchers in its place.
import type { Accuracy } from './answer-types.js'
import type { FunctionOf, Signatures } from './member-types.js'
import type { CallSignatures, Erasing, IsGeneric, Untyped } from './overload-types.js'

/** The lists that a test may write for the member. */
export type Arguments<T, K> = AllWritten<Signatures<T, K>[number][0], FunctionOf<T, K>>

/** A generic method whose parameters depend on each other, as `emit` of a typed emitter, can leave `never`. */
export type AllWritten<P extends unknown[], F> = [P] extends [never]
  ? Untyped[]
  : WithDisagreements<Written<P, F>>

/**
 * Marks a place that has no one type: overloads disagree on it, or its bound is far wider than what a call has there.
 * A matcher takes the type of its place, mark and all. So marked, it fits any overload, and its predicate is untyped.
 */
export interface VariousTypes {
  readonly 'various types': never
}

/** Whether the lists `All` have something at this index that the list `P` doesn't take there. */
export type Disagree<P, All, Index> = [Exclude<Field<All, Index>, undefined>] extends [Field<P, Index>]
  ? false
  : true

type Lacks<All, Index> = All extends unknown ? (Index extends keyof All ? never : true) : never

type WithDisagreements<P, All = P> = Extract<
  P extends unknown
    ? {
        [Index in keyof P]:
          P[Index] | (true extends Disagree<P, All, Index> | Lacks<All, Index> ? VariousTypes : never)
      }
    : never,
  unknown[]
>

type Marked<P> = {
  [Index in keyof P]: P[Index] | ([Extract<P[Index], object>] extends [never] ? never : VariousTypes)
}

/** A place that takes nothing at the bounds is a list of a type parameter, as the values of pg's `query` are. */
type WithLists<P> = {
  [Index in keyof P]: [P[Index]] extends [undefined] ? P[Index] | readonly Untyped[] : P[Index]
}

/** The parameters `P` of `F`, as a test writes them. */
export type Written<P extends unknown[], F> =
  'exact' extends Accuracy<F>
    ? P
    : Extract<'outgrown' extends Accuracy<F> ? Marked<WithLists<P>> : WithLists<P>, unknown[]>

/** What `arg.rest()` and `arg.none()` give: they stand for a stretch of the list, not for one value. */
export interface RestOfArguments {
  readonly 'arg.rest()': true
}

export interface NoArguments {
  readonly 'arg.none()': true
}

/** Each beginning of the list `P`, followed by `arg.rest()`. */
type Beginnings<P extends unknown[]> =
  | [RestOfArguments]
  | (P extends []
      ? never
      : P extends [infer First, ...infer Others]
        ? [First, ...Beginnings<Others>]
        : number extends P['length']
          ? [...P[number][], RestOfArguments]
          : P extends [(infer First)?, ...infer Others]
            ? [First | undefined, ...Beginnings<Others>]
            : never)

export type OpenArguments<P extends unknown[]> = Beginnings<P> | [NoArguments]

/** How `@jest/globals` types `expect.any` and the like. Elsewhere they are `any`, and fit as they are. */
export interface ForeignMatcher {
  asymmetricMatch(other: unknown): boolean
}

/** An untyped part would swallow the others in their union. */
type Typed<V> = { [K in keyof V]: unknown extends V[K] ? never : V[K] }

type PartsOf<V> = V extends readonly unknown[] ? Typed<V>[number] : Typed<V>[keyof V]

/** What can be written in place, unlike an instance of a class or an interface. */
type Literal = readonly unknown[] | Record<string, unknown>

type HasForeignMatcher<V, Depth extends unknown[] = []> = unknown extends V
  ? false
  : V extends ForeignMatcher
    ? true
    : V extends Function
      ? false
      : Depth['length'] extends 6
        ? false
        : V extends Literal
          ? HasForeignMatcher<PartsOf<V>, [...Depth, 0]>
          : false

type OrMatchers<V> =
  V | ForeignMatcher | (V extends Function ? never : V extends object ? EachOrMatchers<V> : never)

type EachOrMatchers<V> = { [K in keyof V]: OrMatchers<V[K]> }

type Fitted<Given extends unknown[], P extends unknown[]> =
  true extends HasForeignMatcher<Given> ? Extract<EachOrMatchers<P>, unknown[]> : P

/**
 * A value's data, four levels deep. Its functions, which are what makes a type invariant, may be any. A place that
 * takes nothing at the bounds, as the values of pg's `query`, takes `Unseen`.
 */
type Outline<V, Unseen, Depth extends unknown[] = []> = [V] extends [undefined]
  ? unknown extends V
    ? V
    : V | Unseen
  : OutlineOfEach<V, Unseen, Depth>

type OutlineOfEach<V, Unseen, Depth extends unknown[]> = V extends Function
  ? Function
  : V extends object
    ? Depth['length'] extends 4
      ? unknown
      : { [K in keyof V]: Outline<V[K], Unseen, [...Depth, 0]> }
    : V

type Outlines<P, Unseen> = Extract<{ [Index in keyof P]: Outline<P[Index], Unseen> }, unknown[]>

/** An overload with fewer parameters takes any list, so a yes from the function counts only if it can say no. */
type UnseenIn<Given extends unknown[], F> = Given extends [...infer Before, unknown]
  ? F extends Erasing<[...Before, unknown], unknown>
    ? object
    : unknown
  : object

type Keys<V> = V extends unknown ? keyof V : never

type Field<V, K> = V extends unknown ? (K extends keyof V ? V[K] : never) : never

/** Whether the value `G` has a field that its place `V` doesn't name. */
type HasMore<G, V, Depth extends unknown[] = []> = unknown extends G | V
  ? false
  : G extends Function
    ? false
    : Depth['length'] extends 4
      ? false
      : G extends readonly unknown[]
        ? HasMore<G[number], Field<V, number>, [...Depth, 0]>
        : G extends Literal
          ? {
              [K in keyof G]-?: K extends Keys<V> ? HasMore<G[K], Field<V, K>, [...Depth, 0]> : true
            }[keyof G]
          : false

type UnknownWhereMore<Given extends unknown[], P> = {
  [Index in keyof Given]: true extends HasMore<Given[Index], PlaceIn<P, Index>>
    ? Given[Index] extends readonly unknown[]
      ? unknown[]
      : unknown
    : Given[Index]
}

type PlaceIn<P, Index> =
  Field<P, Index> | (P extends unknown[] ? (number extends P['length'] ? P[number] : never) : never)

/** A literal may have more fields than its place names only where that place is a type parameter. */
type HasRoomForMore<Given extends unknown[], P, F> =
  UnknownWhereMore<Given, P> extends Given
    ? false
    : F extends Erasing<UnknownWhereMore<Given, P>, unknown>
      ? true
      : false

/**
 * `P` has a generic function's type parameters at their bounds, and a `Command<GetObject>` is no `Command<AnyInput>`.
 * So the function itself is asked. The compiler forgets the bounds of an overloaded one, and the outlines keep them.
 */
type FitsAsGeneric<Given extends unknown[], P extends unknown[], F> = Given['length'] extends P['length']
  ? true extends IsGeneric<F, CallSignatures<F>>
    ? F extends (...args: Given) => unknown
      ? Given extends P
        ? HasRoomForMore<Given, P, F>
        : CallSignatures<F> extends [unknown]
          ? true
          : Given extends Outlines<P, UnseenIn<Given, F>>
            ? true
            : false
      : false
    : false
  : false

type IsMarked<V> = unknown extends V ? false : [Extract<V, VariousTypes>] extends [never] ? false : true

/** The compiler keeps the literals of a list only as constants, whose arrays are read-only. */
type HasConstant<V, Depth extends unknown[] = []> = unknown extends V
  ? false
  : V extends Function | unknown[]
    ? false
    : V extends readonly unknown[]
      ? true
      : Depth['length'] extends 6
        ? false
        : V extends Literal
          ? HasConstant<PartsOf<V>, [...Depth, 0]>
          : false

type AsPassed<V> = true extends HasForeignMatcher<V> | HasConstant<V>
  ? V extends ForeignMatcher
    ? Untyped
    : { -readonly [K in keyof V]: AsPassed<V[K]> }
  : V

/** The list as a real call would have it, with `any` for each matcher that has no type of its own. */
export type WithoutMatchers<Given extends unknown[]> = Extract<
  { [Index in keyof Given]: IsMarked<Given[Index]> extends true ? Untyped : AsPassed<Given[Index]> },
  unknown[]
>

type HasUntyped<Given extends unknown[]> = 0 extends 1 & Given[number] ? true : false

/** An untyped matcher fits several overloads, and the exact ones would pick the first. */
type FitsSome<Given extends unknown[], P> =
  HasUntyped<Given> extends true
    ? Given extends P
      ? true extends { [Index in keyof Given]: HasMore<Given[Index], PlaceIn<P, Index>> }[number]
        ? false
        : true
      : false
    : false

type OpenAsGeneric<Given extends unknown[], P extends unknown[], F> =
  true extends IsGeneric<F, CallSignatures<F>>
    ? Given extends [...infer Before, RestOfArguments]
      ? F extends (...args: [...Before, ...Untyped[]]) => unknown
        ? Given extends Beginnings<Outlines<P, object>>
          ? true
          : false
        : false
      : false
    : false

/**
 * The arguments of the overload that follows the exact one: a list with `arg.rest()`, `arg.none()` or a runner's
 * matcher, or one that only the generic function `F` takes. `Given` is what the user wrote. For any other list this
 * overload gets a length that can't fit, so the compiler reports only the exact overload's error, which lies on the
 * wrong word.
 */
export type MatchedArguments<Given extends unknown[], P extends unknown[], F> = Given extends [
  ...unknown[],
  RestOfArguments | NoArguments,
]
  ? WithoutMatchers<Given> extends OpenArguments<P>
    ? Given
    : true extends OpenAsGeneric<WithoutMatchers<Given>, P, F>
      ? Given
      : OpenArguments<Fitted<Given, P>>
  : true extends FitsSome<WithoutMatchers<Given>, P> | FitsAsGeneric<WithoutMatchers<Given>, P, F>
    ? Given
    : true extends HasForeignMatcher<Given>
      ? Fitted<Given, P>
      : Given['length'] extends P['length']
        ? []
        : P

/** Adds no list. It shows the compiler, which looks only so deep, that the arguments go to a `const` parameter. */
export type AsWritten<Given extends unknown[]> = [Given] extends [never] ? Given : never

/**
 * The same for an assertion, which may leave the arguments out. Before Vitest 5, `.resolves` keeps only the last
 * overload, with `Given` at its bound: there it stands for both.
 */
export type LooseArguments<Given extends unknown[], P extends unknown[], F> =
  | AsWritten<Given>
  | (unknown[] extends Given
      ? P | [] | OpenArguments<P> | Positional<P>
      : Given extends []
        ? Given
        : MatchedArguments<Given, P, F>)

/** Where overloads disagree, a list that has what any of them has at each place, as a marked matcher does. */
type Positional<P, All = P> = P extends unknown[]
  ? Extract<
      { [Index in keyof P]: IsMarked<P[Index]> extends true ? PlaceIn<All, Index> : P[Index] },
      unknown[]
    >
  : never
