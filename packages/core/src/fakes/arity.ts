// Which lists of arguments a double's member can take.
import { UsageError } from '../base/errors.js'
import { settings } from '../base/settings.js'
import type { Double } from '../calls/double.js'
import { splitTail } from '../matchers/expected.js'
import { isPropertyAccess, NEW, parseMember, type MemberName } from '../values/member-names.js'
import { describeMessage } from '../values/print-call.js'
import { plural, printMember, quoteMember } from '../values/words.js'
import { asFake } from './fake-record.js'
import { declaredMember } from './faked-class.js'
import { objectionToArguments } from './role-checks.js'

/** How many arguments the class's own function declares, under `checkArity`. */
function requiredArguments(double: Double, member: MemberName): number {
  const fakedClass = settings.checkArity ? asFake(double)?.fakedClass : undefined
  if (!fakedClass) return 0
  const real: unknown = member === NEW ? fakedClass.class : declaredMember(fakedClass, member)?.value
  return typeof real === 'function' ? real.length : 0
}

export function tooFewArguments(
  double: Double,
  member: MemberName,
  args: readonly unknown[],
): string | undefined {
  const required = requiredArguments(double, member)
  if (args.length >= required) return undefined
  return (
    `${double.name}'s ${printMember(member)} takes at least ${plural(required, 'argument')}, but ${describeMessage(member, args)} has ${args.length}. ` +
    'If the parameter is optional, give it a default value, or turn checkArity off.'
  )
}

/** Refuses expected arguments that no call of the member could have. */
export function checkArgumentsFit(double: Double, member: MemberName, args: readonly unknown[]): void {
  const fakedClass = asFake(double)?.fakedClass
  if (!fakedClass && !isPropertyAccess(member)) return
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
  if (tooFew) throw new UsageError(tooFew)
}
