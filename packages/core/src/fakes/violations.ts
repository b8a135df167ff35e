// Refuses uses of a double. The code under test may swallow the error, so it also fails the test at its end.
import { UsageError, VerificationError } from '../base/errors.js'
import { siteOf, type Site } from '../base/stacks.js'
import { chooseStub } from '../calls/stub-lookup.js'
import { defer, failFile, failureCheck } from '../lifecycle/deferred.js'
import { areHooksMissing, missingHooks } from '../lifecycle/test-file.js'
import { isLibraryProbe } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Choice, Double } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { runState } from '../state/run-state.js'
import { escapeControls } from '../text/words.js'
import { tooFewArguments } from './argument-checks.js'
import { asFake, type Fake } from './fake-record.js'
import { declaredMember, describeRole } from './faked-class.js'
import { strictViolation } from './strict-failure.js'

/** Throws the error, with a stack that starts at `site`, and defers it too. */
export function refuse(double: Double, error: Error, site: Site): never {
  const isDeferred = defer(failureCheck(placeAt(error, site)), double)
  // Under an adapter a swallowed error must fail the run, even if the hooks are missing or the file has ended.
  if (!isDeferred && runState.runner) failFile([error])
  throw error
}

export function refuseUnstubbed(call: Call, entry: Function): never {
  return refuse(call.double, strictViolation(call), siteOf(entry))
}

/**
 * Refuses an assignment that the fake's role does not list. Marks that libraries such as Vue leave on any object are
 * allowed.
 */
export function checkAssignable(fake: Fake, key: MemberName, entry: Function): void {
  const { fakedClass } = fake
  if (
    !fakedClass?.role ||
    typeof key === 'symbol' ||
    isLibraryProbe(key) ||
    declaredMember(fakedClass, key)?.set
  )
    return
  const message = `${describeRole(fakedClass.role)} has no 'set ${escapeControls(key)}', so the code may not assign that property on its fake. Add that member to the role, or stub what the fake should answer.`
  refuse(fake, new VerificationError(message), siteOf(entry))
}

/**
 * `chooseStub` for a real object. Under `checkArity`, it refuses a stubbed call that has too few arguments for the real
 * method.
 */
export function chooseStubOnReal(call: Call, entry: Function): Choice | undefined {
  const choice = chooseStub(call)
  const objection =
    choice && runState.settings.checkArity && tooFewArguments(call.double, call.member, call.snapshot.args)
  return objection ? refuse(call.double, new VerificationError(objection), siteOf(entry)) : choice
}

/**
 * Refuses a fake from outside the running test while the adapter's hooks are missing: nothing would clear it between
 * tests.
 */
export function requireHooksIfShared(double: Double): void {
  const fake = asFake(double)
  if (!fake || !areHooksMissing() || fake.createdInTask === runState.runner?.currentTask()) return
  throw new UsageError(missingHooks(`Sharing ${double.name} between tests`))
}
