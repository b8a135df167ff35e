// Builds the `Receiver` of a fake's member, with the checks that a fake makes before and after a stub answers.
import { Object } from '../base/built-ins.js'
import { isOurError, VerificationError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { chooseStub } from '../calls/stub-lookup.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import { handOut } from '../snapshots/hand-out.js'
import type { Call, Choice, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { tooFewArguments } from './argument-checks.js'
import { checkAwaited } from './awaiting.js'
import type { Fake } from './fake-record.js'
import { checkedYield } from './role-answers.js'
import { objectionToArguments } from './role-checks.js'
import { refuse } from './violations.js'

/** Refuses a call whose arguments the fake's role refuses, or that has too few under `checkArity`. */
function checkPassedArguments(fake: Fake, { member, snapshot }: Call, entry: Function): void {
  if (!fake.fakedClass?.role && !runState.settings.checkArity) return
  try {
    const args = handOut(snapshot, snapshot.args)
    const objection = fake.fakedClass?.role
      ? objectionToArguments(fake.fakedClass, member, args, 'passed')
      : tooFewArguments(fake, member, args)
    if (objection) throw new VerificationError(objection)
  } catch (error) {
    refuse(fake, error as Error, siteOf(entry))
  }
}

/**
 * Whether the fake stands for an exported `function` that has a prototype of methods. Code may call such a function with
 * or without `new`, and nothing shows which is meant: `dayjs` looks just like a class from before ES2015.
 */
export function isCallableClass({ export: exported, fakedClass }: Fake): boolean {
  if (!exported || fakedClass?.side !== 'static') return false
  return Object.getOwnPropertyDescriptor(fakedClass.class, 'prototype')?.writable === true
}

/** `stub(StandIn)` is a stub of `new`. Where the class can be called too, as in `dayjs()`, it answers that call as well. */
function chooseStubOfNew(fake: Fake, call: Call): Choice | undefined {
  if (call.member !== CALL || !isCallableClass(fake)) return undefined
  return chooseStub(Object.create(call, { member: { value: NEW } }) as Call)
}

function chooseOrRefuse(fake: Fake, call: Call, entry: Function): Choice | undefined {
  checkPassedArguments(fake, call, entry)
  try {
    return chooseStub(call) ?? chooseStubOfNew(fake, call)
  } catch (error) {
    // A matcher threw, so no stub answers, and on a strict fake that fails the test.
    if (fake.strict && isOurError(error)) refuse(fake, error, siteOf(entry))
    throw error
  }
}

function checkedDelivery(fake: Fake, value: unknown, call: Call, args: unknown[], entry: Function): unknown {
  if (call.member === 'then') checkAwaited(fake, call, args, entry)
  return call.answer?.kind === 'yield' ? checkedYield(fake, call, value, entry) : value
}

/** `entry` is the function that the code under test calls. Stacks start at its caller. */
export function receiverFor(
  fake: Fake,
  member: MemberName,
  entry: Function,
  unanswered: Receiver['unanswered'],
): Receiver {
  const choose: Receiver['choose'] =
    fake.fakedClass || fake.strict ? (call) => chooseOrRefuse(fake, call, entry) : undefined
  const deliver: Receiver['deliver'] =
    fake.fakedClass?.role || member === 'then'
      ? (value, call, args) => inMode('internal', () => checkedDelivery(fake, value, call, args, entry))
      : undefined
  return { double: fake, member, entry, original: undefined, choose, deliver, unanswered }
}
