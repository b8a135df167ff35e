import { UsageError } from '../base/errors.js'
import { shared } from '../base/shared-state.js'
import { isFakeValue } from '../values/fake-mark.js'
import type { MemberName } from '../values/member-names.js'
import { quoteMember } from '../values/words.js'
import { timeline, type Scope } from './timeline.js'

export interface Patch {
  readonly owner: object
  readonly key: MemberName
  readonly installed: PropertyDescriptor
  readonly scope: Scope | undefined
  /** Undefined where the owner had no property of its own. */
  previous: PropertyDescriptor | undefined
  /** The value of `timeline.scopesOpened` when the patch came off. */
  restoredAt: number | undefined
}

export const patching = shared(
  'patching',
  (): {
    /** Those in place, oldest first. */
    patches: Patch[]
  } => ({ patches: [] }),
)

/** Whether the owner still has what the patch put there. Setters can't be compared: Jest's global wraps them. */
export function isInPlace({ owner, key, installed }: Patch): boolean {
  const now = Object.getOwnPropertyDescriptor(owner, key)
  return now !== undefined && Object.is(now.value, installed.value) && now.get === installed.get
}

function putBack(owner: object, key: MemberName, descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor ? Reflect.defineProperty(owner, key, descriptor) : Reflect.deleteProperty(owner, key)
}

/** Gives undefined, and changes nothing, if the owner refuses. */
export function applyPatch(
  owner: object,
  key: MemberName,
  installed: PropertyDescriptor,
  scope: Scope | undefined,
): Patch | undefined {
  const previous = Object.getOwnPropertyDescriptor(owner, key)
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

/** A mock function or a fake timer of another library. */
function isForeignDouble(value: unknown): boolean {
  return (
    !isFakeValue(value) &&
    typeof value === 'function' &&
    ['_isMockFunction', 'isSinonProxy', 'clock'].some((mark) => Object.hasOwn(value, mark))
  )
}

function restore(patch: Patch): boolean {
  const { owner, key, previous } = patch
  const [, ...later] = patching.patches.slice(patching.patches.indexOf(patch))
  patching.patches = patching.patches.filter((other) => other !== patch)
  patch.restoredAt = timeline.scopesOpened
  const above = later.find((other) => other.owner === owner && other.key === key)
  if (above) above.previous = previous
  // The other library has taken its own patch off, and ours with it. Putting its mock back would leak it.
  if (above || (isForeignDouble(previous?.value) && !isInPlace(patch))) return true
  return putBack(owner, key, previous)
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
