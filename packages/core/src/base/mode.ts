import { shared } from './shared-state.js'

/**
 * - `live`: the test or the code under test is running.
 * - `looking`: a predicate or an asymmetric matcher is. Stubs answer it, and nothing is recorded.
 * - `internal`: we are. Watched built-ins such as `Array.prototype.push` go straight to their originals.
 */
type Mode = 'live' | 'looking' | 'internal'

export const execution = shared('execution', (): { mode: Mode } => ({ mode: 'live' }))

export function inMode<R>(mode: Mode, work: () => R): R {
  const before = execution.mode
  execution.mode = mode
  try {
    return work()
  } finally {
    execution.mode = before
  }
}

/** Reads a property as the code under test would, through any stub, but unrecorded. */
export function look(owner: object, key: PropertyKey): unknown {
  return inMode('looking', (): unknown => Reflect.get(owner, key))
}

/** `Reflect.apply` as it was before any test could watch it. */
export const apply: typeof Reflect.apply = Reflect.apply
export const construct: typeof Reflect.construct = Reflect.construct
