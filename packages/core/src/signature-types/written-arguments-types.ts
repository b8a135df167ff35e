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
import type { CallSignatures, ErasingSignature, IsGeneric, Untyped } from './overload-types.js'

/** `V` with `never` for each untyped part, since `any` would swallow the other parts in their union. */
type Typed<V> = { [K in keyof V]: unknown extends V[K] ? never : V[K] }

type PartsOf<V> = V extends readonly unknown[] ? Typed<V>[number] : Typed<V>[keyof V]

/** An array or object literal, as opposed to an instance of a class or an interface. */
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

/**
 * `V` with a matcher allowed for each of its parts. An array is not mapped, because the compiler expands a mapped array
 * at once, which never ends for a recursive type such as JSON.
 */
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

/** The parameters `P`, with room for a runner's matchers if `Given` holds one. */
type Fitted<Given extends unknown[], P extends unknown[]> =
  true extends HasForeignMatcher<Given> ? Extract<EachOrMatchers<P>, unknown[]> : P

/**
 * The data in `V`, four levels deep. Any function fits in the place of its functions, which are what makes a type
 * invariant. A parameter that takes nothing at the bounds, as the values of pg's `query`, takes `Unseen`.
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

/**
 * What `Outline` allows as `Unseen`. An overload with fewer parameters takes any list, so the last argument may be
 * anything only if `F` can refuse some value there.
 */
type UnseenIn<Given extends unknown[], F> = Given extends [...infer Before, unknown]
  ? F extends ErasingSignature<[...Before, unknown], unknown>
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

/** Whether `F` takes the extra fields that `Given` has. It does only where their parameter is a type parameter. */
type HasRoomForMore<Given extends unknown[], P, F> =
  UnknownWhereMore<Given, P> extends Given
    ? false
    : F extends ErasingSignature<UnknownWhereMore<Given, P>, unknown>
      ? true
      : false

/**
 * Whether the generic function `F` takes the list. `P` has its type parameters at their bounds, and the AWS SDK's
 * `Command<GetObject>` is no `Command<AnyInput>`, so `F` itself is asked. The compiler forgets the bounds of an
 * overloaded function, so the list must then fit the outlines of `P` too.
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

/** Whether `V` holds a read-only array. Inferring a `const` type parameter makes one of each array literal. */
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

/**
 * Whether a list with an untyped matcher fits some overload. Such a matcher fits several, and the exact overloads would
 * pick the first.
 */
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

/**
 * Always `never`. It shows the compiler, which looks only so deep, that the arguments go to a `const` type parameter.
 */
export type AsWritten<Given extends unknown[]> = [Given] extends [never] ? Given : never

/**
 * `MatchedArguments` for an assertion, which may leave the arguments out. Before Vitest 5, `.resolves` keeps only the
 * last overload, with `Given` at its bound, and there this type stands for both overloads.
 */
export type LooseArguments<Given extends unknown[], P extends unknown[], F> =
  | AsWritten<Given>
  | (unknown[] extends Given ? AnyList<P> | [] : Given extends [] ? Given : MatchedArguments<Given, P, F>)
