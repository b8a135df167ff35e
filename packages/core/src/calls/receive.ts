// The one way that every call goes: into the log, then to the stubs.
import { keepCaptures } from '../arguments/list.js'
import { enter } from '../errors/site.js'
import { layerFor } from '../lifecycle/layers.js'
import { currentSpan, currentTest } from '../lifecycle/owner.js'
import type { AnyFunction, Call, Double, MemberName, Outcome } from '../state/model.js'
import { world } from '../state/world.js'
import { giveAnswer } from '../stubs/answers.js'
import { chooseStub } from '../stubs/table.js'
import { takeSnapshot } from '../values/snapshot.js'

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

const RUNNING: Outcome = { kind: 'running' }

export function receive(receiver: Receiver, self: unknown, args: unknown[]): unknown {
  const { double, member, entry } = receiver
  const isLive = world.mode === 'live'
  let call: Call | undefined
  let ended: ((outcome: Outcome) => void) | undefined
  try {
    const answer = enter(entry, () => {
      const test = currentTest(double)
      const order = ++world.clock
      const snapshot = takeSnapshot(args)
      call = {
        double,
        member,
        snapshot,
        self,
        order,
        test,
        outcome: RUNNING,
        stub: undefined,
        accountedIn: undefined,
      }
      if (isLive) layerFor(double, currentSpan(test)).calls.push(call)
      const choice = isLive && receiver.choose ? receiver.choose(call) : chooseStub(call)
      if (!choice) return undefined
      const { answers, used } = (call.stub = choice.stub)
      if (isLive) {
        choice.stub.used++
        keepCaptures(call, choice.captures)
      }
      return answers[used < answers.length ? used : answers.length - 1]
    })
    const logged = call as Call
    if (isLive) ended = world.observer?.called(logged, args, answer)
    const value = answer ? giveAnswer(answer, receiver, logged, args) : receiver.unanswered(logged, args)
    logged.outcome = { kind: 'returned', value }
    return value
  } catch (error) {
    if (call) call.outcome = { kind: 'threw', error }
    throw error
  } finally {
    ended?.((call as Call).outcome)
  }
}
