import { UsageError } from '../base/errors.js'
import type { MemberName } from '../reflection/member-names.js'
import { holdsSame, readProperty, writeProperty } from '../reflection/own-property.js'
import { inMode } from '../state/mode.js'
import { interop } from '../state/observers.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import type { Scope } from '../state/test-types.js'
import { quoteMember } from '../text/words.js'
import { combine } from './deferred.js'

/** Whether the owner still has what the patch put there. */
export function isInPlace({ owner, key, installed }: Patch): boolean {
  return holdsSame(readProperty(owner, key), installed)
}

/** Gives undefined, and changes nothing, if the owner refuses. */
export function applyPatch(
  owner: object,
  key: MemberName,
  installed: PropertyDescriptor,
  scope: Scope | undefined,
): Patch | undefined {
  interop().beforePatch(owner, key)
  const previous = readProperty(owner, key)
  try {
    if (!Reflect.defineProperty(owner, key, installed)) return undefined
  } catch {
    // `process.env` refuses an accessor by throwing.
    return undefined
  }
  const patch: Patch = { owner, key, installed, previous, scope, restoredAt: undefined }
  runState.patches.push(patch)
  return patch
}

function restore(patch: Patch): boolean {
  const { owner, key, previous } = patch
  const [, ...later] = runState.patches.slice(runState.patches.indexOf(patch))
  runState.patches = runState.patches.filter((other) => other !== patch)
  patch.restoredAt = runState.scopesOpened
  const above = later.find((other) => other.owner === owner && other.key === key)
  if (above) above.previous = previous
  return above !== undefined || !interop().mayRestore(patch) || writeProperty(owner, key, previous)
}

/** Restores newest first. One that can't be restored does not stop the rest: it gives an error. */
export function restorePatches(patches: readonly Patch[]): UsageError[] {
  return patches
    .toReversed()
    .filter((patch) => !restore(patch))
    .map(
      ({ key }) =>
        new UsageError(
          `Could not restore ${quoteMember(key)}: its object was frozen or sealed while it was patched. ` +
            'Freeze a copy instead, or call restoreAll() before the object is frozen.',
        ),
    )
}

/** The patches of code that outlives the tests and has an end of its own, as a fixture of a whole file has. */
export interface LastingPatches {
  /** What is patched outside tests from now on is among them, until the function that this gives is called. */
  gather(): () => void
  /** Gives the failure of those that can't be restored. */
  restore(): Error | undefined
}

export function lastingPatches(): LastingPatches {
  const own = new Set<Patch>()
  return {
    gather() {
      const before = new Set(runState.patches.filter(({ scope }) => !scope))
      return () => {
        for (const patch of runState.patches) if (!patch.scope && !before.has(patch)) own.add(patch)
      }
    },
    restore: () =>
      inMode('internal', () => combine(restorePatches(runState.patches.filter((patch) => own.has(patch))))),
  }
}
