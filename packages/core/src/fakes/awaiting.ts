// A fake whose `then` is stubbed to resolve or reject behaves as a promise does in its other ways too.
import { apply } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { resolved } from '../calls/answers.js'
import { callsOf } from '../calls/log.js'
import { allStubsOf } from '../calls/stub-lookup.js'
import type { MemberName } from '../reflection/member-names.js'
import { sourceOf } from '../reflection/reflection.js'
import type { Answer, Call } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { fakeOf, type Fake } from './fake-record.js'
import { refuse } from './violations.js'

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
      allStubsOf(fake, 'then', test).some(({ answers }) => answers.some(settles)) ||
      callsOf(fake, 'then').some(({ answer }) => settles(answer)),
  )
}

/** `catch` and `finally` go through `then`. A `then` whose answers are used up gives `undefined`, and doesn't hang. */
export function settleThrough(fake: Fake, key: MemberName, handlers: unknown[]): unknown {
  const promise = resolved(key === 'then' ? undefined : fake.proxy)
  return apply(promise[key as 'then'], promise, handlers)
}

/** What the language passes to a `then` that it awaits: built-in functions without a name. */
function isResolver(handler: unknown): boolean {
  return typeof handler === 'function' && handler.name === '' && sourceOf(handler).includes('[native code]')
}

/** `await` ignores what `then` returns, and would wait for ever. Nothing, or a fake, may be returned on purpose. */
export function checkAwaited(fake: Fake, { answer }: Call, args: readonly unknown[], entry: Function): void {
  if (answer?.kind !== 'return' || answer.value === undefined || fakeOf(answer.value)) return
  if (args.length !== 2 || !args.every(isResolver)) return
  const error = new UsageError(
    `${fake.name} was awaited, but what its then returns does not settle an await. Use stub(fake, 'then').andResolve(value).`,
  )
  refuse(fake, placeAt(error, siteOf(entry)))
}
