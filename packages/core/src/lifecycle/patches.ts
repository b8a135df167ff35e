import { UsageError } from '../base/errors.js'
import type { MemberName } from '../values/member-names.js'
import { quoteMember } from '../values/words.js'
import { mayPutBack, watchForeignPatch } from './foreign-patches.js'
import { patching, type Patch } from './patch-list.js'
import { holdsSame, readProperty, writeProperty } from './property.js'
import { timeline, type Scope } from './timeline.js'

export { patching, type Patch }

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
  watchForeignPatch(owner, key)
  const previous = readProperty(owner, key)
  try {
    if (!Reflect.defineProperty(owner, key, installed)) return undefined
  } catch {
    // `process.env` refuses an accessor by throwing.
    return undefined
  }
  const patch: Patch = { owner, key, installed, previous, scope, restoredAt: undefined }
  patching.patches.push(patch)
  return patch
}

function restore(patch: Patch): boolean {
  const { owner, key, previous } = patch
  const [, ...later] = patching.patches.slice(patching.patches.indexOf(patch))
  patching.patches = patching.patches.filter((other) => other !== patch)
  patch.restoredAt = timeline.scopesOpened
  const above = later.find((other) => other.owner === owner && other.key === key)
  if (above) above.previous = previous
  return above !== undefined || !mayPutBack(patch) || writeProperty(owner, key, previous)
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
