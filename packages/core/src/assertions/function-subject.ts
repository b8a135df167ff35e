// Finds the calls that are meant when a test gives a function and no member's name.
import { String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { callsOf } from '../calls/log.js'
import { fakeOf, isRecorder, type Fake } from '../fakes/fake-record.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { tryRead } from '../real/patchable.js'
import { doubleOf } from '../real/real-record.js'
import { memberRecordedBy, namedMethodOf } from '../real/recorded-member.js'
import { CALL, NEW } from '../reflection/member-names.js'
import { ownValue } from '../reflection/reflection.js'
import type { Pattern } from '../state/call-types.js'
import { print } from '../text/print.js'
import { quoteMember } from '../text/words.js'
import { patternFrom } from './subject.js'

function notRecordedError(subject: unknown): UsageError {
  const wanted = `Expected a function fake, a runner's mock, or a method of a fake or of a watched object, but got ${print(subject)}.`
  if (typeof subject !== 'function' || fakeOf(subject))
    return new UsageError(`${wanted} Pass the method, as in expect(mailer.send).toHaveReceivedCall('ann').`)
  const ownName = ownValue(subject, 'name')
  const name = quoteMember((typeof ownName === 'string' && ownName.replace(/^(?:bound )+/, '')) || 'name')
  return new UsageError(
    `${wanted} Call spy(owner, ${name}) before the code runs, and assert with expect(owner).toHaveReceived(${name}).`,
  )
}

/** The calls of a method, a function fake or a runner's mock, with and without `new`. */
export function patternOfFunction(subject: unknown, args: readonly unknown[]): Pattern {
  const method = namedMethodOf(subject)
  if (method) return patternFrom(method.owner, method.member, args)
  if (!fakeOf(subject)?.callable && !isRunnersMock(subject)) throw notRecordedError(subject)
  return { ...patternFrom(subject, CALL, args), countsNew: true }
}

/** `received(db.user.find, 'ann')` asks for a member called `ann`. That is refused if the function itself got `'ann'`. */
function refuseArgumentAsName({ name, parent, methods }: Fake, first: string | symbol): void {
  if (!parent || methods?.has(first)) return
  if (!callsOf(parent.fake, parent.member).some(({ snapshot }) => snapshot.args[0] === first)) return
  throw new UsageError(
    `${name} is a nested fake, so ${quoteMember(first)} names a member of it. ` +
      `For the calls of ${name} itself, write '()' before the arguments.`,
  )
}

/** Whether the value after a function is the name of one of that function's members, and not its first argument. */
function namesMember(subject: Function, first: unknown): boolean {
  const fake = fakeOf(subject)
  if (typeof first === 'number') return fake?.methods?.has(String(first)) ?? false
  if (typeof first !== 'string' && typeof first !== 'symbol') return false
  if (first === CALL || first === NEW) return true
  if (fake) refuseArgumentAsName(fake, first)
  if (doubleOf(subject) || !memberRecordedBy(subject)) return true
  // A method has no members, unless it stands for a class with statics or for a function such as `axios`.
  return typeof ownValue(subject, first) === 'function' || isRecorder(tryRead(subject, first))
}

/** Reads the arguments of `call` and of the queries: a subject and a member's name, or a function alone, and then `args`. */
export function patternOfQuery(subject: unknown, rest: readonly unknown[]): Pattern {
  const isFunction = fakeOf(subject)?.callable ?? typeof subject === 'function'
  return isFunction && !namesMember(subject as Function, rest[0])
    ? patternOfFunction(subject, rest)
    : patternFrom(subject, rest[0], rest.slice(1))
}
