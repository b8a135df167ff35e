// The lists of arguments that a test may write for a member.
import type { Accuracy, OpaqueValue, ReceivedParameters } from './answer-types.js'
import type { FunctionOf, Signatures } from './member-types.js'
import type { Untyped } from './overload-types.js'

/** The lists that a test may write for the member. */
export type Arguments<T, K> = AllWritten<Signatures<T, K>[number][0], FunctionOf<T, K>>

/** The lists that the member's calls have. */
export type ReceivedArguments<T, K> = [Signatures<T, K>[number][0]] extends [never]
  ? Untyped[]
  : ReceivedParameters<Signatures<T, K>[number][0], FunctionOf<T, K>>

/**
 * Every list that a test may write for the overloads' parameters `P`. A generic method whose parameters depend on each
 * other, such as `emit` of a typed emitter, may leave `never`, and then any list is allowed.
 */
export type AllWritten<P extends unknown[], F> = [P] extends [never]
  ? Untyped[]
  : WithDisagreements<WrittenParameters<P, F>>

/**
 * Marks a parameter that has no single type: overloads disagree on it, or its bound is far wider than what a call
 * passes. A matcher takes the type of its parameter, with this mark. It then fits any overload, and its predicate is
 * untyped.
 */
export interface VariousTypes {
  readonly 'various types': never
}

/** Whether the lists `All` have something at this index that the list `P` doesn't take there. */
export type Disagree<P, All, Index> = [Exclude<Field<All, Index>, undefined>] extends [Field<P, Index>]
  ? false
  : true

type Lacks<All, Index> = All extends unknown ? (Index extends keyof All ? never : true) : never

/** The lists `P`, with `VariousTypes` added to each parameter on which they disagree. */
type WithDisagreements<P, All = P> = Extract<
  P extends unknown
    ? {
        [Index in keyof P]:
          P[Index] | (true extends Disagree<P, All, Index> | Lacks<All, Index> ? VariousTypes : never)
      }
    : never,
  unknown[]
>

/** The list `P`, with `VariousTypes` added to each parameter that takes an object. */
type Marked<P> = {
  [Index in keyof P]: P[Index] | ([Extract<P[Index], object>] extends [never] ? never : VariousTypes)
}

/**
 * The list `P`, in which a parameter that takes nothing at the bounds takes any array. The values of pg's `query` are
 * such a parameter.
 */
type WithLists<P> = {
  [Index in keyof P]: [P[Index]] extends [undefined] ? P[Index] | readonly Untyped[] : P[Index]
}

/** The parameters `P` of `F`, as a test writes them. */
export type WrittenParameters<P extends unknown[], F> =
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
export type Beginnings<P extends unknown[]> =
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

/** `V[K]`, for those members of the union `V` that have the key. */
export type Field<V, K> = V extends unknown ? (K extends keyof V ? V[K] : never) : never

/** The type that the lists `P` have at this index, be it in a rest parameter. */
export type PlaceIn<P, Index> =
  Field<P, Index> | (P extends unknown[] ? (number extends P['length'] ? P[number] : never) : never)

/** Whether `V` has the mark `VariousTypes`. */
export type IsMarked<V> = unknown extends V
  ? false
  : [Extract<V, VariousTypes>] extends [never]
    ? false
    : true

/** Every list that may fit `P`. It serves where the compiler can't infer the list that the user wrote. */
export type AnyList<P extends unknown[]> = P | OpenArguments<P> | Positional<P>

/** The lists `P`, in which a marked parameter takes what any overload takes there. */
type Positional<P, All = P> = P extends unknown[]
  ? Extract<
      {
        [Index in keyof P]: IsMarked<P[Index]> extends true
          ? PlaceIn<All, Index> | RestOfArguments | NoArguments
          : P[Index]
      },
      unknown[]
    >
  : never

/** What `arg.partial` takes for a `V`: any of its fields at every depth, or a matcher in the place of one. */
export type DeepPart<V> = unknown extends V
  ? unknown
  : V extends Function | OpaqueValue
    ? V
    : V extends readonly unknown[]
      ? Readonly<{ [Index in keyof V]: V[Index] | DeepPart<V[Index]> | ForeignMatcher }>
      : V extends object
        ? { [K in keyof V]?: V[K] | DeepPart<V[K]> | ForeignMatcher }
        : V
