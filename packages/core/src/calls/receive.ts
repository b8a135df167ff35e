// The one way that every call goes: into the log, then to the stubs.
import { keepCaptures } from '../arguments/list.js'
import { leaving } from '../errors/site.js'
import { layerFor } from '../lifecycle/layers.js'
import { currentSpan, currentTest } from '../lifecycle/owner.js'
import type { Answer, AnyFunction, Call, Double, MemberName, Outcome } from '../state/model.js'
import { world } from '../state/world.js'
import { giveAnswer } from '../stubs/answers.js'
import { chooseStub, type Choice } from '../stubs/table.js'
import { CallRecord } from './record.js'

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
  const { mode } = world
  const isLive = mode === 'live'
  let call: CallRecord | undefined
  // This is `enter`, without a closure for each call.
  world.mode = 'internal'
  try {
    const test = currentTest(double)
    call = new CallRecord(double, receiver.member, self, ++world.clock, test, args)
    if (isLive) {
      const { calls } = layerFor(double, currentSpan(test))
      calls[calls.length] = call
    }
    const choice = isLive && receiver.choose ? receiver.choose(call) : chooseStub(call)
    if (choice) call.answer = answerFrom(choice, call, isLive)
  } catch (error) {
    call?.threw(error)
    throw leaving(receiver.entry, error)
  } finally {
    world.mode = mode
  }

  const { answer } = call
  let ended: ((outcome: Outcome) => void) | undefined
  try {
    if (isLive) ended = world.observer?.called(call, args, answer)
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
