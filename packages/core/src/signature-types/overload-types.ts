// Reads the overloads of a function. The compiler shows a generic overload with each type parameter replaced by its
// constraint. In this folder, a type "at the bounds" is one after that replacement.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without a type, anything goes
export type Untyped = any

/** One overload: its parameters and its result. */
export type Overload = readonly [args: unknown[], result: unknown]

export type AnySignature = [args: Untyped[], result: Untyped]

export type IsIdentical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/** An overload that is put before the real ones, to show where they start. */
type Start = () => 'the overloads start here'

type IsStart<S> = IsIdentical<S, [[], ReturnType<Start>]>

/**
 * The last 20 overloads of `F`. A generic function need not extend the pattern that was inferred from it, so `Function
 * |` makes the condition always hold.
 */
// prettier-ignore
type LastCalls<F> = F extends Function | {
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
  (...args: infer A13): infer R13
  (...args: infer A14): infer R14
  (...args: infer A15): infer R15
  (...args: infer A16): infer R16
  (...args: infer A17): infer R17
  (...args: infer A18): infer R18
  (...args: infer A19): infer R19
  (...args: infer A20): infer R20
}
  ? [
      [A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8], [A9, R9], [A10, R10],
      [A11, R11], [A12, R12], [A13, R13], [A14, R14], [A15, R15], [A16, R16], [A17, R17], [A18, R18], [A19, R19], [A20, R20],
    ]
  : never

// prettier-ignore
type LastConstructions<C> = C extends Function | {
  new (...args: infer A1): infer R1
  new (...args: infer A2): infer R2
  new (...args: infer A3): infer R3
  new (...args: infer A4): infer R4
  new (...args: infer A5): infer R5
  new (...args: infer A6): infer R6
  new (...args: infer A7): infer R7
  new (...args: infer A8): infer R8
  new (...args: infer A9): infer R9
  new (...args: infer A10): infer R10
  new (...args: infer A11): infer R11
  new (...args: infer A12): infer R12
}
  ? [
      [A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8], [A9, R9], [A10, R10],
      [A11, R11], [A12, R12],
    ]
  : never

type LastCall<F> = F extends Function | ((...args: infer A) => infer R) ? [A, R] : never

/** Gives the overloads that follow `Start` in the list `S`, and whether `Start` was found. */
type AfterStart<S, Found extends unknown[] = []> = S extends [...infer Before, infer Last]
  ? IsStart<Last> extends true
    ? [Found, true]
    : AfterStart<Before, [Last, ...Found]>
  : [Found, false]

/** A function type that has the overloads `S`. */
type FunctionWith<S, F = unknown> = S extends [[infer A extends unknown[], infer R], ...infer Others]
  ? FunctionWith<Others, F & ((...args: A) => R)>
  : F

/**
 * All overloads of `F`. `LastCalls` shows only 20. An intersection drops the overloads that it has already, so putting
 * the known ones first brings the next 20 into view. A generic overload is never dropped, so behind 20 generic ones any
 * call is allowed.
 */
type Calls<F, Found extends unknown[] = [], Known = unknown, Previous = never> =
  AfterStart<LastCalls<Known & Start & F>> extends [infer Next extends unknown[], infer IsAll]
    ? IsAll extends true
      ? [...Next, ...Found]
      : IsIdentical<Next, Previous> extends true
        ? [...Found, AnySignature]
        : Calls<F, [...Next, ...Found], FunctionWith<Next, Known>, Next>
    : never

export type CallSignatures<F> = F extends (...args: never) => unknown ? Calls<F> : [AnySignature]

export type ConstructSignatures<C> = C extends new (...args: never) => unknown
  ? AfterStart<LastConstructions<(new () => ReturnType<Start>) & C>> extends [
      infer Found extends unknown[],
      infer IsAll,
    ]
    ? IsAll extends true
      ? Found
      : [...Found, AnySignature]
    : never
  : C extends abstract new (...args: infer A) => infer R
    ? [[A, R]]
    : [AnySignature]

/**
 * Whether `F` has a generic overload: one that is left once the overloads `S`, which have no type parameters, are taken
 * away.
 */
export type IsGeneric<F, S> = F extends (...args: never) => unknown
  ? IsStart<LastCall<FunctionWith<S> & Start & F>> extends true
    ? false
    : true
  : false

/**
 * A signature that is written twice. To compare a function with two overloads, the compiler takes the function's type
 * parameters for `any`. A type that parses text may then never end.
 */
export interface ErasingSignature<A extends unknown[], R> {
  (...args: A): R
  (...args: A): R
}

/**
 * Whether the bounds misdescribe the function, as with Prisma's `findMany`: some call takes or gives what the
 * signatures `S` don't allow.
 */
export type OutgrowsBounds<F, S extends Overload> = F extends (...args: never) => unknown
  ? false extends (S extends unknown ? (F extends ErasingSignature<S[0], S[1]> ? true : false) : never)
    ? true
    : false
  : false
