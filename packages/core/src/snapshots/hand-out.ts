// Gives the values of a snapshot back to the user's code.
import type { Snapshot } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { Copier } from './copier.js'
import { CopiedArguments, memoryOf } from './copies.js'

/** Copies a snapshot's data once more, with the instances themselves in the place of their copies. */
class HandOutCopier extends Copier {
  protected override begin(value: object): object | undefined {
    return memoryOf(value)?.original ?? super.begin(value)
  }

  protected beginInstance(): undefined {
    return undefined
  }
}

/** The same, but an instance that has changed since the call stays a copy. */
class AsItWasCopier extends HandOutCopier {
  /** The copies that stayed. */
  readonly changed: object[] = []

  protected override begin(value: object): object | undefined {
    const memory = memoryOf(value)
    if (memory?.hasChanged()) {
      this.changed.push(value)
      return value
    }
    const copy = super.begin(value)
    if (copy && !memory)
      runState.remembered.sources.set(copy, runState.remembered.sources.get(value) ?? value)
    return copy
  }
}

export function withOriginals(values: readonly unknown[]): unknown[] {
  return new HandOutCopier(new CopiedArguments(values)).copyArguments().args
}

/** Values of a snapshot, for the user to keep: the very instances, in data that can't change the log. */
export function handOut(snapshot: Snapshot, values: readonly unknown[]): unknown[] {
  return snapshot.copies ? withOriginals(values) : [...values]
}

/** Values of a snapshot, for the user's code to judge. An instance is itself, unless it has changed since. */
export function asTheyWere(values: readonly unknown[]): { values: unknown[]; changed: readonly object[] } {
  const copier = new AsItWasCopier(new CopiedArguments(values))
  return { values: copier.copyArguments().args, changed: copier.changed }
}

/** A call's arguments, for the runner's own matchers. Our equality tester takes a copy for its instance. */
export function forRunner(snapshot: Snapshot): unknown[] {
  return snapshot.hasInstances ? asTheyWere(snapshot.args).values : handOut(snapshot, snapshot.args)
}
