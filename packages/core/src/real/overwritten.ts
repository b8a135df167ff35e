// Something may take the place of a watched member's wrapper, and calls may then no longer reach it.
import { isInPlace } from '../lifecycle/patches.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { MemberName } from '../reflection/member-names.js'
import { holdsSame, readProperty } from '../reflection/own-property.js'
import { ownValue } from '../reflection/reflection.js'
import type { Real } from '../state/call-types.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { recordingPatchOf } from './real-record.js'

export function isWatching(patch: Patch | undefined): boolean {
  if (!patch) return false
  // The other half of an accessor is patched on top of this one, and calls through to it.
  const above = runState.patches.findLast(
    (other) => other.owner === patch.owner && other.key === patch.key,
  ) as Patch
  return isInPlace(above) && (above === patch || !('value' in above.installed))
}

export function noteArrival(patch: Patch): void {
  const cover = ownValue(patch.owner, patch.key)
  if (cover === patch.installed.value) return
  const known = patch.arrivals
  if (known && known.cover === cover) known.count++
  else patch.arrivals = { cover, count: 1 }
}

export function isOverwritten(real: Real, member: MemberName): boolean {
  const patch = recordingPatchOf(real, member)
  return patch !== undefined && !isWatching(patch)
}

/** The member is overwritten, and not by a function that is seen to pass its calls on. */
export function mayMissCalls(real: Real, member: MemberName): boolean {
  const patch = recordingPatchOf(real, member)
  if (!patch || isWatching(patch)) return false
  // It came off with what it lay on, as by `useRealTimers()`. That ends the watch, as `restoreAll()` does.
  if (holdsSame(readProperty(patch.owner, patch.key), patch.previous)) return false
  const cover = ownValue(patch.owner, patch.key)
  const known = patch.arrivals
  const passedOn = known && known.cover === cover ? known.count : 0
  return isRunnersMock(cover) ? cover.mock.calls.length > passedOn : passedOn === 0
}
