import { familyCallsOf } from '../calls/log.js'
import { isPropertyAccess } from '../calls/names.js'
import { subjectFrom } from '../doubles/subject.js'
import { UsageError } from '../errors/errors.js'
import { nothingElseFailure } from '../reports/sequences.js'
import { isAccountedFor } from './accounts.js'
import { perform, type Assertion } from './assertion.js'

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
    const others = familyCallsOf(double).filter(
      (call) => !isPropertyAccess(call.member) && !isAccountedFor(call),
    )
    if ((others.length === 0) === (assertion.negated ?? false)) throw nothingElseFailure(double, others)
  })
}
