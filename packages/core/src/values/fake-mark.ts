// Tells fakes from other values, for code that compares and prints them.
import { shared } from '../base/shared-state.js'
import { kindOf, type Kind } from './kinds.js'
import { isObject } from './reflection.js'

/**
 * A fake is only marked here, and gives its record to a read of `RECORD`. As the value of a `WeakMap`, a record
 * that leads back to its fake would outlive every quick garbage collection, and all its calls with it.
 */
const fakes = shared('fakes', () => new WeakSet<object>())

export const RECORD: unique symbol = Symbol.for('truefake.record')

export function markAsFake(proxy: object): void {
  fakes.add(proxy)
}

export function isFakeValue(value: unknown): boolean {
  return fakes.has(value as object)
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
