// The one way that every call goes: into the log, then to the stubs.
import { execution } from '../base/mode.js'
import { enter, leaving } from '../base/site.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { timeline } from '../lifecycle/timeline.js'
import type { MemberName } from '../values/member-names.js'
import type { AnyFunction } from '../values/reflection.js'
import { giveAnswer } from './answers.js'
import type { Call, Outcome } from './call.js'
import { noteCall } from './clues.js'
import { stateFor } from './double-state.js'
import type { Double } from './double.js'
import { listening } from './listener.js'
import { keepCaptures } from './match-arguments.js'
import { CallRecord } from './record.js'
import { nextAnswerOf, useAnswer } from './stub-list.js'
import { chooseStub } from './stub-lookup.js'
import { keepIfSwallowed } from './swallowed.js'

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
  /** Turns what a stub answered into what the caller gets. */
  readonly deliver?: ((value: unknown, call: Call, args: unknown[]) => unknown) | undefined
  /** Answers where no stub does. */
  readonly unanswered: (call: Call, args: unknown[]) => unknown
}

/** Finds the call's stub and answer. Only a live call is logged, and uses the answer up. */
function admit(receiver: Receiver, call: CallRecord, isLive: boolean): void {
  if (isLive) stateFor(call.double, currentScope(call.test)).calls.push(call)
  const choice = isLive && receiver.choose ? receiver.choose(call) : chooseStub(call)
  call.stub = choice?.stub
  call.answer = choice && nextAnswerOf(choice.stub)
  if (!isLive) return
  if (choice) {
    useAnswer(choice.stub)
    keepCaptures(call, choice.captures)
  }
  noteCall(call)
}

export function receive(receiver: Receiver, self: unknown, args: unknown[]): unknown {
  const { double, member, entry } = receiver
  const isLive = execution.mode === 'live'
  const call = enter(entry, () => {
    const record = new CallRecord(double, member, self, ++timeline.clock, currentTest(double), args)
    try {
      admit(receiver, record, isLive)
    } catch (error) {
      record.threw(error)
      throw isLive ? keepIfSwallowed(leaving(entry, error), record) : error
    }
    return record
  })

  const { answer } = call
  let ended: ((outcome: Outcome) => void) | undefined
  try {
    if (isLive) ended = listening.listener?.called(call, args, answer)
    let value = answer ? giveAnswer(answer, receiver, call, args) : receiver.unanswered(call, args)
    if (answer && receiver.deliver) value = receiver.deliver(value, call, args)
    call.returned(value)
    return value
  } catch (error) {
    call.threw(error)
    throw error
  } finally {
    ended?.(call.outcome)
  }
}
