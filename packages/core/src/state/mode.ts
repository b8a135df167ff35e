// Switches the mode, which says who is running and so whether a call of a double is recorded. See `Mode`.
import { Reflect } from '../base/built-ins.js'
import { runState, type Mode } from './run-state.js'

export function inMode<R>(mode: Mode, work: () => R): R {
  const before = runState.mode
  runState.mode = mode
  try {
    return work()
  } finally {
    runState.mode = before
  }
}

/** Reads a property as the code under test would, through any stub, but unrecorded. */
export function look(owner: object, key: PropertyKey): unknown {
  return inMode('looking', (): unknown => Reflect.get(owner, key))
}
