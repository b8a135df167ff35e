// Which copy stands for which argument.
import type { Memory, Snapshot } from '../state/call-types.js'
import { runState } from '../state/run-state.js'

export function memoryOf(value: unknown): Memory | undefined {
  return runState.remembered.memories.get(value as object)
}

/** The instance that a copy stands for. Any other value is its own original. */
export function originalOf<T>(value: T): T {
  return (memoryOf(value)?.original as T | undefined) ?? value
}

/** An instance matches the copy of itself, however it has changed since. */
export function isSameInstance(a: unknown, b: unknown): boolean {
  return originalOf(a) === b || a === originalOf(b)
}

/** The snapshot of one call, while its arguments are being copied. */
export class CopiedArguments implements Snapshot {
  readonly args: unknown[]
  readonly copies = new Map<object, object>()
  partial = false
  declare largeInstance?: string | undefined
  declare hasInstances?: boolean

  constructor(originals: readonly unknown[]) {
    this.args = originals.slice()
  }
}
