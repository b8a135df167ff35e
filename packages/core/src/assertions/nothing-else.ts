import { UsageError } from '../base/errors.js'
import { isPropertyAccess } from '../reflection/member-names.js'
import { perform, type Assertion } from './assertion.js'
import { requireWholeLog } from './completeness.js'
import { callsAtAnyDepth } from './nested-holders.js'
import { nothingElseFailure } from './sequence-failures.js'
import { subjectFrom } from './subject.js'
import { isVerified } from './verified-calls.js'

export function toHaveReceivedNothingElse(
  assertion: Assertion,
  subject: unknown,
  args: unknown[],
): undefined {
  perform(assertion, assertion.entry, () => {
    const double = subjectFrom(subject)
    if (args.length > 0) {
      throw new UsageError(
        `${assertion.entry.name} takes no arguments. Assert on each wanted call before it.`,
      )
    }
    const others = callsAtAnyDepth(double).filter(
      (call) => !isPropertyAccess(call.member) && !isVerified(call),
    )
    if ((others.length === 0) === (assertion.negated ?? false)) throw nothingElseFailure(double, others)
    if (!assertion.negated) requireWholeLog(double)
  })
}
