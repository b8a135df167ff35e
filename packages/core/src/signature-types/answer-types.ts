// What a stub or a given body may answer, and the parameters that such a body has.
import type {
  CallSignatures,
  ErasingSignature,
  IsGeneric,
  IsIdentical,
  OutgrowsBounds,
  Overload,
  Untyped,
} from './overload-types.js'

type Widened<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends boolean
      ? boolean
      : V extends bigint
        ? bigint
        : V

/** Whether `V` is one text, number or flag, such as `100`. A union is a choice, and a branded value is no literal. */
type IsLiteral<V> = [V] extends [string | number | boolean | bigint]
  ? [V] extends [object]
    ? false
    : true extends IsUnion<V>
      ? false
      : true
  : false

/**
 * What may take the place of a constant. The type of `export const MAX = 100` is `100`, and that of an object `as const`
 * has such types at every depth, but a test replaces a constant to give it another value.
 */
export type OtherValue<V> =
  IsLiteral<V> extends true
    ? Widened<V>
    : [V] extends [Function | OpaqueValue]
      ? V
      : true extends IsUnion<V>
        ? V
        : IsIdentical<V, Readonly<V>> extends false
          ? V
          : V extends readonly (infer Item)[]
            ? number extends V['length']
              ? V
              : readonly (Item extends unknown ? OtherValue<Item> : never)[]
            : { readonly [K in keyof V]: OtherValue<V[K]> }

/** An object with any fields, but no list. */
type AnyFields = object & { readonly [key: string]: Untyped; readonly [Symbol.iterator]?: never }

/**
 * Whether `V` is left over from the bounds, and no real result: `never`, or the `true | { … }` with which an argument
 * of Prisma selects a field.
 */
type IsLeftover<V> = [V] extends [never]
  ? true
  : [Extract<V, object>] extends [never]
    ? false
    : [Extract<V, boolean>, true] extends [true, Extract<V, boolean>]
      ? true
      : false

/** `V` with any of its fields left out, at every depth. `More` says what else an object may have. */
type Loose<V, More = AnyFields> = unknown extends V
  ? V
  : IsLeftover<V> extends true
    ? unknown
    : V | LooseKind<V, More>

type LooseKind<V, More> = V extends Function | OpaqueValue
  ? V
  : V extends readonly (infer Item)[]
    ? number extends V['length']
      ? readonly Loose<Item, More>[]
      : { readonly [Index in keyof V]: Loose<V[Index], More> }
    : V extends string & object
      ? unknown // A parser of queries gives its errors as branded strings.
      : V extends object
        ? string extends keyof V
          ? object
          : { [K in keyof V]?: Loose<V[K], More> } & More
        : string extends keyof More
          ? Widened<V>
          : V

type Kind = string | number | boolean | bigint | symbol | object | null | undefined | void

/** The kinds of value that some call of `F` gives, though `V`, its result at the bounds, has none of them. */
type OtherKinds<
  F,
  A extends unknown[],
  V,
  IsAwaited,
  K = string | number | boolean | bigint | object | null,
> = K extends unknown
  ? [Extract<V, Widened<K>>] extends [never]
    ? F extends ErasingSignature<
        F extends ErasingSignature<A, unknown> ? A : never,
        IsAwaited extends true ? PromiseLike<Without<K>> : Without<K>
      >
      ? never
      : K
    : never
  : never

type Without<K> = Exclude<Kind, Widened<K>>

/**
 * What a stub may answer for a function that outgrows its bounds. It may also leave out a result that the code ignores,
 * and give an awaited one without a promise.
 */
type Outgrown<F, A extends unknown[], R> =
  R extends PromiseLike<infer V>
    ? Loose<R> | Loose<V> | void | PromiseLike<Loose<V> | OtherKinds<F, A, V, true> | void>
    : Loose<R> | OtherKinds<F, A, R, false> | void

/** Reduces `V` to its kind: a widened primitive, or `object`. */
export type KindOf<V> = unknown extends V
  ? V
  : [V] extends [never]
    ? unknown
    : V extends object
      ? [keyof V] extends [never]
        ? unknown
        : object
      : Widened<V>

/** The plain promise that may stand for the thenable `R`, as it does in `andResolve`. */
type OrPromise<R> = R extends PromiseLike<infer V> ? Promise<V> : never

/**
 * How far the signatures, which have the type parameters at their bounds, describe `F`.
 * - `exact`: it has no type parameters.
 * - `generic`: a result at the bounds may have more than a call's, so an answer may be partial.
 * - `varying`: its result is seen to follow the arguments, so an answer may also have more fields.
 * - `parsed`: its result follows a text, such as a path, and the bounds say nothing about it.
 * - `outgrown`: some calls leave even the bounds, so only what is plainly of another type is refused.
 */
export type Accuracy<F, S = CallSignatures<F>> = unknown extends F
  ? 'exact'
  : true extends IsGeneric<F, S>
    ? S extends Overload[]
      ? TakesText<S> extends true
        ? Varies<F, S> extends true
          ? 'parsed'
          : 'generic'
        : true extends OutgrowsBounds<F, S[number]>
          ? 'outgrown'
          : Varies<F, S> extends true
            ? 'varying'
            : 'generic'
      : never
    : 'exact'

type TakesText<S> = S extends [[[infer First, ...unknown[]], unknown]] ? IsIdentical<First, string> : false

type Varies<F, S> = S extends [[unknown, infer R]]
  ? ((...args: Untyped[]) => R) extends F
    ? false
    : true
  : false

/** What may be answered to a call of the overloads `S` of `F`. */
export type AnswerFor<S extends Overload, F> = [Accuracy<F>] extends [infer Known]
  ? S[1] | OrPromise<S[1]> | Leeway<S, F, Known>
  : never

/** What may be answered beyond the declared result, for a function of the `Accuracy` `Known`. */
type Leeway<S extends Overload, F, Known> = Known extends 'outgrown'
  ? S extends unknown
    ? Outgrown<F, S[0], S[1]>
    : never
  : Known extends 'exact'
    ? never
    : Known extends 'parsed'
      ? Parsed<S[1]>
      : Partly<S[1], Known extends 'varying' ? AnyFields : object>

/**
 * What may be answered where the result follows a text. Data may be anything, but an object with methods, such as a
 * builder, keeps its type.
 */
type Parsed<R> =
  R extends Promise<infer V>
    ? Promise<Parsed<V>>
    : R extends object
      ? [Extract<R[keyof R], Function>] extends [never]
        ? unknown
        : Loose<R> | Partly<R, AnyFields>
      : unknown

type Partly<R, More> = R extends PromiseLike<infer V> ? Promise<Loose<V, More>> : Loose<R, More>

/** The arguments as a body gets them, or a query gives them. */
export type ReceivedParameters<P extends unknown[], F> = 'outgrown' extends Accuracy<F> ? Untyped[] : P

type At<P extends unknown[], Index extends number> = P extends unknown ? P[Index] : never

type IsUnion<P, All = P> = P extends unknown ? (IsIdentical<P, All> extends true ? false : true) : never

type Further<P extends unknown[]> = [At<P, 6>] extends [undefined] ? [] : At<P, 6>[]

/** The parameters of all overloads in one list, since a function with fewer parameters fits no union of lists. */
type Merged<P extends unknown[]> = [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, At<P, 4>, At<P, 5>, ...Further<P>]

/** The type of a body's parameter. A union of a callback and anything else can't be called, so it is untyped. */
type Callback<V> = [Extract<V, Function>] extends [never]
  ? V
  : true extends IsUnion<NonNullable<V>>
    ? Untyped
    : NonNullable<V>

type Callbacks<P extends unknown[]> = { [Index in keyof P]: Callback<P[Index]> }

/** A function type that is checked as a method is, so a body may declare the narrower parameters of one overload. */
type Method<P extends unknown[], R> = { body(this: Untyped, ...args: P): R }['body']

/** Checks a function without giving its parameters types, which two overloads with unlike type parameters achieve. */
interface Checking<P extends unknown[], R> {
  (this: Untyped, ...args: P): R
  <_>(this: Untyped, ...args: P): R
}

type Mixed<V> = unknown extends V ? never : unknown extends Callback<V> ? true : never

/** Checks the parameters that `Callback` leaves untyped, if the body gives them types of its own. */
type CallbacksChecked<Before extends unknown[], P extends unknown[], R> = true extends {
  [Index in keyof P]: Mixed<P[Index]>
}[number]
  ? Method<
      [...Before, ...{ [Index in keyof P]: true extends Mixed<P[Index]> ? P[Index] : Callback<P[Index]> }],
      R
    >
  : unknown

/** A function that computes the answer. It serves all overloads, or is written for one of them. */
export type Body<Before extends unknown[], P extends unknown[], R> =
  true extends IsUnion<P>
    ? Method<[...Before, ...Callbacks<Merged<P>>], R> & CallbacksChecked<Before, Merged<P>, R>
    : (this: Untyped, ...args: [...Before, ...P]) => R

export type Original<P extends unknown[], R> =
  true extends IsUnion<P> ? (...args: Partial<Merged<P>>) => R : (...args: P) => R

/**
 * A body for `F` that need not be an `F` itself: one that `andCall` would take. With overloads, the result is widened,
 * because a returned literal loses its type there. With `MayGiveNothing`, the body may leave the result out.
 */
export type BodyOf<F, MayGiveNothing = false> = F extends (...args: never) => unknown
  ? CallSignatures<F> extends (infer S extends Overload)[]
    ? true extends IsUnion<S[0]>
      ? CheckingMethod<
          ReceivedParameters<Merged<S[0]>, F>,
          AnswerFor<S, F> | Widened<S[1]> | Nothing<S[1], MayGiveNothing>
        >
      : Checking<ReceivedParameters<S[0], F>, AnswerFor<S, F> | Nothing<S[1], MayGiveNothing>>
    : never
  : never

/** What `send() {}` gives in place of the result `R`, or `async send() {}` in place of a promise. */
type Nothing<R, IsAllowed> = IsAllowed extends true
  ? void | (R extends PromiseLike<unknown> ? Promise<void> : never)
  : never

type CheckingMethod<P extends unknown[], R> = {
  body(this: Untyped, ...args: P): R
  body<_>(this: Untyped, ...args: P): R
}['body']

/** Values that have no fields worth naming, and are given or compared whole. */
export type OpaqueValue =
  Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ArrayBufferView
