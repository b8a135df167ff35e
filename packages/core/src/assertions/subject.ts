// Finds the double, the member and the calls that an assertion is about, from what the user passed.
import { UsageError } from '../base/errors.js'
import { callsOf } from '../calls/log.js'
import { findCalls, type CallSearch } from '../calls/pattern.js'
import { checkArgumentsFit } from '../fakes/argument-checks.js'
import type { Fake } from '../fakes/fake-record.js'
import { callsOfFakeTree } from '../fakes/fake-tree.js'
import { checkAssertable, checkMemberName, ownerOfMember } from '../fakes/member-checks.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import { followGivenMocks } from '../interop/given-mocks.js'
import { allHeldCallsOf, heldCallsOf, sortOldestFirst } from '../interop/held-calls.js'
import { heldRecorderOf, membersHoldingRecorders } from '../interop/held.js'
import { wrappedFakeOf } from '../interop/other-records.js'
import { checkExpectedArguments } from '../matchers/expected.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { checkAnyInstanceHandle } from '../real/any-instance.js'
import { isOverwritten } from '../real/overwritten.js'
import { existingDescriptor } from '../real/patchable.js'
import { doubleOf, newReal, watchedMembers } from '../real/real-record.js'
import { callsWithNew, namedMethodOf, type NamedMethod } from '../real/recorded-member.js'
import { CALL, NEW, parseMember, type MemberName } from '../reflection/member-names.js'
import { isObjectLike } from '../reflection/reflection.js'
import type { Call, Double, Pattern, Real } from '../state/call-types.js'
import { usedAsMethod } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { didYouMean, joinSentences, quoteMember } from '../text/words.js'
import { remedyForCopy, remedyForUnwatched } from './unwatched.js'

export type AssertionSubject = Fake | Real

/** A record for an object that nobody watches. It may hold mocks or function fakes, and can then be asserted on. */
function holderFor(subject: unknown): Real | undefined {
  if (!isObjectLike(subject)) return undefined
  if (!runState.holders.has(subject)) runState.holders.set(subject, newReal(subject))
  return runState.holders.get(subject)
}

/** The owner and the name of a method, unless that function has calls or members of its own to assert on. */
export function methodWithoutOwnRecord(subject: unknown): NamedMethod | undefined {
  return doubleOf(subject) || wrappedFakeOf(subject) || isRunnersMock(subject)
    ? undefined
    : namedMethodOf(subject)
}

/**
 * The double behind `expect(subject)`. `named` is the member asked for, if any: the mocks of jest-mock-extended make a
 * member only when it is read.
 */
export function subjectFrom(subject: unknown, named?: unknown): AssertionSubject {
  const double = doubleOf(subject) ?? wrappedFakeOf(subject) ?? holderFor(subject)
  if (double?.kind === 'fake') {
    requireHooksIfShared(double)
    followGivenMocks(double)
    return double
  }
  // What `anyInstance(Class)` gives is a handle for the class's prototype.
  const isHandle = double !== undefined && double.object !== subject
  if (isHandle) checkAnyInstanceHandle(subject as object)
  const isName = typeof named === 'string' || typeof named === 'symbol'
  if (double && (watchedMembers(double).length > 0 || (isName && heldRecorderOf(double, named))))
    return double
  if (double && membersHoldingRecorders(double).length > 0) return double
  if (isHandle) {
    throw new UsageError(
      `No member of ${double.name} is watched, so no call was recorded. Call stub or spy on anyInstance(…) before the code runs.`,
    )
  }
  throw new UsageError(
    `Expected a fake or a watched object, but got ${print(subject)}. ${remedyForUnwatched(subject, isName ? named : undefined)}`,
  )
}

export function overwrittenError(real: Real, member: MemberName, consequence: string): UsageError {
  return new UsageError(
    `${quoteMember(member)} of ${real.name} was overwritten after it was watched, so ${consequence}. ` +
      'Watch it after whatever replaces it, such as replace() or fake timers.',
  )
}

function checkWatched(real: Real, member: MemberName): void {
  const watched = watchedMembers(real)
  if (isOverwritten(real, member) && callsOf(real, member).length === 0)
    throw overwrittenError(real, member, 'its calls were not recorded')
  if (watched.includes(member)) return
  const { access, key } = parseMember(member)
  if (member === NEW && heldRecorderOf(real, CALL))
    throw new UsageError(
      "The runner's mock records construction as an ordinary call. Name the member '()' in place of 'new()'.",
    )
  if (access !== 'call' && access !== 'new') existingDescriptor(real.object, key, 'Check the name.')
  throw new UsageError(
    joinSentences(
      `${quoteMember(member)} of ${real.name} is not watched, so its calls were not recorded.`,
      didYouMean(member, watched),
      remedyForCopy(real.object, member) ??
        `Call spy(object, ${quoteMember(member)}) or stub it before the code runs.`,
    ),
  )
}

/**
 * Checks the subject, the member and the arguments of an assertion. With no `args`, the pattern takes any call of the
 * member.
 */
export function patternFrom(subject: unknown, name: unknown, args: readonly unknown[]): Pattern {
  const method = name === CALL ? methodWithoutOwnRecord(subject) : undefined
  if (method) return patternFrom(method.owner, method.member, args)
  const found = subjectFrom(subject, name)
  const named = checkMemberName(name)
  const { double, member } =
    found.kind === 'fake' ? ownerOfMember(found, named) : { double: found, member: named }
  if (!heldRecorderOf(double, member)) {
    if (double.kind === 'fake') checkAssertable(double, member)
    else checkWatched(double, member)
  }
  if (double.kind === 'fake') usedAsMethod(double, member)
  if (args.length === 0) return { double, member, args: undefined }
  checkExpectedArguments(args)
  checkArgumentsFit(double, member, args)
  return { double, member, args }
}

/** Finds the pattern's calls, including those of a mock or a function fake that the member holds. */
export function searchFor(pattern: Pattern): CallSearch {
  const { double, member } = pattern
  const own = (pattern.countsNew ? callsWithNew : callsOf)(double, member)
  const held = heldCallsOf(double as AssertionSubject, member)
  return findCalls(pattern, held.length === 0 ? own : sortOldestFirst([...own, ...held]))
}

/** The calls of every member, with those further down a nested fake, and those of the mocks that it holds. */
export function everyCallOf(double: Double): Call[] {
  return sortOldestFirst([...callsOfFakeTree(double), ...allHeldCallsOf(double as AssertionSubject)])
}
