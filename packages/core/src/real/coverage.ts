// Which methods a watch of a whole object covers, and which calls a watch may have missed.
import { Object, String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { callsOf } from '../calls/log.js'
import { isRecorder } from '../fakes/fake-record.js'
import { isMethodDescriptor } from '../fakes/member-kinds.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { observableTargetOf } from '../quirks/mobx.js'
import type { MemberName } from '../reflection/member-names.js'
import { declaredKeys, findDescriptor, prototypeOf } from '../reflection/reflection.js'
import type { Real } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { printMember, quoteMember } from '../text/words.js'
import { mayBeBindingGetter, tryBindingGetter } from './binding-getters.js'
import { canRedefine, isClassPrototype, isNamespace, tryRead } from './patchable.js'
import { recordingPatchOf, watchedMembers } from './real-record.js'

/** Whether the member is a method. This runs only getters that just hand out a value: a module's exports, and MobX's. */
export function isMethodOf(object: object, key: MemberName): boolean {
  const descriptor = findDescriptor(object, key) ?? {}
  // MobX's computed values are not enumerable. A Prisma client's descriptors have no value.
  const needsRead = descriptor.get
    ? isNamespace(object) || (descriptor.enumerable && observableTargetOf(object, key))
    : descriptor.value === undefined
  return isMethodDescriptor(needsRead ? { value: tryRead(object, key) } : descriptor)
}

/** Notes that the test has asked to watch all of the object's methods, so "nothing else" is about all of them. */
export function markWatchedWhole(real: Real): void {
  // A watch from `beforeAll` outlasts a test that asks for it again.
  if (real.watchedWhole && !real.watchedWhole.scope) return
  real.watchedWhole = { scope: currentScope(currentTest()) }
}

function isWatchedWhole({ watchedWhole }: Real): boolean {
  return watchedWhole !== undefined && (!watchedWhole.scope || runState.scopes.includes(watchedWhole.scope))
}

/** Whether a getter of the prototype may have handed out a method, as a binding decorator's does. */
function isMethodFromGetter(real: Real, key: MemberName): boolean {
  const { object } = real
  const prototype = isClassPrototype(object) ? object : prototypeOf(object)
  const descriptor = prototype && findDescriptor(prototype, key)
  if (!descriptor?.get) return false
  const getter = `get ${String(key)}`
  if (recordingPatchOf(real, getter))
    return callsOf(real, getter).some(
      ({ outcome }) => outcome.kind === 'returned' && isMethodDescriptor(outcome),
    )
  if (object !== prototype && Object.hasOwn(object, key))
    return isMethodDescriptor({ value: tryRead(object, key) })
  if (!mayBeBindingGetter(descriptor)) return false
  const { value, leavesCopy } = tryBindingGetter(prototype as object, key)
  // This instance has no copy, so a getter that leaves one has not run for it.
  return isMethodDescriptor({ value }) && (object === prototype || !leavesCopy)
}

function refuseUnwatchedMethods(real: Real): void {
  const { object, name } = real
  const watched = watchedMembers(real)
  for (const key of declaredKeys(object)) {
    if (watched.includes(key)) continue
    const isLocked = !canRedefine(object, key, 'value')
    if (!(isLocked && isMethodOf(object, key)) && !isMethodFromGetter(real, key)) continue
    // A function fake or a runner's mock records its own calls.
    if (isRecorder(tryRead(object, key))) continue
    throw new UsageError(
      `${quoteMember(key)} of ${name} could not be watched with the other methods, so its calls were not recorded. ` +
        (isLocked
          ? 'The object does not allow it to be redefined. Name the methods that matter, as in spy(object, ...names), or pass the code a fake.'
          : `It comes from a getter, as with a binding decorator. Add spy(object, ${quoteMember(key)}) before the code runs.`),
    )
  }
}

function refuseBoundCopies(real: Real, member: MemberName): void {
  if (!real.watched.get(member)?.at(-1)?.missesBoundCopies) return
  throw new UsageError(
    `A getter binds ${printMember(member)} to each instance, and an instance that was bound before the watch of ${real.name} ` +
      `keeps the real method, so calls may not have been recorded. Watch the instance: spy(instance, ${quoteMember(member)}).`,
  )
}

/** Throws if a call of the member could have bypassed its watch or, with no member named, if a call of any method could. */
export function refusePartialWatch(real: Real, member?: MemberName): void {
  for (const each of member === undefined ? watchedMembers(real) : [member]) refuseBoundCopies(real, each)
  if (member === undefined && isWatchedWhole(real)) refuseUnwatchedMethods(real)
}
