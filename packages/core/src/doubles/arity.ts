// Which lists of arguments a double's member can take.
import { splitTail } from '../arguments/expected.js'
import { describeMessage } from '../calls/describe.js'
import { isPropertyAccess, NEW, parseMember } from '../calls/names.js'
import { UsageError } from '../errors/errors.js'
import type { Double, MemberName } from '../state/model.js'
import { world } from '../state/world.js'
import { plural, printMember, quoteMember } from '../values/words.js'
import { objectionToArguments } from './role-checks.js'
import { declaredMember } from './shape.js'

/** How many arguments the class's own function declares, under `checkArity`. */
function requiredArguments(double: Double, member: MemberName): number {
  const blueprint = double.kind === 'fake' && world.settings.checkArity ? double.blueprint : undefined
  if (!blueprint) return 0
  const real: unknown = member === NEW ? blueprint.class : declaredMember(blueprint, member)?.value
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
  const blueprint = double.kind === 'fake' ? double.blueprint : undefined
  if (!blueprint && !isPropertyAccess(member)) return
  const { listed, tail } = splitTail(args)
  const objection = blueprint?.role && objectionToArguments(blueprint, member, args, 'expected')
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
