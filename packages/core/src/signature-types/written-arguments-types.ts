// Judges the list that a test wrote, where it doesn't fit the member's parameters as they are.
import type {
  AnyList,
  Beginnings,
  Field,
  ForeignMatcher,
  IsMarked,
  NoArguments,
  OpenArguments,
  PlaceIn,
  RestOfArguments,
} from './argument-types.js'
import type { CallSignatures, Erasing, IsGeneric, Untyped } from './overload-types.js'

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

type OrMatchers<V> = V | ForeignMatcher | PartsOrMatchers<V>

/** A mapped list is worked out at once, which never ends for a type such as JSON. */
type PartsOrMatchers<V> = V extends Function
  ? never
  : V extends readonly (infer Item)[]
    ? Item[] extends V
      ? readonly OrMatchers<Item>[]
      : EachOrMatchers<V>
    : V extends object
      ? EachOrMatchers<V>
      : never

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
  | (unknown[] extends Given ? AnyList<P> | [] : Given extends [] ? Given : MatchedArguments<Given, P, F>)
