import type { PartOf } from '../fakes/fake-types.js'
import type { Untyped } from '../signature-types/overload-types.js'

/** A runner gives the real module as `unknown` unless it is told its type. */
export type FakedModule<M> = unknown extends M ? Untyped : M

type Likeness<V> = V extends abstract new (...args: infer A) => infer R
  ? (new (...args: A) => R | PartOf<R>) | ((...args: A) => R | PartOf<R>)
  : V extends (...args: infer A) => infer R
    ? (...args: A) => R | PartOf<R>
    : PartOf<V>

/** What `define` takes for a member: anything for one that `T` lacks, and otherwise as much of it as the test needs. */
export type Definable<T, K> = K extends keyof T ? T[K] | Likeness<T[K]> : unknown

/** What `hide` takes away. The global object has more than its type says. */
export type HideableKey<T> = keyof T | (T extends { globalThis: unknown } ? string & {} : never)
