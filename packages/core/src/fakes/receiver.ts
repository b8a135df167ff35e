import type { MemberName } from '../reflection/member-names.js'
import type { Call, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { checkAwaited } from './awaiting.js'
import type { Fake } from './fake-record.js'
import { checkedYield } from './role-answers.js'
import { chooseOrRefuse } from './violations.js'

function checkedDelivery(fake: Fake, value: unknown, call: Call, args: unknown[], entry: Function): unknown {
  if (call.member === 'then') checkAwaited(fake, call, args, entry)
  return call.answer?.kind === 'yield' ? checkedYield(fake, call, value, entry) : value
}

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
    fake.fakedClass?.role || member === 'then'
      ? (value, call, args) => inMode('internal', () => checkedDelivery(fake, value, call, args, entry))
      : undefined
  return { double: fake, member, entry, original: undefined, choose, deliver, unanswered }
}
