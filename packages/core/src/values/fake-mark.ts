// Tells fakes from other values, for code that compares and prints them.
import { shared } from '../base/shared-state.js'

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

export function recordOfFake(value: unknown): { readonly name: string } | undefined {
  return isFakeValue(value) ? (value as { [RECORD]: { name: string } })[RECORD] : undefined
}
