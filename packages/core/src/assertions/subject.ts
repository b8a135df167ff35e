// From what the user passed to the double, and the calls, that an assertion is about.
import { UsageError } from '../base/errors.js'
import { callsOf } from '../calls/log.js'
import type { Pattern } from '../calls/pattern.js'
import { checkArgumentsFit } from '../fakes/arity.js'
import type { Fake } from '../fakes/fake-record.js'
import { checkAssertable, checkMemberName, ownerOfMember } from '../fakes/member-checks.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import { checkExpectedArguments } from '../matchers/expected.js'
import { existingDescriptor } from '../real/patchable.js'
import { doubleOf, type Real } from '../real/real-record.js'
import { isOverwritten, watchedMembers } from '../real/watch.js'
import { chainOf, isObjectLike, isThenable, nameOfPrototype } from '../values/kinds.js'
import { parseMember, type MemberName } from '../values/member-names.js'
import { print } from '../values/print.js'
import { didYouMean, quoteMember, sentences } from '../values/words.js'

function remedyFor(subject: unknown): string {
  if (!isObjectLike(subject)) return 'Make one with fake().'
  if (isThenable(subject)) return 'Await the promise first.'
  const watchedPrototype = chainOf(subject).find((link) => {
    const double = doubleOf(link)
    return link !== subject && double?.kind === 'real' && watchedMembers(double).length > 0
  })
  const className = watchedPrototype && nameOfPrototype(watchedPrototype)
  if (className)
    return `Its class is watched as a whole: assert on anyInstance(${className}), or spy on this instance too.`
  return typeof subject === 'function'
    ? "Pass the fake itself and name the method, as in expect(mailer).toHaveReceived('send'), or use fakeFunction()."
    : 'Make one with fake(), or call spy(object) before the code runs.'
}

export function subjectFrom(subject: unknown): Fake | Real {
  const double = doubleOf(subject)
  if (double?.kind === 'fake') requireHooksIfShared(double)
  if (double && (double.kind === 'fake' || watchedMembers(double).length > 0)) return double
  if (double && double.object !== subject) {
    throw new UsageError(
      `No member of ${double.name} is watched, so no call was recorded. Call stub or spy on anyInstance(…) before the code runs.`,
    )
  }
  throw new UsageError(
    `Expected a fake or a watched object, but got ${print(subject)}. ${remedyFor(subject)}`,
  )
}

function checkWatched(real: Real, member: MemberName): void {
  const watched = watchedMembers(real)
  if (isOverwritten(real, member) && callsOf(real, member).length === 0) {
    throw new UsageError(
      `${quoteMember(member)} of ${real.name} was overwritten after it was watched, so its calls were not recorded. ` +
        'Watch it after whatever replaces it, such as replace() or fake timers.',
    )
  }
  if (watched.includes(member)) return
  const { access, key } = parseMember(member)
  if (access !== 'call' && access !== 'new') existingDescriptor(real.object, key)
  throw new UsageError(
    sentences(
      `${quoteMember(member)} of ${real.name} is not watched, so its calls were not recorded.`,
      didYouMean(member, watched),
      `Call spy(object, ${quoteMember(member)}) or stub it before the code runs.`,
    ),
  )
}

/** With no `args`, the pattern takes any call of the member. */
export function patternFrom(subject: unknown, name: unknown, args: readonly unknown[]): Pattern {
  const found = subjectFrom(subject)
  const named = checkMemberName(name)
  const { double, member } =
    found.kind === 'fake' ? ownerOfMember(found, named) : { double: found, member: named }
  if (double.kind === 'fake') checkAssertable(double, member)
  else checkWatched(double, member)
  if (args.length === 0) return { double, member, args: undefined }
  checkExpectedArguments(args)
  checkArgumentsFit(double, member, args)
  return { double, member, args }
}
