// The records of the copies that calls keep of their arguments.
import type { Kind } from '../reflection/kinds.js'
import type { AnyFunction } from '../reflection/reflection.js'

/** A getter or a method that does nothing but read a private field. */
export interface FieldReader {
  readonly key: string
  readonly isMethod: boolean
  readonly member: AnyFunction
}

/** What one object holds, one level deep. */
export interface Parts {
  readonly original: object
  /** `fake` stands for a partial fake. */
  readonly kind: Kind | 'fake'
  readonly isInstance: boolean
  readonly prototype: object | null
  readonly keys: readonly (string | symbol)[]
  /** The keys that are not enumerable. */
  readonly hiddenKeys: readonly (string | symbol)[]
  readonly readers: readonly FieldReader[]
  /** The value of each key, then that of each reader, then the contents of a built-in, such as the items of a `Set`. */
  readonly values: readonly unknown[]
  /** The objects among the values that are copied in their turn. */
  readonly children: readonly object[]
  readonly bytes: Uint8Array | undefined
  /** How many values the object holds. */
  readonly size: number
  /** The object's copy, once it has one. */
  copy: object | undefined
  /** When the parts were read, on the run's clock. */
  readonly readAt: number
}

/** What a copy stands for. */
export interface CopyOrigin {
  readonly original: object
  /** Set if the original is an instance or a mock, which is matched and handed out by its identity. */
  memory: Memory | undefined
  /** The original may be a proxy that has more than it showed to the recording: see snapshots/copies.ts. */
  mayBeIncomplete: boolean
}

/** What an instance held at a call. */
export interface Memory {
  readonly original: object
  /** An object of the instance's class, with its own fields as they were. */
  readonly fields: object
  /** Whether the instance now differs from its copy, at any depth. */
  hasChanged(copy: object): boolean
}

/** The copies of one test, or those of one double outside tests. */
export interface CopyStore {
  /** An estimate of the memory that the copies take. */
  bytes: number
  /** For each original, the parts of its latest copy. Later calls share that copy while the original stays the same. */
  shared: WeakMap<object, Parts> | undefined
}
