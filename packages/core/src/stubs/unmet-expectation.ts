// The failure of an unmet `.expected`.
import { allows, describeCount, type CountRule } from '../assertions/counts.js'
import { summaryOf } from '../assertions/received-failure.js'
import { VerificationError } from '../base/errors.js'
import type { Double } from '../calls/double.js'
import { describePattern, findCalls, type CallSearch } from '../calls/pattern.js'
import type { Stub } from '../calls/stub-list.js'
import { paragraphs } from '../messages/call-list.js'
import { howOften } from '../values/words.js'

/** This runs at the end of a test, which a matcher that throws must not cut short. */
function callsFor(double: Double, { member, args }: Stub): CallSearch {
  try {
    return findCalls({ double, member, args })
  } catch {
    return findCalls({ double, member, args: undefined })
  }
}

export function unmetExpectation(
  double: Double,
  stub: Stub,
  used: number,
  count: CountRule,
): VerificationError | undefined {
  if (allows(count, used)) return undefined
  const search = callsFor(double, stub)
  const elsewhere = search.matches.filter(({ call }) => call.stub !== stub).length
  const summary = summaryOf(search, !('max' in count) || used < count.min)
  const message = paragraphs(
    `Expected ${double.name}'s stub ${describePattern(stub)} to be used ${describeCount(count)}, but it was ${used === 0 ? 'never used' : `used ${howOften(used)}`}.\n${summary.text}`,
    elsewhere > 0 &&
      `It did not answer ${elsewhere} of the matching calls: they came before it, or a newer or more specific stub answered.`,
  )
  return new VerificationError(
    message,
    summary.diff ?? { actual: `used ${howOften(used)}`, expected: `used ${describeCount(count)}` },
  )
}
