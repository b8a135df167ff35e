import { inMode } from '../base/mode.js'
import type { Receiver } from '../calls/receive.js'
import type { MemberName } from '../values/member-names.js'
import type { Fake } from './fake-record.js'
import { checkedYield } from './role-answers.js'
import { chooseOrRefuse } from './violations.js'

/** How a member of a fake takes its calls. `entry` is the function whose caller a stack should start at. */
export function receiverFor(
  fake: Fake,
  member: MemberName,
  entry: Function,
  unanswered: Receiver['unanswered'],
): Receiver {
  const choose: Receiver['choose'] =
    fake.fakedClass || fake.strict ? (call) => chooseOrRefuse(fake, call, entry) : undefined
  const deliver: Receiver['deliver'] =
    fake.fakedClass?.role &&
    ((value, call) =>
      call.answer?.kind === 'yield'
        ? inMode('internal', () => checkedYield(fake, call, value, entry))
        : value)
  return { double: fake, member, entry, original: undefined, choose, deliver, unanswered }
}
