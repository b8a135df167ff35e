// Puts a recording wrapper in place of a real object's member.
import { UsageError } from '../base/errors.js'
import { apply, construct, execution, inMode } from '../base/mode.js'
import { receive, type Receiver } from '../calls/receive.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { applyPatch, isInPlace, patching, restorePatches, type Patch } from '../lifecycle/patches.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { timeline } from '../lifecycle/timeline.js'
import { findDescriptor, prototypeOf, type AnyFunction } from '../values/kinds.js'
import { parseMember, type MemberName } from '../values/member-names.js'
import { printMember, quoteMember } from '../values/words.js'
import { canRedefine, checkIsObject, existingDescriptor, flagsFor, locked, nameOfReal } from './patchable.js'
import { doubleOf, reals, type Real } from './real-record.js'

const { get: reflectGet, set: reflectSet, defineProperty } = Reflect

/** Runs `original` as one call of the watched member, or just runs it once the patch is off. */
type Intercept = (entry: Function, original: AnyFunction, self: unknown, args: unknown[]) => unknown

export function realFor(object: unknown, caller: string): Real {
  checkIsObject(object, caller)
  const known = doubleOf(object)
  if (known?.kind === 'real') return known
  const real: Real = { kind: 'real', name: nameOfReal(object), object, watched: new Map(), base: undefined }
  reals.set(object, real)
  return real
}

/** The function behind a method's name. Lazy globals and compiled modules keep theirs behind a getter. */
function methodAt(object: object, key: MemberName): unknown {
  try {
    return reflectGet(object, key)
  } catch {
    return undefined
  }
}

function checkWatchable({ object, name }: Real, member: MemberName): void {
  const { access, key } = parseMember(member)
  if (access === 'call' || access === 'new') {
    const standIn = access === 'new' ? `fakeClass(${name})` : 'fakeFunction()'
    throw new UsageError(
      `${quoteMember(member)} of the real ${name} can't be watched in place, because its callers hold it directly. ` +
        `Swap it where they find it: replace(owner, '${name}', ${standIn}).`,
    )
  }
  const descriptor = existingDescriptor(object, key)
  const label = printMember(key)
  if (access === 'method' && typeof methodAt(object, key) !== 'function') {
    throw new UsageError(
      `${label} is a property of ${name}, not a method. Name it 'get ${label}' or 'set ${label}', or swap its value with replace().`,
    )
  }
  if (access === 'set' && !descriptor.set && !descriptor.writable) {
    throw new UsageError(
      `${label} of ${name} can't be assigned, so there is no 'set ${label}'. Use 'get ${label}'.`,
    )
  }
  if (access === 'get' && descriptor.set && !descriptor.get) {
    throw new UsageError(`${name} has a setter for ${label}, but no getter. Use 'set ${label}'.`)
  }
  if (!canRedefine(object, key, access === 'method' ? 'value' : 'accessor')) throw locked(object, key)
}

/** A proxy of the original keeps its name, length, statics and prototype. */
function wrapMethod(object: object, key: MemberName, record: Intercept): PropertyDescriptor {
  const parent = Object.hasOwn(object, key) || findDescriptor(object, key)?.get ? null : prototypeOf(object)
  const first = methodAt(object, key) as AnyFunction
  // An inherited method is looked up anew, because its prototype may be patched or restored meanwhile.
  const current = (): AnyFunction => (parent ? (reflectGet(parent, key, object) as AnyFunction) : first)
  const traps: Required<Pick<ProxyHandler<AnyFunction>, 'apply' | 'construct'>> = {
    apply: (_, self, args) => record(traps.apply, current(), self, args),
    construct(_, args, newTarget) {
      const make = (...passed: unknown[]): unknown =>
        construct(current(), passed, newTarget === value ? current() : newTarget)
      return record(traps.construct, make, undefined, args) as object
    },
  }
  const value: AnyFunction = new Proxy(first, traps)
  return {
    ...flagsFor(object, key),
    writable: Object.getOwnPropertyDescriptor(object, key)?.writable ?? true,
    value,
  }
}

/** The property as it is now, as a getter and a setter. */
function asAccessors(object: object, key: MemberName): { get?: AnyFunction; set?: AnyFunction } {
  const descriptor = findDescriptor(object, key) as PropertyDescriptor
  if (!('value' in descriptor)) {
    const parent = Object.hasOwn(object, key) ? null : prototypeOf(object)
    if (!parent) return descriptor
    return {
      get:
        descriptor.get &&
        function () {
          return reflectGet(parent, key, this) as unknown
        },
      set:
        descriptor.set &&
        function (value) {
          reflectSet(parent, key, value, this)
        },
    }
  }
  let held: unknown = descriptor.value
  function set(this: unknown, value: unknown): void {
    if (this === object) held = value
    else defineProperty(this as object, key, { value, writable: true, enumerable: true, configurable: true })
  }
  return { get: () => held, set: descriptor.writable ? set : undefined }
}

function wrapAccessor(
  object: object,
  key: MemberName,
  access: 'get' | 'set',
  record: Intercept,
): PropertyDescriptor {
  const { get, set } = asAccessors(object, key)
  const original = (access === 'get' ? get : set) as AnyFunction
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return record(wrapper, original, this, args)
  }
  return { ...flagsFor(object, key), get, set, [access]: wrapper }
}

function isWatching(patch: Patch | undefined): boolean {
  if (!patch) return false
  // The other half of an accessor is patched on top of this one, and calls through to it.
  const above = patching.patches.findLast(
    (other) => other.owner === patch.owner && other.key === patch.key,
  ) as Patch
  return isInPlace(above) && (above === patch || !('value' in above.installed))
}

function watchMember(real: Real, member: MemberName): Patch | undefined {
  const { object, watched } = real
  const { access, key } = parseMember(member)
  const record: Intercept = (entry, original, self, args) => {
    const isOn = execution.mode !== 'internal' && inMode('internal', () => recorderOf(real, member) === patch)
    if (!isOn) return apply(original, self, args)
    const unanswered: Receiver['unanswered'] = () => apply(original, self, args)
    return receive({ double: real, member, entry, original, unanswered }, self, args)
  }
  const descriptor =
    access === 'get' || access === 'set'
      ? wrapAccessor(object, key, access, record)
      : wrapMethod(object, key, record)
  const patch = applyPatch(object, key, descriptor, currentScope(currentTest()))
  if (!patch) return undefined
  const earlier = (watched.get(member) ?? []).filter((other) => other.restoredAt === undefined)
  // Outside tests nothing else clears the log, and the calls of an earlier watch may be another test's.
  if (earlier.length === 0 && !patch.scope && real.base) {
    real.base.calls = real.base.calls.filter((call) => call.member !== member)
  }
  watched.set(member, [...earlier, patch])
  return patch
}

/** Of several wrappers around one member, only the outermost records. */
function recorderOf(real: Real, member: MemberName): Patch | undefined {
  return real.watched.get(member)?.findLast((patch) => patch.restoredAt === undefined)
}

/** Watches all of the members or, if one can't be watched, none. */
export function watchMembers(real: Real, members: readonly MemberName[]): void {
  requireHooks('Restoring a real object')
  const fresh = [...new Set(members)].filter((member) => !isWatching(recorderOf(real, member)))
  for (const member of fresh) checkWatchable(real, member)
  const applied: Patch[] = []
  for (const member of fresh) {
    const patch = watchMember(real, member)
    if (patch) applied.push(patch)
    // A proxy may markVerified the definition and go on as before.
    if (patch && isInPlace(patch)) continue
    restorePatches(applied)
    for (const undone of fresh) if (!recorderOf(real, undone)) real.watched.delete(undone)
    throw locked(real.object, parseMember(member).key)
  }
}

/** The members whose calls are on record: those watched now, and those restored since the last test began. */
export function watchedMembers(real: Real): MemberName[] {
  const isOnRecord = ({ restoredAt }: Patch): boolean =>
    restoredAt === undefined || restoredAt === timeline.scopesOpened
  return [...real.watched].filter(([, patches]) => patches.some(isOnRecord)).map(([member]) => member)
}

/** Something has taken the place of the member's wrapper, so calls may no longer reach it. */
export function isOverwritten(real: Real, member: MemberName): boolean {
  const recorder = recorderOf(real, member)
  return recorder !== undefined && !isWatching(recorder)
}
