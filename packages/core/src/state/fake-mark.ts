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

interface Marked {
  readonly name: string
  readonly partial?: boolean
}

export function recordOfFake(value: unknown): Marked | undefined {
  return isFakeValue(value) ? (value as { [RECORD]: Marked })[RECORD] : undefined
}

/** A partial fake is data too: its own fields are what it was given. */
export function isPartialFake(value: unknown): value is object {
  return recordOfFake(value)?.partial === true
}

/** Undefined for a primitive, a function and a fake, which may pass for any kind by its class. */
export function kindOfReal(value: unknown): Kind | undefined {
  return isObject(value) && !isFakeValue(value) ? kindOf(value) : undefined
}
