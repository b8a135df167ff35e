// Tells whether calls still reach a watch, after `object.method = other` or `vi.spyOn` has replaced its wrapper.
import { isSameProperty, readProperty } from '../lifecycle/own-property.js'
import { isInPlace } from '../lifecycle/patches.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Real } from '../state/call-types.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { recordingPatchOf } from './real-record.js'

/** Whether the member still leads to the patch's wrapper. */
export function isWatching(patch: Patch | undefined): boolean {
  if (!patch) return false
  const newest = runState.patches.findLast(
    (other) => other.owner === patch.owner && other.key === patch.key,
  ) as Patch
  // In `spy(config, 'get size', 'set size')`, the second patch lies over the first and keeps its getter.
  return isInPlace(newest) && (newest === patch || !('value' in newest.installed))
}

function callsPassedOnBy(replacement: unknown, { replacedBy }: Patch): number {
  return replacedBy && replacedBy.replacement === replacement ? replacedBy.callsPassedOn : 0
}

/** Counts a call that has reached the wrapper while another function stands in its place. */
export function countIfPassedOn(patch: Patch): void {
  const replacement: unknown = readProperty(patch.owner, patch.key)?.value
  if (replacement === patch.installed.value) return
  patch.replacedBy = { replacement, callsPassedOn: callsPassedOnBy(replacement, patch) + 1 }
}

export function isOverwritten(real: Real, member: MemberName): boolean {
  const patch = recordingPatchOf(real, member)
  return patch !== undefined && !isWatching(patch)
}

/** Whether the member is overwritten, and not by a function that is seen to pass its calls on. */
export function mayMissCalls(real: Real, member: MemberName): boolean {
  const patch = recordingPatchOf(real, member)
  if (!patch || isWatching(patch)) return false
  // `useRealTimers()` takes our watch of a fake timer off with the timer. That ends the watch, as `restoreAll()` does.
  const now = readProperty(patch.owner, patch.key)
  if (isSameProperty(now, patch.previous)) return false
  const replacement: unknown = now?.value
  const passedOn = callsPassedOnBy(replacement, patch)
  return isRunnersMock(replacement) ? replacement.mock.calls.length > passedOn : passedOn === 0
}
