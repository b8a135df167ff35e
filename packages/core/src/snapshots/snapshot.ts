// Takes the snapshot of a call's arguments.
import type { Kind } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import type { Snapshot } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { Copier, VALUE_LIMIT } from './copier.js'
import { CopiedArguments } from './copies.js'
import { INSTANCE_LIMIT, instanceCopiers, type InstanceCopiers } from './instance-copier.js'

class SnapshotCopier extends Copier {
  #instances: InstanceCopiers | undefined

  protected beginInstance(value: object, kind: Kind): object | undefined {
    return (this.#instances ??= instanceCopiers(this)).begin(value, kind)
  }

  override finish(): void {
    super.finish()
    this.#instances?.finish()
  }
}

function hasObject(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++) if (isObject(values[index])) return true
  return false
}

/** The arguments as they are now, or undefined if none is to be copied. Never throws. */
export function takeSnapshot(args: readonly unknown[]): Snapshot | undefined {
  if (!hasObject(args) || !runState.settings.snapshotArguments) return undefined
  return new SnapshotCopier(new CopiedArguments(args)).copyArguments()
}

/** For a failure about calls of which some had more values than are copied. */
export function uncopiedNote(snapshots: readonly Snapshot[]): string | undefined {
  const rest = 'The rest were kept by reference, so later changes to them show here.'
  if (snapshots.some(({ partial }) => partial))
    return `A call had more than ${VALUE_LIMIT.toLocaleString('en')} values in its arguments. ${rest}`
  const name = snapshots.find(({ largeInstance }) => largeInstance)?.largeInstance
  return (
    name && `An instance of ${name} held more than ${INSTANCE_LIMIT.toLocaleString('en')} values. ${rest}`
  )
}
