// The one way that every call goes: into the log, then to the stubs.
import { currentScope, currentTest } from '../lifecycle/current.js'
import type { Outcome, Receiver } from '../state/call-types.js'
import { enter, leaving } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { giveAnswer } from './answers.js'
import { thrownInCall } from './bodies.js'
import { stateFor } from './double-state.js'
import { CallRecord } from './log.js'
import { keepCaptures } from './match-arguments.js'
import { nextAnswerOf, useAnswer } from './stub-list.js'
import { chooseStub } from './stub-lookup.js'

/** Logs the call, and finds its stub and answer. A call that is not live is not logged, and uses no answer up. */
function logAndChooseAnswer(receiver: Receiver, call: CallRecord, isLive: boolean): void {
  if (isLive) stateFor(call.double, currentScope(call.test)).calls.push(call)
  const choice = isLive && receiver.choose ? receiver.choose(call) : chooseStub(call)
  call.stub = choice?.stub
  call.answer = choice && nextAnswerOf(choice.stub)
  if (isLive && choice) {
    useAnswer(choice.stub)
    keepCaptures(call, choice.captures)
  }
}

/** Handles one call of a double's member: gives what the call returns, or throws. */
export function receive(receiver: Receiver, self: unknown, args: unknown[]): unknown {
  const { double, member, entry } = receiver
  const isLive = runState.mode === 'live'
  const listeners: ((outcome: Outcome) => void)[] = []
  const call = enter(entry, () => {
    const record = new CallRecord(double, member, self, ++runState.clock, currentTest(double), args)
    try {
      logAndChooseAnswer(receiver, record, isLive)
    } catch (error) {
      record.threw(error)
      throw isLive ? thrownInCall(leaving(entry, error), record) : error
    }
    for (const observer of isLive ? runState.observers : []) {
      const listener = observer.called?.(record, args)
      if (listener) listeners.push(listener)
    }
    return record
  })

  const { answer } = call
  try {
    let value = answer ? giveAnswer(answer, receiver, call, args) : receiver.unanswered(call, args)
    if (answer && receiver.deliver) value = receiver.deliver(value, call, args)
    call.returned(value)
    return value
  } catch (error) {
    call.threw(error)
    throw error
  } finally {
    if (listeners.length > 0)
      inMode('internal', () => listeners.forEach((listener) => listener(call.outcome)))
  }
}
