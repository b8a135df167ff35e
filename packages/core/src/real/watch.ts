// Puts a recording wrapper in place of a real object's member.
import { apply, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { acceptsNewMembers } from '../fakes/fake-tree.js'
import type { Intercept } from '../fakes/promisified.js'
import { chooseStubOnReal } from '../fakes/violations.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { applyPatch, isInPlace, restorePatches } from '../lifecycle/patches.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import type { Real, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { interop } from '../state/observers.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { printMember, quoteMember } from '../text/words.js'
import { ineffectiveError, seesAssignments, takesEffect } from './effect.js'
import { countIfPassedOn, isWatching } from './overwritten.js'
import { canRedefine, existingDescriptor, lockedError, tryRead } from './patchable.js'
import { recordingPatchOf } from './real-record.js'
import { wrapAccessor, wrapMethod } from './wrappers.js'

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
  if (access === 'method' && typeof tryRead(object, key) !== 'function') {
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
  if (!canRedefine(object, key, access === 'method' ? 'value' : 'accessor')) throw lockedError(object, key)
}

/** Puts the wrapper in place. Gives undefined if the object refuses. */
function watchMember(real: Real, member: MemberName): Patch | undefined {
  const { object, watched } = real
  const { access, key } = parseMember(member)
  const isRecording = (): boolean => {
    if (!patch || recordingPatchOf(real, member) !== patch) return false
    if (access === 'method') countIfPassedOn(patch)
    return true
  }
  const record: Intercept = (entry, original, self, args, unanswered = () => apply(original, self, args)) => {
    if (runState.mode === 'internal' || !inMode('internal', isRecording)) return unanswered()
    const receiver: Receiver = {
      double: real,
      member,
      entry,
      original,
      unanswered,
      choose: (call) => chooseStubOnReal(call, entry),
    }
    return interop().receiveOnWatch(patch as Patch, receiver, self, args)
  }
  const original = access === 'method' ? tryRead(object, key) : undefined
  const descriptor =
    access === 'get' || access === 'set'
      ? wrapAccessor(object, key, access, record)
      : wrapMethod(real, key, record)
  const patch = applyPatch(object, key, descriptor, currentScope(currentTest()))
  if (!patch) return undefined
  if (access === 'method' && descriptor.get) patch.missesBoundCopies = true
  interop().watchStarted(patch, original)
  const earlier = (watched.get(member) ?? []).filter((other) => other.restoredAt === undefined)
  // With core alone and no `beginTest`, nothing else clears the log, and an earlier watch may have been another test's.
  if (earlier.length === 0 && !patch.scope && real.stateOutsideTests) {
    real.stateOutsideTests.calls = real.stateOutsideTests.calls.filter((call) => call.member !== member)
  }
  watched.set(member, [...earlier, patch])
  return patch
}

/** Adds a missing method to plain data that a deep fake was given: a test may stub any name there, as on the fake. */
function addIfInvented({ object }: Real, member: MemberName): void {
  if (!acceptsNewMembers(object) || parseMember(member).access !== 'method' || member in object) return
  const descriptor = { value: () => undefined, writable: true, configurable: true }
  applyPatch(object, member, descriptor, currentScope(currentTest()))
}

/**
 * Makes a test's watches of these members outlast the test, if the caller is outside all tests. Vitest sets up a fixture
 * of a whole file during the first test that uses it, and the fixture's stubs need the watch in later tests too.
 */
function keepBeyondTests(real: Real, members: readonly MemberName[]): void {
  if (currentScope(currentTest())) return
  for (const patch of members.flatMap((member) => recordingPatchOf(real, member) ?? []))
    patch.scope = undefined
}

/** Watches all of the members or, if one can't be watched, none. */
export function watchMembers(real: Real, members: readonly MemberName[]): void {
  requireHooks('Restoring a real object')
  const fresh = [...new Set(members)].filter((member) => !isWatching(recordingPatchOf(real, member)))
  for (const member of fresh) addIfInvented(real, member)
  for (const member of fresh) checkWatchable(real, member)
  const applied: Patch[] = []
  for (const member of fresh) {
    const patch = watchMember(real, member)
    if (patch) applied.push(patch)
    const { access, key } = parseMember(member)
    if (patch && isInPlace(patch) && (access === 'set' ? seesAssignments(patch) : takesEffect(patch)))
      continue
    const error = patch ? ineffectiveError(patch, member) : lockedError(real.object, key)
    restorePatches(applied)
    for (const undone of fresh) if (!recordingPatchOf(real, undone)) real.watched.delete(undone)
    throw error
  }
  if (fresh.length < members.length) keepBeyondTests(real, members)
}
