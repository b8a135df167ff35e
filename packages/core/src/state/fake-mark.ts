// Tells fakes from other values, for code that compares and prints them.
import { kindOf, type Kind } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import { runState } from './run-state.js'

/**
 * A fake gives its record to a read of this key. As the value of a `WeakMap`, a record that leads back to its fake would
 * outlive every minor garbage collection, and all its calls with it.
 */
export const RECORD: unique symbol = Symbol.for('truefake.record')

export function markAsFake(proxy: object): void {
  runState.fakes.add(proxy)
}

export function isFakeValue(value: unknown): boolean {
  return runState.fakes.has(value as object)
}

/** The part of a fake's record that the layers below `fakes/` may read. */
interface Marked {
  readonly name: string
  readonly partial?: boolean
}

export function recordOfFake(value: unknown): Marked | undefined {
  return isFakeValue(value) ? (value as { [RECORD]: Marked })[RECORD] : undefined
}

/** Whether the value is a partial fake, which also compares as data: its own fields are those that it was given. */
export function isPartialFake(value: unknown): value is object {
  return recordOfFake(value)?.partial === true
}

/** The kind of a real object. Undefined for a primitive, a function and a fake, whose class may be of any kind. */
export function kindOfReal(value: unknown): Kind | undefined {
  return isObject(value) && !isFakeValue(value) ? kindOf(value) : undefined
}
