// Checks by reading that a patch has taken effect. A proxy may accept a definition and go on as before.
import { Object, Reflect, String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { writeProperty } from '../lifecycle/own-property.js'
import { isInPlace } from '../lifecycle/patches.js'
import type { MemberName } from '../reflection/member-names.js'
import { isObject } from '../reflection/reflection.js'
import type { Patch } from '../state/patch-types.js'
import { bypassedError, lockedError, tryRead } from './patchable.js'

/** Whether a read of the member comes to the own property, or an assignment does. A probe stands in for the patch. */
function reachesProperty({ owner, key, installed }: Patch, access: 'get' | 'set'): boolean {
  let isReached = false
  const shown = access === 'set' ? tryRead(owner, key) : undefined
  // The probe replaces one half of an accessor. A property that is not configurable takes no probe, and passes.
  if (!writeProperty(owner, key, { [access]: () => void (isReached = true) })) return true
  try {
    if (access === 'get') Reflect.get(owner, key)
    else Reflect.set(owner, key, shown)
  } catch {
    // The proxy expected a value from the probe, or forbids assignment.
  }
  writeProperty(owner, key, installed)
  return isReached
}

function readsAsInstalled({ owner, key, installed }: Patch): boolean {
  const value: unknown = installed.value
  const shown = tryRead(owner, key)
  // `process.env` and web storages turn a value into a string.
  if (Object.is(shown, value) || (typeof shown === 'string' && shown === String(value))) return true
  // Vue has its own methods for a reactive array or `Map`, which call those of the raw object.
  const raw = tryRead(owner, '__v_raw')
  return isObject(raw) && tryRead(raw, key) === value
}

/** Whether reads of the member now give the patch's value, or something that a proxy makes of it, such as a bound copy. */
export function takesEffect(patch: Patch): boolean {
  if ('value' in patch.installed && readsAsInstalled(patch)) return true
  return isInPlace(patch) && reachesProperty(patch, 'get')
}

/**
 * Whether assignments reach the patch's setter. They are tried only where a proxy shows another value than the property
 * holds: Vue shows the value of a `ref`, and assigns to the ref.
 */
export function seesAssignments(patch: Patch): boolean {
  const { owner, key, previous } = patch
  if (!previous || !('value' in previous)) return true
  return Object.is(tryRead(owner, key), previous.value) || reachesProperty(patch, 'set')
}

/** The error for a patch that has no effect. Ask for it before the patch comes off. */
export function ineffectiveError(patch: Patch, member: MemberName): UsageError {
  const isDefinitionIgnored = patch.installed.value !== undefined && !isInPlace(patch)
  return isDefinitionIgnored ? lockedError(patch.owner, patch.key) : bypassedError(patch.owner, member)
}
