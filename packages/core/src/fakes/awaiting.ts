// Awaiting a fake. Once a test stubs `then` with `andResolve` or `andReject`, `catch` and `finally` work too.
import { apply } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { resolvedPromise } from '../calls/answers.js'
import { callsOf } from '../calls/log.js'
import { allStubsOf } from '../calls/stub-lookup.js'
import type { MemberName } from '../reflection/member-names.js'
import { sourceTextOf } from '../reflection/reflection.js'
import type { Answer, Call } from '../state/call-types.js'
import { fakeOf, type Fake } from './fake-record.js'
import { refuse } from './violations.js'

function isSettlingAnswer(answer: Answer | undefined): boolean {
  return answer?.kind === 'resolve' || answer?.kind === 'reject'
}

/** Whether a call that no stub answers is of `then`, `catch` or `finally`, on a fake that acts as a promise. */
export function isPromiseCall(fake: Fake, { member, test }: Call): boolean {
  // A strict fake refuses a `then` that no stub answers, as it does any other call.
  const isPromiseMethod = member === 'then' ? !fake.strict : member === 'catch' || member === 'finally'
  return (
    isPromiseMethod &&
    (allStubsOf(fake, 'then', test).some(({ answers }) => answers.some(isSettlingAnswer)) ||
      callsOf(fake, 'then').some(({ answer }) => isSettlingAnswer(answer)))
  )
}

/**
 * Answers `catch` and `finally` through the fake's stubbed `then`. A `then` whose stubs have no answer left resolves to
 * `undefined`, so that an `await` doesn't hang.
 */
export function answerPromiseCall(fake: Fake, key: MemberName, handlers: unknown[]): unknown {
  const promise = resolvedPromise(key === 'then' ? undefined : fake.proxy)
  return apply(promise[key as 'then'], promise, handlers)
}

/** Whether the handler is one of the two that `await` passes to `then`: a built-in function without a name. */
function isResolver(handler: unknown): boolean {
  return (
    typeof handler === 'function' && handler.name === '' && sourceTextOf(handler).includes('[native code]')
  )
}

/**
 * Refuses to await a fake whose `then` is stubbed with `andReturn(value)`: `await` ignores that value, and would wait
 * for ever. A test may return `undefined` or a fake on purpose, so those are let through.
 */
export function checkAwaited(fake: Fake, { answer }: Call, args: readonly unknown[], entry: Function): void {
  if (answer?.kind !== 'return' || answer.value === undefined || fakeOf(answer.value)) return
  if (args.length !== 2 || !args.every(isResolver)) return
  const error = new UsageError(
    `${fake.name} was awaited, but 'then' is stubbed with andReturn, so the await would never end. Use stub(fake, 'then').andResolve(value).`,
  )
  refuse(fake, error, siteOf(entry))
}
