import { UsageError } from '../base/errors.js'
import { enter } from '../base/site.js'
import { statesOf } from '../calls/double-state.js'
import { classFrom } from '../fakes/fake.js'
import { checkAssertable, checkMemberName } from '../fakes/member-checks.js'
import { isMethod } from '../fakes/member-kinds.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { combine } from '../lifecycle/deferred.js'
import { applyPatch, patching, restorePatches } from '../lifecycle/patches.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { declaredKeys } from '../values/class-members.js'
import { findDescriptor, type ClassOf } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import type { Member } from '../values/member-types.js'
import { printMember } from '../values/words.js'
import {
  canRedefine,
  checkIsObject,
  existingDescriptor,
  flagsFor,
  locked,
  refuseNamespace,
} from './patchable.js'
import { doubleOf, reals, type Real } from './real-record.js'
import { realFor, watchMembers } from './watch.js'

function allMethodsOf({ object, name }: Real): MemberName[] {
  refuseNamespace(object)
  const methods = declaredKeys(object).filter((key) => isMethod(findDescriptor(object, key) ?? {}))
  const watchable = methods.filter((key) => canRedefine(object, key, 'value'))
  if (watchable.length > 0) return watchable
  if (methods.length > 0 || Object.isFrozen(object) || Object.hasOwn(object, '__esModule'))
    throw locked(object, methods[0])
  throw new UsageError(
    typeof object === 'function'
      ? `spy watches the methods of an object, and ${name} has none. Use spy(owner, '${name}'), spy(anyInstance(Class)) or fakeFunction().`
      : `spy found no methods on ${name}. To watch a property, name it: spy(object, 'get status').`,
  )
}

/**
 * Records the calls of a real object in place and lets them through, until the test ends. With no member named,
 * it watches all methods. Returns the object.
 *
 * @example
 * spy(console, 'warn')
 * expect(console).toHaveReceived('warn', arg.including('deprecated'))
 */
export function spy<T extends object>(object: T, ...members: Member<T>[]): T
export function spy(object: unknown, ...names: unknown[]): unknown {
  return enter(spy, () => {
    const members = names.map(checkMemberName)
    const double = doubleOf(object) ?? realFor(object, 'spy')
    if (double.kind === 'fake') for (const member of members) checkAssertable(double, member)
    else watchMembers(double, members.length > 0 ? members : allMethodsOf(double))
    return object
  })
}

/**
 * A target for `stub`, `spy` and assertions that covers every instance of the class, through its prototype.
 *
 * @example
 * stub(anyInstance(Mailer), 'send').andReturn(true)
 * expect(anyInstance(Mailer)).toHaveReceived('send', 'ann')
 */
export function anyInstance<T>(Class: ClassOf<T>): T {
  return enter(anyInstance, () => {
    const real = realFor(classFrom(Class, 'anyInstance').prototype, 'anyInstance')
    const handle = Object.freeze({ anyInstanceOf: Class })
    reals.set(handle, real)
    return handle as T
  })
}

/**
 * Swaps a constant, a global or a class until the test ends. Returns the value.
 *
 * @example
 * replace(config, 'retries', 0)
 */
export function replace<T extends object, K extends keyof T, V extends T[K]>(owner: T, key: K, value: V): V
export function replace(target: unknown, name: unknown, value: unknown): unknown {
  return enter(replace, () => {
    checkIsObject(target, 'replace')
    const key = checkMemberName(name)
    const double = doubleOf(target)
    if (double?.kind === 'fake') {
      throw new UsageError(
        `replace is for real objects, but ${double.name} is a fake. Assign the value, or use stub(fake, 'get ${printMember(key)}').`,
      )
    }
    const owner = double?.object ?? target
    // Every environment variable counts as existing: unset is one of its values.
    const isEnvironment = owner === (globalThis as { process?: { env?: unknown } }).process?.env
    const flags = isEnvironment
      ? { enumerable: true, configurable: true, writable: true }
      : { ...flagsFor(owner, key), writable: existingDescriptor(owner, key).writable ?? true }
    requireHooks('Restoring a real object')
    if (!applyPatch(owner, key, { ...flags, value }, currentScope(currentTest()))) throw locked(owner, key)
    if (isEnvironment && value === undefined) Reflect.deleteProperty(owner, key)
    return value
  })
}

/**
 * Puts back everything that `stub`, `spy` and `replace` changed on real objects, whenever that was done. The end
 * of a test does this for the test's own changes.
 *
 * @example
 * afterAll(() => restoreAll())
 */
export function restoreAll(): void {
  enter(restoreAll, () => {
    for (const { owner } of patching.patches) {
      const double = doubleOf(owner)
      if (double) for (const state of statesOf(double)) state.stubs = undefined
    }
    const error = combine(restorePatches(patching.patches))
    if (error) throw error
  })
}
