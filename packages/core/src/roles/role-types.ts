// The types of roles, and the type that is inferred from a role's members.
import type { ClassOf } from '../reflection/reflection.js'
import type { AnswerFor } from '../signature-types/answer-types.js'
import type { ForeignMatcher, NoArguments, RestOfArguments } from '../signature-types/argument-types.js'
import type { FunctionOf, Member, Signatures } from '../signature-types/member-types.js'
import type { Untyped } from '../signature-types/overload-types.js'
import type { StandardSchema } from './schemas.js'

/**
 * An interface that exists at run time. `role` makes them.
 *
 * @example
 * const Notifier: Role<Notifier> = role<Notifier>('Notifier', { notify: { arity: 1 } })
 */
export interface Role<T = unknown> {
  readonly name: string
  readonly [Symbol.toStringTag]: 'Role'
  /** Carries `T` for the compiler. It has no value at run time. */
  readonly '~type'?: T
}

/** A class is accepted wherever a role is. */
export type RoleLike<T = unknown> = Role<T> | ClassOf<T>

/** A schema or a matcher. An `arg` matcher has the type of the value that it stands for, so this can't be narrower. */
type Check = StandardSchema | ForeignMatcher | RestOfArguments | NoArguments | NonNullable<unknown>

interface Rule<Default> {
  /** How many arguments the member is passed: a number, or a range such as `[1, 2]`. */
  readonly arity?: number | readonly [min: number, max: number]
  /** A Standard Schema or an `arg` matcher for each argument. It implies the arity. */
  readonly args?: readonly Check[]
  /** A Standard Schema or an `arg` matcher for the answer, once it is awaited. */
  readonly returns?: Check
  /** What a fake of the role answers where no stub does. */
  readonly default?: Default
}

export type AnyRules = { readonly [member: string | symbol]: Rule<unknown> }

type AnswerOf<T, K> = AnswerFor<Signatures<T, K>[number], FunctionOf<T, K>>

export type RoleMembers<T> = {
  readonly [K in Member<T> | 'new()']?: Rule<AnswerOf<T, K> | Awaited<AnswerOf<T, K>>>
}

export interface RoleOptions<T> {
  /** Roles or classes whose members this role has too. */
  readonly extends?: readonly RoleLike[]
  /** The members that an implementing class has itself. */
  readonly statics?: AnyRules
  /**
   * An implementation's method must declare at least the arguments that the role always passes, and `restrict`
   * refuses a call with a wrong number of them.
   */
  readonly strictArity?: boolean
  /** Methods and accessors that `enforce` and `@implementing` add to a class that lacks them. */
  readonly provides?: Partial<T> & Record<string | symbol, unknown> & ThisType<T>
}

/** The input type of a schema. It is untyped for a matcher. */
type Accepted<C> = unknown extends C
  ? Untyped
  : C extends { readonly '~standard': { readonly types?: { readonly input: infer V } | undefined } }
    ? V
    : Untyped

type ArgumentsFor<Checks> = Checks extends readonly [infer First, ...infer Others]
  ? unknown extends First
    ? [Untyped, ...ArgumentsFor<Others>]
    : First extends RestOfArguments
      ? Untyped[]
      : First extends NoArguments
        ? []
        : [Accepted<First>, ...ArgumentsFor<Others>]
  : []

/** The list `P`, in which the last arguments may be left out if they may be `undefined`. */
type WithOptional<P> = P extends [...infer Before, infer Last]
  ? undefined extends Last
    ? P | WithOptional<Before>
    : P
  : P

/** The method that a rule describes. Its result is untyped, as `returns` can't tell whether it gives a promise. */
type MethodFor<R> = (
  ...args: R extends { readonly args: infer Checks }
    ? R extends { readonly arity: unknown }
      ? Untyped[]
      : Extract<WithOptional<ArgumentsFor<Checks>>, unknown[]>
    : Untyped[]
) => Untyped

type ValueFor<M, P extends string> = M extends { readonly [K in `get ${P}`]: { readonly returns: infer C } }
  ? Accepted<C>
  : Untyped

type OwnMembers<M> = {
  -readonly [K in keyof M as K extends `${'get' | 'set'} ${string}` | '()' | 'new()' ? never : K]: MethodFor<
    M[K]
  >
} & {
  -readonly [K in keyof M as K extends `set ${infer P}` ? P : never]: K extends `set ${infer P}`
    ? ValueFor<M, P>
    : never
} & {
  readonly [
    K in keyof M as K extends `get ${infer P}` ? (`set ${P}` extends keyof M ? never : P) : never
  ]: K extends `get ${infer P}` ? ValueFor<M, P> : never
} & ('()' extends keyof M ? MethodFor<M['()' & keyof M]> : unknown)

type Inherited<Roles> = Roles extends readonly [infer First, ...infer Others]
  ? (First extends Role<infer T> ? T : First extends ClassOf<infer T> ? Pick<T, keyof T> : unknown) &
      Inherited<Others>
  : unknown

/** The type of a role that was given none. */
export type InferredRole<Members, Extends, Provides> = OwnMembers<Members> & Inherited<Extends> & Provides
