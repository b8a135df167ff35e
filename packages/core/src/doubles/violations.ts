// Calls that a fake refuses. The code under test may swallow the error, so the test also owes it.
import { isOurError, VerificationError } from '../errors/errors.js'
import { placeAt, siteOf } from '../errors/site.js'
import { debtOf, failFile, owe } from '../lifecycle/debts.js'
import { strictViolation } from '../reports/stubs.js'
import type { Call, Double, Fake, MemberName } from '../state/model.js'
import { inMode, world } from '../state/world.js'
import { chooseStub } from '../stubs/table.js'
import { tooFewArguments } from './arity.js'
import { isProbed } from './protocols.js'
import { objectionToArguments } from './role-checks.js'
import { declaredMember } from './shape.js'

export function refuse(fake: Double, error: Error): never {
  const isOwed = owe(debtOf(error), fake)
  // Under an adapter the user counts on this, also where its hooks are missing or the file is over.
  if (!isOwed && world.host) failFile([error])
  throw error
}

export function refuseUnstubbed(call: Call, entry: Function): never {
  return inMode('internal', () => refuse(call.double, placeAt(strictViolation(call), siteOf(entry))))
}

/** A role says which properties can be assigned. Marks that other libraries leave on any object are let through. */
export function checkAssignable(fake: Fake, key: MemberName, entry: Function): void {
  const { blueprint } = fake
  if (!blueprint?.role || typeof key === 'symbol' || isProbed(key) || declaredMember(blueprint, key)?.set)
    return
  const message = `The role ${fake.name} has no 'set ${key}', so its fake can't be assigned to there. Add that member to the role, or stub what the fake should answer.`
  refuse(fake, placeAt(new VerificationError(message), siteOf(entry)))
}

function checkArguments(fake: Fake, { member, snapshot: { args } }: Call, entry: Function): void {
  try {
    const objection = fake.blueprint?.role
      ? objectionToArguments(fake.blueprint, member, args, 'passed')
      : tooFewArguments(fake, member, args)
    if (objection) throw new VerificationError(objection)
  } catch (error) {
    refuse(fake, placeAt(error as Error, siteOf(entry)))
  }
}

/** `chooseStub` for a strict fake, or a fake of a class or a role. */
export function chooseOrRefuse(fake: Fake, call: Call, entry: Function): ReturnType<typeof chooseStub> {
  checkArguments(fake, call, entry)
  try {
    return chooseStub(call)
  } catch (error) {
    // A matcher threw, so no stub answers.
    if (fake.strict && isOurError(error)) refuse(fake, placeAt(error, siteOf(entry)))
    throw error
  }
}
