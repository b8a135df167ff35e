// Swapping, adding and removing the members of a real object, with nothing recorded.
import { UsageError } from '../base/errors.js'
import { checkMemberName } from '../fakes/member-checks.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { applyPatch, isInPlace, restorePatches } from '../lifecycle/patches.js'
import { requireHooks } from '../lifecycle/test-file.js'
import type { MemberName } from '../reflection/member-names.js'
import { findDescriptor } from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import type { Patch } from '../state/patch-types.js'
import { printMember, quoteMember } from '../text/words.js'
import { hideInherited } from './hidden.js'
import { canRedefine, checkIsObject, existingDescriptor, flagsFor, locked, nameOfReal } from './patchable.js'
import { doubleOf } from './real-record.js'
import type { Definable, HideableKey } from './real-types.js'

const AS_ASSIGNED = { enumerable: true, configurable: true, writable: true }

function ownerFrom(target: unknown, caller: string, onFake: string): object {
  checkIsObject(target, caller)
  const double = doubleOf(target)
  if (double?.kind === 'fake')
    throw new UsageError(`${caller} is for real objects, but ${double.name} is a fake. ${onFake}`)
  return double?.object ?? target
}

function isEnvironment(owner: object): boolean {
  return owner === (globalThis as { process?: { env?: unknown } }).process?.env
}

function patch(owner: object, key: MemberName, descriptor: PropertyDescriptor): Patch {
  requireHooks('Restoring a real object')
  const applied =
    canRedefine(owner, key, 'value') && applyPatch(owner, key, descriptor, currentScope(currentTest()))
  if (applied) return applied
  throw locked(owner, key)
}

/** Also where there is no such property, so that one which the test adds meanwhile goes again. */
function removeOwn(owner: object, key: MemberName): Patch {
  if (!canRedefine(owner, key, 'accessor')) throw locked(owner, key)
  const applied = patch(owner, key, { ...AS_ASSIGNED, value: undefined })
  Reflect.deleteProperty(owner, key)
  return applied
}

function put(caller: 'replace' | 'define', target: unknown, name: unknown, value: unknown): unknown {
  checkIsObject(target, caller)
  const key = checkMemberName(name)
  const owner = ownerFrom(target, caller, `Assign the value, or use stub(fake, 'get ${printMember(key)}').`)
  // Every environment variable counts as existing: unset is one of its values.
  if (isEnvironment(owner)) {
    if (value === undefined) removeOwn(owner, key)
    else patch(owner, key, { ...AS_ASSIGNED, value })
  } else if (caller === 'define' && !findDescriptor(owner, key)) {
    const applied = patch(owner, key, { ...AS_ASSIGNED, value })
    if (isInPlace(applied)) return value
    // A proxy may accept the definition and go on as before.
    restorePatches([applied])
    throw locked(owner, key)
  } else {
    patch(owner, key, {
      ...flagsFor(owner, key),
      writable: existingDescriptor(owner, key).writable ?? true,
      value,
    })
  }
  return value
}

/**
 * Swaps a constant, a global or a class until the test ends. Returns the value.
 *
 * @example
 * replace(config, 'retries', 0)
 */
export function replace<T extends object, K extends keyof T, V extends T[K]>(owner: T, key: K, value: V): V
export function replace(owner: unknown, key: unknown, value: unknown): unknown {
  return enter(replace, () => put('replace', owner, key, value))
}

/**
 * `replace` for a member that may not exist, such as a global that the environment lacks. Returns the value.
 *
 * @example
 * const matchMedia = define(globalThis, 'matchMedia', fakeFunction('matchMedia'))
 */
export function define<T extends object, K extends PropertyKey, V extends Definable<T, K>>(
  owner: T,
  key: K,
  value: V,
): V
export function define(owner: unknown, key: unknown, value: unknown): unknown {
  return enter(define, () => put('define', owner, key, value))
}

/**
 * Takes a member away until the test ends: it reads as `undefined`, and `in` doesn't find it.
 *
 * @example
 * hide(globalThis, 'fetch')
 */
export function hide<T extends object>(owner: T, key: HideableKey<T>): void
export function hide(target: unknown, name: unknown): void {
  enter(hide, () => {
    const key = checkMemberName(name)
    const owner = ownerFrom(
      target,
      'hide',
      'Delete the member, or use fake.partial, which has only what it is given.',
    )
    if (!(key in owner) && !Object.isExtensible(owner)) return
    const applied = [removeOwn(owner, key)]
    const onPrototype = key in owner && hideInherited(owner, key)
    if (onPrototype) applied.push(onPrototype)
    if (!(key in owner)) return
    restorePatches(applied)
    throw new UsageError(
      `Can't hide ${quoteMember(key)}: ${nameOfReal(owner)} does not let it go. To make it read as undefined, use replace(owner, ${quoteMember(key)}, undefined).`,
    )
  })
}
