// The public types of `fake`, `fakeFunction` and `fakeClass`.
import type { ClassOf } from '../reflection/reflection.js'
import type { Role } from '../roles/role-types.js'
import type { BodyOf, OpaqueValue } from '../signature-types/answer-types.js'
import type { UntypedFunction } from '../signature-types/member-types.js'
import type { Untyped } from '../signature-types/overload-types.js'

/** Excludes functions, which TypeScript would accept for an object type whose members are all optional. */
type NoFunction = { apply?: never }

/** What a test may give in place of a whole `V`: a body for a function, or some of the members of an object. */
export type PartOf<V> = V extends Function
  ? BodyOf<V, true> | ([keyof V] extends [never] ? never : PartialMembers<V> & NoFunction)
  : V extends OpaqueValue | PromiseLike<unknown>
    ? Partial<V>
    : V extends readonly unknown[]
      ? { [Index in keyof V]: V[Index] | PartOf<V[Index]> }
      : V extends object
        ? PartialMembers<V>
        : never

/** Every object literal inherits `valueOf` and `toString`, which must pass where `T` declares its own. */
type Inherited<K> = K extends 'valueOf' | 'toString' | 'toLocaleString' ? (typeof Object.prototype)[K] : never

type PartialMembers<T> = { [K in keyof T]?: T[K] | PartOf<T[K]> | Inherited<K> }

/**
 * The members to give to a fake. A value may be partial at every depth. A function becomes a recorded method with that
 * body, which may leave its result out.
 */
export type Members<T, More = unknown> = NoInfer<
  unknown extends T ? object & ThisType<Untyped> & More : (Partial<T> | PartialMembers<T>) & ThisType<T>
>

/** Whether `M` is a mock of a mock-extended library, whose methods have `calledWith`. */
type HasMockedMethod<M> = true extends {
  [K in keyof M]: unknown extends M[K] ? never : M[K] extends { calledWith: Function } ? true : never
}[keyof M]
  ? true
  : false

type NoClassOrRole = { prototype?: never; [Symbol.toStringTag]?: never }

// The order of the overloads matters. TypeScript infers an argument such as `new Set()` once, from the first overload
// that takes so many arguments, so that overload must name the members. TypeScript 7 reports only the last overload's
// error, so the last must name them too.
export interface FakeMaker {
  /** A fake of an interface. */
  <T = Untyped>(members?: Members<T, NoClassOrRole>): T
  /** A fake that forwards to a mock of jest-mock-extended or vitest-mock-extended, and gives it a name. */
  <Name, Mock, T = Untyped>(
    name: Name | ClassOf<T> | Role<T>,
    mock: Mock | Members<T>,
    // For any other arguments this overload needs a third one, so TypeScript leaves it out of its error.
    ...nothing: [Name, HasMockedMethod<Mock>] extends [string, true] ? [] : [never]
  ): [Mock] extends [never] ? T : NoInfer<Mock>
  /**
   * With a name for failures to use, a fake of an interface. With a class, an instance of it that has its members
   * and no others: no constructor runs. With a role, a fake that has the role's members and refuses what the role does.
   */
  <T = Untyped>(subject: string | symbol | ClassOf<T> | Role<T>, members?: Members<T>): T
  /** A fake for a token of dependency injection, which may be a class, a string or a symbol. */
  <Token extends string | symbol | Function | undefined>(
    token: Token,
    // For a narrower type this overload needs three arguments, so TypeScript leaves it out of its error.
    ...nothing: symbol extends Token ? [] : [never, never]
  ): Untyped
  /** A fake of an interface. */
  <T = Untyped>(members?: Members<T>): T
}

export interface StrictFakeKinds extends FakeMaker {
  /**
   * A nested fake on which a call that no stub answers fails the test, at any depth.
   *
   * @example
   * const db = fake.strict.nested<Database>('db')
   */
  readonly nested: FakeMaker
  /**
   * A partial fake on which reading a name that it lacks fails the test, as does a call that no stub answers.
   *
   * @example
   * const mailer = fake.strict.partial<Mailer>({ status: 'up' })
   */
  readonly partial: FakeMaker
}

export interface FakeKinds extends FakeMaker {
  /**
   * A call that no stub answers throws, and fails the test even if the code under test swallows the error.
   *
   * @example
   * const gateway = fake.strict(Gateway)
   */
  readonly strict: StrictFakeKinds
  /**
   * Has only what is given or stubbed: any other name is `undefined`. It takes the place of `{ … } as T`.
   *
   * @example
   * const message = fake.partial<Message>({ subject: 'Welcome' })
   */
  readonly partial: FakeMaker
  /**
   * Members have members of their own, and an unstubbed call returns `undefined`. It takes the place of `mockDeep`.
   *
   * @example
   * const db = fake.nested<Database>('db')
   * stub(db.user, 'findMany').andResolve([])
   */
  readonly nested: FakeMaker
  /**
   * Members have members of their own, and an unstubbed call returns a deep fake.
   *
   * @example
   * const api = fake.deep<Api>('api')
   * api.site('eu').users().create('ann')
   */
  readonly deep: FakeMaker
  /**
   * An unstubbed call returns the fake itself, as a builder's methods do.
   *
   * @example
   * const response = fake.fluent<Reply>('response')
   * response.status(404).json({ error: 'gone' })
   */
  readonly fluent: FakeMaker
}

/** The type of the place that a function fake is passed to, which may be an optional member. */
type FunctionPlace = Function | null | undefined

/** The type of a function fake. Where its place takes more than functions, TypeScript infers the bound, `Function`. */
type FunctionFor<F> = unknown extends F
  ? F
  : Function extends F
    ? Extract<UntypedFunction, F>
    : NonNullable<F>

type BodyFor<F> = F | NoInfer<BodyOf<F>>

export interface FakeFunctionMaker {
  /** The body answers the calls that no stub does. */
  <F extends FunctionPlace = UntypedFunction>(
    name: string | undefined,
    body: BodyFor<F> | undefined,
  ): FunctionFor<F>
  <F extends FunctionPlace = UntypedFunction>(nameOrBody?: string | BodyFor<F>): FunctionFor<F>
}

export interface NestedFunctionMaker {
  /** Takes a body, which answers the calls that no stub does, or some of the function's members. */
  <F extends FunctionPlace = Untyped>(
    name: string | undefined,
    given: NoInfer<F | PartOf<F>> | undefined,
  ): FunctionFor<F>
  <F extends FunctionPlace = Untyped>(nameOrBody?: string | NoInfer<F | BodyOf<F>>): FunctionFor<F>
}

export interface FakeFunctionKinds extends FakeFunctionMaker {
  /**
   * A call that no stub or body answers throws, and fails the test even if the code under test swallows the error.
   *
   * @example
   * const onError = fakeFunction.strict<(error: Error) => void>('onError')
   */
  readonly strict: FakeFunctionMaker
  /**
   * A function that has members too, as `fake.nested` has: for a client that can be called, such as axios.
   *
   * @example
   * const http = fakeFunction.nested<HttpClient>('http')
   * stub(http, 'get').andResolve('pong')
   */
  readonly nested: NestedFunctionMaker
}

export interface FakeClassMaker {
  /** A stand-in for a class that plays the role: it has the role's `statics`, and `new` gives a `fake(role)`. */
  <T>(role: Role<T>, members?: object): (new (...args: Untyped[]) => T) & Record<string, Untyped>
  /** A stand-in that has the class's statics. `new` gives a `fake(Class)` unless `'new()'` is stubbed. */
  <C extends Function>(Class: C, members?: Members<C>): C
}

export interface FakeClassKinds extends FakeClassMaker {
  /**
   * A stand-in on which a call that no stub answers fails the test.
   *
   * @example
   * const StandIn = fakeClass.strict(Gateway)
   */
  readonly strict: FakeClassMaker
}
