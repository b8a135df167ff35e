import { VALUE_LIMIT } from './copier.js'
import type { Snapshot } from './copies.js'
import { INSTANCE_LIMIT } from './instance-copier.js'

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
