// Calls that a fake refuses. The code under test may swallow the error, so the test also owes it.
import { isOurError, VerificationError } from '../errors/errors.js'
import { placeAt, siteOf } from '../errors/site.js'
import { debtOf, failFile, owe } from '../lifecycle/debts.js'
import { strictViolation } from '../reports/stubs.js'
import type { Call, Fake } from '../state/model.js'
import { inMode, world } from '../state/world.js'
import { chooseStub } from '../stubs/table.js'
import { tooFewArguments } from './members.js'

function refuse(call: Call, error: Error, entry: Function): never {
  const isOwed = owe(debtOf(placeAt(error, siteOf(entry))), call.double)
  // Under an adapter the user counts on this, also where its hooks are missing or the file is over.
  if (!isOwed && world.host) failFile([error])
  throw error
}

export function refuseUnstubbed(call: Call, entry: Function): never {
  return inMode('internal', () => refuse(call, strictViolation(call), entry))
}

/** `chooseStub` for a strict fake or a fake of a class. */
export function chooseOrRefuse(fake: Fake, call: Call, entry: Function): ReturnType<typeof chooseStub> {
  const tooFew = tooFewArguments(fake, call.member, call.snapshot.args)
  if (tooFew) refuse(call, new VerificationError(tooFew), entry)
  try {
    return chooseStub(call)
  } catch (error) {
    // A matcher threw, so no stub answers.
    if (fake.strict && isOurError(error)) refuse(call, error, entry)
    throw error
  }
}
