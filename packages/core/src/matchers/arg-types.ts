// The types of the `arg` matchers, with their documentation.
import type { ClassOf } from '../reflection/reflection.js'
import type { RoleLike } from '../roles/role-types.js'
import type { StandardSchema } from '../roles/schemas.js'
import type {
  DeepPart,
  ForeignMatcher,
  NoArguments,
  RestOfArguments,
  VariousTypes,
} from '../signature-types/argument-types.js'
import type { Untyped } from '../signature-types/overload-types.js'
import type { Captor } from './captor.js'

type TypeName = 'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'function' | 'object' | 'undefined'

/** What a `T` can be compared with by size. */
type BoundFor<T> = unknown extends T
  ? number | bigint | Date
  : T extends number | bigint
    ? number | bigint
    : T extends Date
      ? Date
      : never

/** The type of the place where a matcher stands. Where that place has no type, any value is allowed. */
type Place<T> = unknown extends T
  ? Untyped
  : Exclude<T, RestOfArguments | NoArguments | ForeignMatcher | VariousTypes>

/** The type of a predicate's parameter. */
type Tested<T> = [Extract<T, VariousTypes>] extends [never] ? Place<T> : Untyped

/** What `arg.including` takes as a part of a `T`. */
type PartOf<T> = unknown extends T
  ? string | object
  : T extends string
    ? string
    : T extends TemplateStringsArray
      ? string | readonly (string | ForeignMatcher)[] | ReadonlySet<string | ForeignMatcher>
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<K, V>
        : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? readonly (Item | ForeignMatcher)[] | ReadonlySet<Item | ForeignMatcher>
          : T extends object
            ? { [K in keyof T]?: T[K] | ForeignMatcher }
            : never

/** Each matcher takes the type of the place where it stands, so it fits without a cast. */
export interface ArgumentMatchers {
  /** Any value, and an omitted argument too. */
  any<T = Untyped>(): T
  /** Any value but `null` and `undefined`. */
  defined<T = Untyped>(): T
  /** `null`, `undefined` or an omitted argument. */
  nullish<T = Untyped>(): T
  /** A call without arguments. It must be the only argument. */
  none(): NoArguments
  /** Any further arguments, or none. It must come last. */
  rest(): RestOfArguments
  /** This very object, however it has changed since the call. */
  same<T>(original: T): T
  /** A value with this `typeof` (`null` is no `'object'`), or an instance of this class. */
  ofType<T = Untyped>(type: TypeName | Function): T
  /**
   * An instance of this class that has these fields, as `arg.partial` checks them.
   *
   * @example
   * expect(logger).toHaveReceived('error', arg.ofType(RangeError, { message: 'full' }))
   */
  ofType<T = Untyped, Instance = Untyped>(Class: ClassOf<Instance>, part: NoInfer<DeepPart<Instance>>): T
  /** A number or a date above the bound. */
  greaterThan<T = Untyped>(bound: BoundFor<T>): T
  /** A number or a date below the bound. */
  lessThan<T = Untyped>(bound: BoundFor<T>): T
  /** A number or a date from `low` to `high`, both included. */
  between<T = Untyped>(low: BoundFor<T>, high: BoundFor<T>): T
  /** A string, or the text of a tagged template, that the pattern matches. */
  matching<T = string>(
    pattern: unknown extends T ? RegExp : T extends string | TemplateStringsArray ? RegExp : never,
  ): T
  /**
   * A string with this substring, an array with these items in any order, or an object with these fields. The
   * items and fields are compared whole: nest `arg.including` for a part of them.
   */
  including<T = Untyped>(part: NoInfer<PartOf<Place<T>>>): T
  /**
   * An object with these fields, at every depth, as `toMatchObject` has it.
   *
   * @example
   * expect(mailer).toHaveReceived('send', 'ann', arg.partial({ subject: 'Welcome' }))
   */
  partial<T = Untyped>(part: NoInfer<unknown extends T ? object : DeepPart<Extract<Place<T>, object>>>): T
  /** A value that has all of these methods. */
  respondingTo<T = Untyped>(...methods: (string | symbol)[]): T
  /** An object that has all the members of the role, as `toImplement` checks it. */
  implementing<T = Untyped>(role: RoleLike): T
  /** A value that a Standard Schema (Zod, Valibot, ArkType) accepts. The schema must be synchronous. */
  conforming<T = Untyped>(schema: StandardSchema): T
  /** A value that the predicate accepts. It must be synchronous. Failures show the description. */
  where<T = Untyped>(predicate: (value: Tested<T>) => unknown, description?: string): T
  /** A value that does not equal, or match, this one. */
  not<T = Untyped>(value: T): T
  /** A value that equals, or matches, one of these. */
  oneOf<T = Untyped>(...values: NoInfer<T>[]): T
  /** A value that matches all of these. */
  allOf<T = Untyped>(...values: NoInfer<T>[]): T
  /**
   * Matches any value, and keeps those of the calls that match as a whole.
   *
   * @example
   * const message = arg.captor<Message>()
   * expect(mailer).toHaveReceived('send', 'ann', message)
   * expect(message.value.subject).toBe('Welcome')
   */
  captor<T = Untyped>(): (unknown extends T ? Untyped : T) & Captor<T>
}
