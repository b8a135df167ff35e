// Tells what became of a call that no stub answered.
import { statesOf } from '../../calls/double-state.js'
import { isPromiseLike } from '../../calls/promises.js'
import { asFake } from '../../fakes/fake-record.js'
import { roleRuleOf } from '../../fakes/role-checks.js'
import { wrappedRecorderOf } from '../../interop/other-records.js'
import { doubleOf } from '../../real/real-record.js'
import { parseMember } from '../../reflection/member-names.js'
import type { Call, Double, Real } from '../../state/call-types.js'
import { print } from '../../text/print.js'
import type { MemberClues } from '../clues.js'

/** Whether the real member, a given function or a stored value is meant to take the calls that no stub answers. */
export function hasOwnBehaviour({ double, member, hasBody }: MemberClues): boolean {
  const fake = asFake(double)
  const { access, key } = parseMember(member)
  if (!fake || hasBody || access === 'set' || fake.given?.has(key)) return true
  return access === 'get' && statesOf(fake).some((state) => state.assigned?.has(key))
}

/** The words 'undefined' or 'a promise of undefined', if that is what the call gave for lack of an answer. */
export function undefinedResultOf(call: Call, clues: MemberClues): string | undefined {
  const { outcome } = call
  const fake = asFake(call.double)
  if (!fake || outcome.kind !== 'returned' || hasOwnBehaviour(clues)) return undefined
  if (outcome.value === undefined) return 'undefined'
  const hasDefault =
    fake.deep || fake.fluent || roleRuleOf(fake.fakedClass, call.member)?.default !== undefined
  return call.member !== 'then' && !hasDefault && isPromiseLike(outcome.value)
    ? 'a promise of undefined'
    : undefined
}

/** The function fake, or the runner's mock, that a real object's watched member holds. */
function recorderInMember({ double, member }: MemberClues): object | undefined {
  return double.kind === 'real' ? wrappedRecorderOf(double as Real, member)?.recorder : undefined
}

/** Whether the member's calls go on to this function fake. A note on the member then covers the fake too. */
export function passesOnTo(clues: MemberClues, double: Double): boolean {
  return doubleOf(recorderInMember(clues)) === double
}

/** The end of a sentence on an unanswered call, such as "so it gave undefined". */
export function consequenceOf(call: Call, clues: MemberClues): string {
  const { outcome } = call
  if (call.double.kind === 'real')
    return recorderInMember(clues)
      ? 'so it went to the fake or mock that the object already had'
      : 'so the real one ran'
  if (clues.hasBody) return 'so the function that the fake was given ran'
  if (parseMember(call.member).access === 'set') return 'so the value was stored'
  const value = outcome.kind === 'returned' ? outcome.value : undefined
  return `so it gave ${undefinedResultOf(call, clues) ?? (isPromiseLike(value) ? 'its default' : print(value))}`
}
