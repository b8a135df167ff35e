// Explains why a stub was not used as often as `.expected` or `failUnusedStubs` requires.
import { allowsCount, countFrom, describeCount, type CountRule } from '../assertions/counts.js'
import { summariseCalls } from '../assertions/received-failure.js'
import { VerificationError, withErrorCode } from '../base/errors.js'
import { joinParagraphs } from '../calls/call-list.js'
import { describePattern, findCalls, type CallSearch } from '../calls/pattern.js'
import type { Double, Stub } from '../state/call-types.js'
import { howOften } from '../text/words.js'

/** The calls that match the stub. If one of its matchers throws, all calls of the member, so that the test still ends. */
function searchCallsFor(double: Double, { member, args }: Stub): CallSearch {
  try {
    return findCalls({ double, member, args })
  } catch {
    return findCalls({ double, member, args: undefined })
  }
}

function answeredElsewhere(search: CallSearch, stub: Stub): string | false {
  const others = search.matches.filter(({ call }) => call.stub !== stub)
  const winners = others.some(({ call }) => call.stub?.isNext)
    ? 'another stub, from stubNext,'
    : 'a newer or more specific stub'
  return (
    others.length > 0 &&
    `It did not answer ${others.length} of the matching calls: they came before it, or ${winners} answered.`
  )
}

/** Describes the calls that the member received, and says why this stub answered none of them. */
export function whyUnused(double: Double, stub: Stub): string {
  const search = searchCallsFor(double, stub)
  return joinParagraphs(summariseCalls(search, true).text, answeredElsewhere(search, stub))
}

export function unmetExpectation(
  double: Double,
  stub: Stub,
  used: number,
  wanted: CountRule | 'all',
): VerificationError | undefined {
  const count = wanted === 'all' ? countFrom(stub.answers.length, '.expected') : wanted
  if (allowsCount(count, used)) return undefined
  const search = searchCallsFor(double, stub)
  const wantsMore = !('max' in count) || used < count.min
  const summary = summariseCalls(search, wantsMore)
  const message = joinParagraphs(
    `Expected ${double.name}'s stub ${describePattern(stub)} to be used ${describeCount(count)}, but it was ${used === 0 ? 'never used' : `used ${howOften(used)}`}.\n${summary.text}`,
    answeredElsewhere(search, stub),
  )
  const diff = summary.diff ?? { actual: `used ${howOften(used)}`, expected: `used ${describeCount(count)}` }
  const error = new VerificationError(message, diff)
  return wantsMore ? withErrorCode(error, { kind: 'stub underused', stub }) : error
}
