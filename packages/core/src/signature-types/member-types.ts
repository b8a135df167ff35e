// Finds the arguments and the answer of a member, from a type and a member name. Only the top level of `T` is walked.
import type {
  AnySignature,
  CallSignatures,
  ConstructSignatures,
  IsIdentical,
  Overload,
  Untyped,
} from './overload-types.js'

export type { Untyped }

type IsUntyped<T> = unknown extends T ? true : [T] extends [never] ? true : false

/**
 * The names of the methods of `T`. A type mapped over optional keys, as `jest.mocked` gives, has `undefined` among its
 * keys.
 */
type MethodName<T> = Extract<
  {
    [K in NonNullable<keyof T>]: unknown extends T[K]
      ? K
      : [Extract<T[K], Function>] extends [never]
        ? never
        : K
  }[NonNullable<keyof T>],
  PropertyKey
>

/** `T` with every value's type erased, so that only the `readonly` modifiers differ. */
type Names<T> = { [K in keyof T]-?: 0 }

type AreWritable<N, K extends keyof N> = IsIdentical<Pick<N, K>, Record<K, 0>>

type EachWritable<N, K extends keyof N> = K extends unknown
  ? AreWritable<N, K> extends true
    ? K
    : never
  : never

type Writable<N, K extends keyof N> = AreWritable<N, K> extends true ? K : EachWritable<N, K>

/**
 * The names of `T` that are not read-only. Testing each name is slow, so the capitalised ones, such as the hundreds of
 * classes on `globalThis`, are first tested together.
 */
type WritableName<T, N = Names<T>> = N extends unknown
  ? Writable<N, Extract<keyof N, Capitalize<string>>> | Writable<N, Exclude<keyof N, Capitalize<string>>>
  : never

/** A function fake that was given no type. It can be called with `new` too. */
export type UntypedFunction = (...args: Untyped[]) => Untyped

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
      | `get ${keyof NonNullable<T> & string}`
      | `set ${WritableName<NonNullable<T>> & string}`
      | (T extends (...args: never) => unknown ? '()' : never)
      | (T extends Constructor ? 'new()' : IsIdentical<T, UntypedFunction> extends true ? 'new()' : never)

/**
 * The overloads of a function, and those of `new` where they differ: `Date()` gives text, and `new Date()` a date. A stub
 * of such a function answers both.
 */
type CallsAndConstructions<F> = [F] extends [((...args: never) => unknown) & Constructor]
  ? ConstructSignatures<F>[number] extends CallSignatures<F>[number]
    ? CallSignatures<F>
    : [...CallSignatures<F>, ...ConstructSignatures<F>]
  : CallSignatures<F>

type MethodSignatures<F> =
  IsUntyped<F> extends true ? [AnySignature] : CallsAndConstructions<Extract<F, Function>>

type SignaturesIn<T, K> = K extends keyof T
  ? MethodSignatures<T[K]>
  : K extends '()'
    ? T extends (...args: never) => unknown
      ? CallsAndConstructions<T>
      : ConstructSignatures<T>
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
  readonly Overload[]
>

/** The function that the name stands for, with its type parameters. */
export type FunctionOf<T, K> = [K] extends [infer Name]
  ? Name extends keyof NonNullable<T>
    ? NonNullable<NonNullable<T>[Name]>
    : Name extends '()'
      ? T
      : unknown
  : never
