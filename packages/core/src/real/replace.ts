// `replace`, `define` and `hide`, which change a real object's members and record nothing, and `restoreAll`.
import { Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { statesOf } from '../calls/double-state.js'
import type { PartOf } from '../fakes/fake-types.js'
import { checkMemberName } from '../fakes/member-checks.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { combine } from '../lifecycle/deferred.js'
import { writeProperty } from '../lifecycle/own-property.js'
import { applyPatch, restorePatches } from '../lifecycle/patches.js'
import { requireHooks } from '../lifecycle/test-file.js'
import type { MemberName } from '../reflection/member-names.js'
import { findDescriptor } from '../reflection/reflection.js'
import type { OtherValue } from '../signature-types/answer-types.js'
import { enter } from '../state/entry.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { printMember, quoteMember } from '../text/words.js'
import { ineffectiveError, takesEffect } from './effect.js'
import { hideInherited } from './hidden.js'
import {
  canRedefine,
  checkIsObject,
  existingDescriptor,
  flagsFor,
  lockedError,
  nameOfReal,
  tryRead,
} from './patchable.js'
import { doubleOf } from './real-record.js'

/** A function or class with the same parameters whose result has some of the real one's members, or part of a value. */
type PartialStandIn<V> = V extends abstract new (...args: infer A) => infer R
  ? (new (...args: A) => R | PartOf<R>) | ((...args: A) => R | PartOf<R>)
  : V extends (...args: infer A) => infer R
    ? (...args: A) => R | PartOf<R>
    : PartOf<V>

/** What `define` takes for a member: anything for one that `T` lacks, and otherwise as much of it as the test needs. */
type Definable<T, K> = K extends keyof T ? T[K] | OtherValue<T[K]> | PartialStandIn<T[K]> : unknown

/** The keys that `hide` takes. The global object has more members than its type says. */
type HideableKey<T> = keyof T | (T extends { globalThis: unknown } ? string & {} : never)

/** The flags that a property gets from a plain assignment. */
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

function patchOrThrow(owner: object, key: MemberName, descriptor: PropertyDescriptor): Patch {
  requireHooks('Restoring a real object')
  const applied =
    canRedefine(owner, key, 'value') && applyPatch(owner, key, descriptor, currentScope(currentTest()))
  if (!applied) throw lockedError(owner, key)
  if (takesEffect(applied)) return applied
  const error = ineffectiveError(applied, key)
  restorePatches([applied])
  throw error
}

/** Deletes an own property until the test ends. If there is none, the end of the test deletes any that was added. */
function removeOwn(owner: object, key: MemberName): Patch {
  if (!canRedefine(owner, key, 'accessor')) throw lockedError(owner, key)
  const applied = patchOrThrow(owner, key, { ...AS_ASSIGNED, value: undefined })
  writeProperty(owner, key, undefined)
  return applied
}

function putValue(caller: 'replace' | 'define', target: unknown, name: unknown, value: unknown): unknown {
  checkIsObject(target, caller)
  const key = checkMemberName(name)
  const owner = ownerFrom(target, caller, `Assign the value, or use stub(fake, 'get ${printMember(key)}').`)
  // `replace` takes an environment variable that is unset, and `undefined` unsets one.
  if (isEnvironment(owner)) {
    if (value === undefined) removeOwn(owner, key)
    else patchOrThrow(owner, key, { ...AS_ASSIGNED, value })
  } else if (caller === 'define' && !findDescriptor(owner, key)) {
    patchOrThrow(owner, key, { ...AS_ASSIGNED, value })
  } else {
    patchOrThrow(owner, key, {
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
export function replace<T extends object, K extends keyof T, V extends T[K] | OtherValue<T[K]>>(
  owner: T,
  key: K,
  value: V,
): V
export function replace(owner: unknown, key: unknown, value: unknown): unknown {
  return enter(replace, () => putValue('replace', owner, key, value))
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
  return enter(define, () => putValue('define', owner, key, value))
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
    if (!(key in owner) && tryRead(owner, key) === undefined) return
    restorePatches(applied)
    throw new UsageError(
      `Can't hide ${quoteMember(key)}: ${nameOfReal(owner)} does not allow it to be removed. To make it read as undefined, use replace(owner, ${quoteMember(key)}, undefined).`,
    )
  })
}

/**
 * Puts back everything that `stub`, `spy`, `replace`, `define` and `hide` changed on real objects, whenever that was done. The end
 * of a test does this for the test's own changes.
 *
 * @example
 * afterAll(() => restoreAll())
 */
export function restoreAll(): void {
  enter(restoreAll, () => {
    for (const { owner } of runState.patches) {
      const double = doubleOf(owner)
      if (double?.kind !== 'real') continue
      double.watchedWhole = undefined
      for (const state of statesOf(double)) state.stubs = undefined
    }
    const error = combine(restorePatches(runState.patches))
    if (error) throw error
  })
}
