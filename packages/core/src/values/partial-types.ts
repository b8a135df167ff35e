// Values of which a test writes only the parts that matter to it.
import type { ForeignMatcher } from './argument-types.js'

/** Values that have no fields worth naming, and are given or compared whole. */
export type Whole = Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ArrayBufferView

/** What `arg.partial` takes for a `V`: any of its fields at every depth, or a matcher in the place of one. */
export type DeepPart<V> = unknown extends V
  ? unknown
  : V extends Function | Whole
    ? V
    : V extends readonly unknown[]
      ? Readonly<{ [Index in keyof V]: V[Index] | DeepPart<V[Index]> | ForeignMatcher }>
      : V extends object
        ? { [K in keyof V]?: V[K] | DeepPart<V[K]> | ForeignMatcher }
        : V
