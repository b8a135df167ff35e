// Checks that a member of a double can take a list of arguments: those of a call, a stub or an assertion.
import { isOurError, UsageError } from '../base/errors.js'
import { callsOf } from '../calls/log.js'
import { splitTail } from '../matchers/expected.js'
import { NEW, parseMember, type MemberName } from '../reflection/member-names.js'
import { findDescriptor } from '../reflection/reflection.js'
import type { Double } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { describeMessage } from '../text/print.js'
import { plural, printMember, quoteMember } from '../text/words.js'
import { asFake } from './fake-record.js'
import { declaredMember } from './faked-class.js'
import { checkCallRecordable } from './member-checks.js'
import { objectionToArguments } from './role-checks.js'

/** The real function that the member stands for. A watched method's wrapper serves too: it has the same `length`. */
function realFunctionOf(double: Double, member: MemberName): unknown {
  const fakedClass = asFake(double)?.fakedClass
  if (fakedClass) return member === NEW ? fakedClass.class : declaredMember(fakedClass, member)?.value
  return 'object' in double ? findDescriptor(double.object as object, member)?.value : undefined
}

/** Whether the real method has accepted a call with so few arguments. An assertion may then list as few. */
function didRealMethodAccept(double: Double, member: MemberName, count: number): boolean {
  if (double.kind !== 'real') return false
  return callsOf(double, member).some(
    ({ stub, snapshot, outcome }) =>
      !stub && snapshot.args.length <= count && !(outcome.kind === 'threw' && isOurError(outcome.error)),
  )
}

/** Under `checkArity`: the message for a list that is shorter than the real function's `length`. */
export function tooFewArguments(
  double: Double,
  member: MemberName,
  args: readonly unknown[],
): string | undefined {
  const real = runState.settings.checkArity ? realFunctionOf(double, member) : undefined
  const required = typeof real === 'function' ? real.length : 0
  if (args.length >= required) return undefined
  return (
    `${double.name}'s ${printMember(member)} takes at least ${plural(required, 'argument')}, but ${describeMessage(member, args)} has ${args.length}. ` +
    'If the parameter is optional, give it a default value, or turn checkArity off.'
  )
}

/** Refuses expected arguments that no call of the member could have. */
export function checkArgumentsFit(double: Double, member: MemberName, args: readonly unknown[]): void {
  const fake = asFake(double)
  if (fake) checkCallRecordable(fake, member, args)
  const fakedClass = fake?.fakedClass
  const { listed, tail } = splitTail(args)
  const objection = fakedClass?.role && objectionToArguments(fakedClass, member, args, 'expected')
  if (objection) throw new UsageError(objection)
  if (tail === 'rest') return
  const { access } = parseMember(member)
  if ((access === 'get' && listed.length > 0) || (access === 'set' && listed.length > 1)) {
    throw new UsageError(
      `${quoteMember(member)} takes ${access === 'get' ? 'no arguments' : 'one argument, the assigned value'}, but got ${listed.length}.`,
    )
  }
  const tooFew = tooFewArguments(double, member, listed)
  if (tooFew && !didRealMethodAccept(double, member, listed.length)) throw new UsageError(tooFew)
}
