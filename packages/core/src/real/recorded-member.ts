// Leads from a function to the member whose calls it records, so that `gateway.charge` can stand for `gateway, 'charge'`.
import { UsageError } from '../base/errors.js'
import { byOrder, callsOf } from '../calls/log.js'
import { asFake, fakeOf } from '../fakes/fake-record.js'
import { ownerOfMember } from '../fakes/member-checks.js'
import { ownerOfMethod } from '../fakes/method.js'
import { isWebStorage } from '../quirks/platform.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import { nameOfPrototype } from '../reflection/reflection.js'
import type { Call, Double, MemberOf, Real } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { escapeControls, printMember, quoteMember } from '../text/words.js'
import { isClassPrototype } from './patchable.js'
import { doubleOf } from './real-record.js'

/** A method as a test would name it: by the fake or the object, and the member. */
export interface NamedMethod {
  readonly owner: object
  readonly member: MemberName
}

/** The member whose calls this function records, if it is a function fake, a watch's wrapper or a fake's method. */
export function memberRecordedBy(value: Function): MemberOf | undefined {
  const double = doubleOf(value)
  if (double?.kind === 'fake') return ownerOfMember(double, CALL)
  const patch = runState.patches.findLast(({ installed }) => installed.value === value)
  const real = patch && doubleOf(patch.owner)
  if (patch && real?.kind === 'real' && real.watched.get(patch.key)?.includes(patch))
    return { double: real, member: patch.key }
  return ownerOfMethod(value)
}

/**
 * The owner and the name of a fake's method or of a watched method. Any other value gives nothing, and so does a function
 * fake, which is a double itself. Throws for a method that all instances of a class share.
 */
export function namedMethodOf(value: unknown): NamedMethod | undefined {
  const recorded = typeof value === 'function' && !fakeOf(value) && memberRecordedBy(value)
  if (!recorded) return undefined
  const { double, member } = recorded
  const owner = asFake(double)?.proxy ?? (double as Real).object
  if (double.kind === 'fake' || !isClassPrototype(owner)) return { owner, member }
  const className = escapeControls(nameOfPrototype(owner) ?? 'Class')
  const otherwise = isWebStorage(owner)
    ? ''
    : `, or call spy(instance, ${quoteMember(member)}) before the code runs`
  throw new UsageError(
    `${printMember(member)} is watched for every ${className}, so the method alone doesn't say which instance you mean. ` +
      `Pass anyInstance(${className}) and the name ${quoteMember(member)}${otherwise}.`,
  )
}

/** The member's calls as a mock function counts them, which includes those with `new`. */
export function callsWithNew(double: Double, member: MemberName): Call[] {
  const calls = callsOf(double, member)
  const fake = asFake(double)
  if (!fake) return calls
  const constructed = member === CALL ? fake : doubleOf(fake.methods?.get(member)?.value)
  return constructed ? [...calls, ...callsOf(constructed, NEW)].sort(byOrder) : calls
}
