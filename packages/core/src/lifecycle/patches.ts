// Changes properties of real objects, and puts them back.
import { UsageError } from '../base/errors.js'
import type { MemberName } from '../reflection/member-names.js'
import { findDescriptor, prototypeOf } from '../reflection/reflection.js'
import { interop } from '../state/observers.js'
import type { Patch } from '../state/patch-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Scope } from '../state/test-types.js'
import { quoteMember } from '../text/words.js'
import { isSameProperty, readProperty, writeProperty } from './own-property.js'

/** Whether the owner still has what the patch put there. */
export function isInPlace({ owner, key, installed }: Patch): boolean {
  return isSameProperty(readProperty(owner, key), installed)
}

/** Defines the property until `scope` ends. If the owner refuses, this changes nothing and gives undefined. */
export function applyPatch(
  owner: object,
  key: MemberName,
  installed: PropertyDescriptor,
  scope: Scope | undefined,
): Patch | undefined {
  interop().beforePatch(owner, key)
  const previous = readProperty(owner, key)
  if (!writeProperty(owner, key, installed)) return undefined
  const patch: Patch = { owner, key, installed, previous, scope, restoredAt: undefined }
  runState.patches.push(patch)
  return patch
}

/** Puts back what the patch had saved, and checks by reading that the patch is gone. */
function writeBack(patch: Patch): boolean {
  const { owner, key, installed, previous } = patch
  const isStillOn = (): boolean => isInPlace(patch) && !isSameProperty(installed, previous)
  if (!writeProperty(owner, key, previous)) return false
  if (!previous && isStillOn()) {
    // Vue's `readonly` ignores a deletion. The property stays, but reads as it did before.
    const prototype = prototypeOf(owner)
    const inherited = prototype && findDescriptor(prototype, key)
    writeProperty(owner, key, { ...(inherited ?? { value: undefined }), enumerable: false })
  }
  return !isStillOn()
}

/** Takes the patch off. Gives false if the owner refuses. */
function restorePatch(patch: Patch): boolean {
  const { owner, key, previous } = patch
  const [, ...later] = runState.patches.slice(runState.patches.indexOf(patch))
  runState.patches = runState.patches.filter((other) => other !== patch)
  patch.restoredAt = runState.scopesOpened
  const next = later.find((other) => other.owner === owner && other.key === key)
  if (!next) return !interop().mayRestore(patch) || writeBack(patch)
  // A newer patch of the member stays on, and will put back what this one had saved.
  next.previous = previous
  return true
}

/** Restores the patches, newest first. Gives an error for each that can't be restored, and goes on with the rest. */
export function restorePatches(patches: readonly Patch[]): UsageError[] {
  return patches
    .toReversed()
    .filter((patch) => !restorePatch(patch))
    .map(
      ({ key }) =>
        new UsageError(
          `Could not restore ${quoteMember(key)}: its object was frozen or sealed while it was patched. ` +
            'Freeze a copy instead, or call restoreAll() before the object is frozen.',
        ),
    )
}

/** For the end of a test file. The file has been judged by then, so a patch that will not come off is no error. */
export function restoreRemainingPatches(): void {
  inMode('internal', () => restorePatches(runState.patches))
}
