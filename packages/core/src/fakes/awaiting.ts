// A fake whose `then` is stubbed to resolve or reject behaves as a promise does in its other ways too.
import { apply, inMode } from '../base/mode.js'
import { resolved, type Answer } from '../calls/answers.js'
import type { Call } from '../calls/call.js'
import { callsOf } from '../calls/log.js'
import { stubsOf } from '../calls/stub-lookup.js'
import type { MemberName } from '../values/member-names.js'
import type { Fake } from './fake-record.js'

export function isPromiseMethod(key: MemberName): boolean {
  return key === 'then' || key === 'catch' || key === 'finally'
}

function settles(answer: Answer | undefined): boolean {
  return answer?.kind === 'resolve' || answer?.kind === 'reject'
}

/** Whether this unstubbed call of `then`, `catch` or `finally` is to settle. A strict fake refuses such a `then`. */
export function isAwaitable(fake: Fake, { member, test }: Call): boolean {
  if (fake.strict && member === 'then') return false
  return inMode(
    'internal',
    () =>
      stubsOf(fake, 'then', test).some(({ answers }) => answers.some(settles)) ||
      callsOf(fake, 'then').some(({ answer }) => settles(answer)),
  )
}

/** `catch` and `finally` go through `then`. A `then` whose answers are used up gives `undefined`, and doesn't hang. */
export function settleThrough(fake: Fake, key: MemberName, handlers: unknown[]): unknown {
  const promise = resolved(key === 'then' ? undefined : fake.proxy)
  return apply(promise[key as 'then'], promise, handlers)
}
