// Calls that a fake refuses. The code under test may swallow the error, so it also fails the test at its end.
import { isOurError, UsageError, VerificationError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { chooseStub } from '../calls/stub-lookup.js'
import { defer, failFile, failureCheck } from '../lifecycle/deferred.js'
import { areHooksMissing, missingHooks } from '../lifecycle/test-file.js'
import { isProbed } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import { handOut } from '../snapshots/hand-out.js'
import type { Call, Double } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { tooFewArguments } from './argument-checks.js'
import { asFake, type Fake } from './fake-record.js'
import { declaredMember, describeRole } from './faked-class.js'
import { objectionToArguments } from './role-checks.js'
import { strictViolation } from './strict-failure.js'

export function refuse(fake: Double, error: Error): never {
  const isDeferred = defer(failureCheck(error), fake)
  // Under an adapter the user counts on this, also where its hooks are missing or the file is over.
  if (!isDeferred && runState.runner) failFile([error])
  throw error
}

export function refuseUnstubbed(call: Call, entry: Function): never {
  return inMode('internal', () => refuse(call.double, placeAt(strictViolation(call), siteOf(entry))))
}

/** A role says which properties can be assigned. Marks that other libraries leave on any object are let through. */
export function checkAssignable(fake: Fake, key: MemberName, entry: Function): void {
  const { fakedClass } = fake
  if (!fakedClass?.role || typeof key === 'symbol' || isProbed(key) || declaredMember(fakedClass, key)?.set)
    return
  const message = `${describeRole(fakedClass.role)} has no 'set ${key}', so its fake can't be assigned to there. Add that member to the role, or stub what the fake should answer.`
  refuse(fake, placeAt(new VerificationError(message), siteOf(entry)))
}

function checkArguments(fake: Fake, { member, snapshot }: Call, entry: Function): void {
  if (!fake.fakedClass?.role && !runState.settings.checkArity) return
  try {
    const args = handOut(snapshot, snapshot.args)
    const objection = fake.fakedClass?.role
      ? objectionToArguments(fake.fakedClass, member, args, 'passed')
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

/** `chooseStub` for a real object. Under `checkArity`, a stub takes no call that the real method has too few arguments for. */
export function chooseOnReal(call: Call, entry: Function): ReturnType<typeof chooseStub> {
  const choice = chooseStub(call)
  const objection =
    choice && runState.settings.checkArity && tooFewArguments(call.double, call.member, call.snapshot.args)
  return objection ? refuse(call.double, placeAt(new VerificationError(objection), siteOf(entry))) : choice
}

/** A fake that outlives a test needs the hooks to be clean. One made in this very test does not. */
export function requireHooksIfShared(double: Double): void {
  const fake = asFake(double)
  if (!fake || !areHooksMissing() || fake.createdInTask === runState.runner?.currentTask()) return
  throw new UsageError(missingHooks(`Sharing ${double.name} between tests`))
}
