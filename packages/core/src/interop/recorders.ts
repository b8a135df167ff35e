// Tells recorders of the calls that a stub answered in their place. A recorder is a function that keeps a record of its
// own calls: a function fake, a `vi.fn` or a `jest.fn`.
import { apply, Object } from '../base/built-ins.js'
import { stateFor } from '../calls/double-state.js'
import { receive } from '../calls/receive.js'
import { fakeOf } from '../fakes/fake-record.js'
import { ownerOfMember } from '../fakes/member-checks.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { isRunnersMock, isSinonSpy } from '../quirks/foreign-mock.js'
import { CALL, type MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Call, Double, Outcome, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'

/** Enters a call of another double in this double's log as well. */
export function copyCallTo(double: Double, member: MemberName, call: Call): void {
  const copy = Object.create(call, {
    double: { value: double },
    member: { value: member },
    verifiedIn: { value: undefined, writable: true },
    mockOrder: { value: undefined },
    view: { value: undefined, writable: true },
  }) as Call
  const { calls } = stateFor(double, currentScope(currentTest(double)))
  calls.splice(calls.findLastIndex(({ order }) => order < call.order) + 1, 0, copy)
}

/** Calls the mock with an implementation that ends as the call did, so that the mock writes its own record. */
function replay(mock: AnyFunction, self: unknown, args: unknown[], outcome: Outcome): void {
  function body(): unknown {
    if (outcome.kind === 'threw') throw outcome.error
    return outcome.kind === 'returned' ? outcome.value : undefined
  }
  const run = (): void => {
    try {
      if (isSinonSpy(mock)) mock.invoke(body, self, args)
      else apply(mock, self, args)
    } catch {
      // The caller gets this error from the stub.
    }
  }
  if (isRunnersMock(mock)) mock.withImplementation(body, run)
  else run()
}

/** Tells a recorder of a call that a stub answered in its place. Its record would otherwise deny the call. */
export function tellRecorder(recorder: AnyFunction, call: Call, args: unknown[]): void {
  const fake = fakeOf(recorder)
  if (!fake) return replay(recorder, call.self, args, call.outcome)
  const { double, member } = ownerOfMember(fake, CALL)
  copyCallTo(double, member, call)
}

/** Receives a call and, if it was recorded, hands its record to `after`, whether the call returned or threw. */
export function receiveThen(
  receiver: Receiver,
  self: unknown,
  args: unknown[],
  after: (call: Call) => void,
): unknown {
  if (runState.mode !== 'live') return receive(receiver, self, args)
  const { double } = receiver
  const { calls } = inMode('internal', () => stateFor(double, currentScope(currentTest(double))))
  const position = calls.length
  try {
    return receive(receiver, self, args)
  } finally {
    const call = calls[position]
    if (call) inMode('internal', () => after(call))
  }
}

export function receiveOverRecorder(
  recorder: AnyFunction,
  receiver: Receiver,
  self: unknown,
  args: unknown[],
): unknown {
  return receiveThen(receiver, self, args, (call) => {
    if (call.answer) tellRecorder(recorder, call, args)
  })
}
