// Calls the real export behind a fake from `fakeModule.spy`.
import { apply, construct, Reflect } from '../base/built-ins.js'
import { CALL, type MemberName } from '../reflection/member-names.js'
import type { AnyClass, AnyFunction } from '../reflection/reflection.js'
import type { Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import type { Fake, Original } from './fake-record.js'

/** The fake's original, if the calls that no stub answers go to it. */
export function spiedOriginalOf({ original }: Fake): Original | undefined {
  return original?.faker.form === 'spy' ? original : undefined
}

function receiverCalling(receiver: Receiver, original: AnyFunction): Receiver {
  const unanswered: Receiver['unanswered'] = (call, args) => {
    if (runState.mode === 'live') notify((observer) => observer.givenFunctionRan?.(call))
    return apply(original, call.self, args)
  }
  return { ...receiver, original, unanswered }
}

/** For a spy, the receiver of a call that reaches the real function. For any other fake, the receiver as it is. */
export function passingCallsThrough(fake: Fake, member: MemberName, receiver: Receiver): Receiver {
  const spied = spiedOriginalOf(fake)
  if (!spied) return receiver
  const { real, faker } = spied
  return receiverCalling(receiver, function (this: unknown, ...args: unknown[]): unknown {
    // A method may use `#private` members, which only the real object has.
    const self = inMode('internal', () => faker.realOf(this))
    const result: unknown = apply(
      (member === CALL ? real : Reflect.get(real, member)) as AnyFunction,
      self,
      args,
    )
    // A method that returns `this` gives the spy back, so that the rest of a chain is recorded.
    return result === self ? this : result
  })
}

/** The same for `new`. */
export function passingNewThrough(fake: Fake, newTarget: AnyClass, receiver: Receiver): Receiver {
  const Class = spiedOriginalOf(fake)?.real as AnyClass | undefined
  if (!Class) return receiver
  return receiverCalling(receiver, (...args) =>
    construct(Class, args, newTarget === fake.proxy ? Class : newTarget),
  )
}
