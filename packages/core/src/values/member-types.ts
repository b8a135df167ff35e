// From a type and a member name to that member's arguments and answer. Only the top level of `T` is ever walked.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without a type, anything goes
export type Untyped = any

type IsUntyped<T> = unknown extends T ? true : [T] extends [never] ? true : false

type MethodName<T> = {
  [K in keyof T]-?: unknown extends T[K] ? K : [Extract<T[K], Function>] extends [never] ? never : K
}[keyof T]

type Constructor = abstract new (...args: never) => unknown

/**
 * The member names of `T`: `'send'`, a symbol, `'get status'`, `'set status'`, `'new()'` and `'()'`.
 *
 * @example
 * const watched: Member<Mailer>[] = ['send', 'get status']
 */
export type Member<T> =
  IsUntyped<T> extends true
    ? string | symbol
    : | Exclude<MethodName<NonNullable<T>>, T extends Constructor ? 'prototype' : never>
      | `${'get' | 'set'} ${keyof NonNullable<T> & string}`
      | (T extends (...args: never) => unknown ? '()' : never)
      | (T extends Constructor ? 'new()' : never)

/** One overload: its parameters and its result. */
export type Signature = readonly [args: unknown[], result: unknown]

type AnySignature = [args: Untyped[], result: Untyped]

type IsSame<A, B> = [A, B] extends [B, A] ? true : false

/** The compiler fills a pattern that is too long by repeating the first overload. */
type WithoutPadding<S> = S extends [infer First, infer Second, ...infer Others]
  ? IsSame<First, Second> extends true
    ? WithoutPadding<[Second, ...Others]>
    : S
  : S

type CallSignatures<F> = F extends {
  (...args: infer A1): infer R1
  (...args: infer A2): infer R2
  (...args: infer A3): infer R3
  (...args: infer A4): infer R4
  (...args: infer A5): infer R5
  (...args: infer A6): infer R6
  (...args: infer A7): infer R7
  (...args: infer A8): infer R8
  (...args: infer A9): infer R9
  (...args: infer A10): infer R10
  (...args: infer A11): infer R11
  (...args: infer A12): infer R12
}
  ? WithoutPadding<
      [
        [A1, R1],
        [A2, R2],
        [A3, R3],
        [A4, R4],
        [A5, R5],
        [A6, R6],
        [A7, R7],
        [A8, R8],
        [A9, R9],
        [A10, R10],
        [A11, R11],
        [A12, R12],
      ]
    >
  : [AnySignature]

type ConstructSignatures<C> = C extends {
  new (...args: infer A1): infer R1
  new (...args: infer A2): infer R2
  new (...args: infer A3): infer R3
  new (...args: infer A4): infer R4
  new (...args: infer A5): infer R5
  new (...args: infer A6): infer R6
  new (...args: infer A7): infer R7
  new (...args: infer A8): infer R8
}
  ? WithoutPadding<[[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8]]>
  : C extends abstract new (...args: infer A) => infer R
    ? [[A, R]]
    : never

type MethodSignatures<F> = IsUntyped<F> extends true ? [AnySignature] : CallSignatures<Extract<F, Function>>

type SignaturesIn<T, K> = K extends keyof T
  ? MethodSignatures<T[K]>
  : K extends '()'
    ? CallSignatures<T>
    : K extends 'new()'
      ? ConstructSignatures<T>
      : K extends `get ${infer P extends keyof T & string}`
        ? [[[], T[P]]]
        : K extends `set ${infer P extends keyof T & string}`
          ? [[[value: T[P]], void]]
          : never

/**
 * The member's overloads, in order. `Name` hides the constraint of `K`: the compiler would otherwise work this out
 * for every member of `T` before it looks at the one that was named, which takes seconds for `window`.
 */
export type Signatures<T, K> = Extract<
  IsUntyped<T> extends true
    ? [AnySignature]
    : [K] extends [infer Name]
      ? SignaturesIn<NonNullable<T>, Name>
      : never,
  readonly Signature[]
>

/** A generic method whose parameters depend on each other, as `emit` of a typed emitter, can leave `never`. */
export type Arguments<T, K> = OrUntyped<Signatures<T, K>[number][0]>

type OrUntyped<P extends unknown[]> = [P] extends [never] ? Untyped[] : P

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

type HasForeignMatcher<V, Depth extends unknown[] = []> = unknown extends V
  ? false
  : V extends ForeignMatcher
    ? true
    : V extends Function
      ? false
      : Depth['length'] extends 6
        ? false
        : V extends object
          ? HasForeignMatcher<PartsOf<V>, [...Depth, 0]>
          : false

type OrMatchers<V> =
  V | ForeignMatcher | (V extends Function ? never : V extends object ? EachOrMatchers<V> : never)

type EachOrMatchers<V> = { [K in keyof V]: OrMatchers<V[K]> }

type Fitted<Given extends unknown[], P extends unknown[]> =
  true extends HasForeignMatcher<Given> ? Extract<EachOrMatchers<P>, unknown[]> : P

/** The function that the name stands for, with its type parameters. */
export type FunctionOf<T, K> = [K] extends [infer Name]
  ? Name extends keyof NonNullable<T>
    ? NonNullable<NonNullable<T>[Name]>
    : Name extends '()'
      ? T
      : unknown
  : never

/** A value's data, four levels deep. Its functions, which are what makes a type invariant, may be any. */
type Outline<V, Depth extends unknown[] = []> = V extends Function
  ? Function
  : V extends object
    ? Depth['length'] extends 4
      ? unknown
      : { [K in keyof V]: Outline<V[K], [...Depth, 0]> }
    : V

type Outlines<P> = { [Index in keyof P]: Outline<P[Index]> }

/**
 * `P` has a generic function's type parameters at their bounds, and a `Command<GetObject>` is no `Command<AnyInput>`.
 * So the function itself is asked. The compiler forgets the bounds of an overloaded one, and the outlines keep them.
 */
type FitsAsGeneric<Given extends unknown[], P, F> = Given extends P
  ? false
  : F extends (...args: Given) => unknown
    ? Given extends Outlines<P>
      ? true
      : false
    : false

/**
 * The arguments of the overload that follows the exact one: a list with `arg.rest()`, `arg.none()` or a runner's
 * matcher, or one that only the generic function `F` takes. `Given` is what the user wrote. For any other list this overload gets a length that can't fit, so the
 * compiler reports only the exact overload's error, which lies on the wrong word.
 */
export type MatchedArguments<Given extends unknown[], P extends unknown[], F> = Given extends [
  ...unknown[],
  RestOfArguments | NoArguments,
]
  ? Given extends OpenArguments<Fitted<Given, P>>
    ? Given
    : OpenArguments<Fitted<Given, P>>
  : true extends HasForeignMatcher<Given>
    ? Fitted<Given, P>
    : Given['length'] extends P['length']
      ? true extends FitsAsGeneric<Given, P, F>
        ? Given
        : []
      : P

/**
 * The same for an assertion, which may leave the arguments out. Before Vitest 5, `.resolves` keeps only the last
 * overload, with `Given` unknown: there it stands for both.
 */
export type LooseArguments<Given extends unknown[], P extends unknown[], F> = unknown[] extends Given
  ? P | [] | OpenArguments<P>
  : Given extends []
    ? Given
    : MatchedArguments<Given, P, F>
