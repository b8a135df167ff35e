// Something may take the place of a watched member's wrapper, and calls may then no longer reach it.
import { shared } from '../base/shared-state.js'
import { isRunnersMock } from '../fakes/runners-mock.js'
import { patching, type Patch } from '../lifecycle/patch-list.js'
import { isInPlace } from '../lifecycle/patches.js'
import { holdsSame, readProperty } from '../lifecycle/property.js'
import type { MemberName } from '../values/member-names.js'
import { ownValue } from '../values/reflection.js'
import { recordingPatchOf, type Real } from './real-record.js'

/** How many calls still reached each wrapper while another function stood in its place. */
const arrivals = shared('arrivals', () => new WeakMap<Patch, { readonly under: unknown; count: number }>())

export function isWatching(patch: Patch | undefined): boolean {
  if (!patch) return false
  // The other half of an accessor is patched on top of this one, and calls through to it.
  const above = patching.patches.findLast(
    (other) => other.owner === patch.owner && other.key === patch.key,
  ) as Patch
  return isInPlace(above) && (above === patch || !('value' in above.installed))
}

export function noteArrival(patch: Patch): void {
  const under = ownValue(patch.owner, patch.key)
  if (under === patch.installed.value) return
  const known = arrivals.get(patch)
  if (known && known.under === under) known.count++
  else arrivals.set(patch, { under, count: 1 })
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
  const known = arrivals.get(patch)
  const passedOn = known && known.under === cover ? known.count : 0
  return isRunnersMock(cover) ? cover.mock.calls.length > passedOn : passedOn === 0
}
