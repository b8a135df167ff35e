// The one way that every call goes: into the log, then to the stubs.
import { execution } from '../base/mode.js'
import { leaving } from '../base/site.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { timeline } from '../lifecycle/timeline.js'
import type { AnyFunction } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import { giveAnswer, type Answer } from './answers.js'
import type { Call, Outcome } from './call.js'
import { stateFor } from './double-state.js'
import type { Double } from './double.js'
import { listening } from './listener.js'
import { keepCaptures } from './match-arguments.js'
import { CallRecord } from './record.js'
import { chooseStub, type Choice } from './stub-lookup.js'

/** What stays the same from one call of a member to the next. */
export interface Receiver {
  readonly double: Double
  readonly member: MemberName
  /** The function that the caller invoked. Stacks start at its caller. */
  readonly entry: Function
  /** The real member, where there is one. */
  readonly original: AnyFunction | undefined
  /** Takes the place of `chooseStub` for a double that may refuse a call. */
  readonly choose?: typeof chooseStub | undefined
  /** Answers where no stub does. */
  readonly unanswered: (call: Call, args: unknown[]) => unknown
}

/** The stub's next answer. Only a live call uses it up. */
function answerFrom({ stub, captures }: Choice, call: Call, isLive: boolean): Answer | undefined {
  const { answers, used } = (call.stub = stub)
  if (isLive) {
    stub.used++
    keepCaptures(call, captures)
  }
  return answers[used < answers.length ? used : answers.length - 1]
}

export function receive(receiver: Receiver, self: unknown, args: unknown[]): unknown {
  const { double } = receiver
  const { mode } = execution
  const isLive = mode === 'live'
  let call: CallRecord | undefined
  // This is `enter`, without a closure for each call.
  execution.mode = 'internal'
  try {
    const test = currentTest(double)
    call = new CallRecord(double, receiver.member, self, ++timeline.clock, test, args)
    if (isLive) {
      const { calls } = stateFor(double, currentScope(test))
      calls[calls.length] = call
    }
    const choice = isLive && receiver.choose ? receiver.choose(call) : chooseStub(call)
    if (choice) call.answer = answerFrom(choice, call, isLive)
  } catch (error) {
    call?.threw(error)
    throw leaving(receiver.entry, error)
  } finally {
    execution.mode = mode
  }

  const { answer } = call
  let ended: ((outcome: Outcome) => void) | undefined
  try {
    if (isLive) ended = listening.listener?.called(call, args, answer)
    const value = answer ? giveAnswer(answer, receiver, call, args) : receiver.unanswered(call, args)
    call.returned(value)
    return value
  } catch (error) {
    call.threw(error)
    throw error
  } finally {
    ended?.(call.outcome)
  }
}
