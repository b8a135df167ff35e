// Finds the double and the member that a stub goes onto, from the arguments of `stub`.
import { UsageError } from '../base/errors.js'
import { stubListFor } from '../calls/stub-lookup.js'
import type { Fake } from '../fakes/fake-record.js'
import { checkMemberName, checkStubbable, ownerOfMember } from '../fakes/member-checks.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import { heldFakeToStub } from '../interop/held.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { doubleOf, realFor } from '../real/real-record.js'
import { namedMethodOf } from '../real/recorded-member.js'
import { watchMembers } from '../real/watch.js'
import { CALL, NEW, parseMember, type MemberName } from '../reflection/member-names.js'
import type { Real } from '../state/call-types.js'
import { print } from '../text/print.js'
import { escapeControls } from '../text/words.js'

export interface StubTarget {
  readonly double: Fake | Real
  readonly member: MemberName
}

/** Gives the double and the member to stub. It watches a real object's member, so that calls reach the stub. */
export function prepareTarget(target: unknown, name: unknown, caller: string): StubTarget {
  const instead =
    typeof name === 'string' || typeof name === 'symbol' ? heldFakeToStub(target, name) : undefined
  if (instead) return prepareTarget(instead.target, instead.member, caller)
  const known = doubleOf(target)
  if (known?.kind !== 'fake') {
    const method = name === CALL ? namedMethodOf(target) : undefined
    if (method) return prepareTarget(method.owner, method.member, caller)
    const double = known ?? realFor(target, caller)
    const member = checkMemberName(name)
    watchMembers(double, [member])
    return { double, member }
  }
  const { double, member } = ownerOfMember(known, checkMemberName(name))
  requireHooksIfShared(double)
  checkStubbable(double, member)
  if (parseMember(member).access === 'get') double.hasProperties = true
  stubListFor(double, member)
  return { double, member }
}

/** Gives the target of `stub(fn)`, which names no member: the calls of a method or a function fake, or `new` of a class stand-in. */
export function prepareFunctionTarget(target: Function, caller: string): StubTarget {
  const known = doubleOf(target)
  if (known?.kind !== 'fake') {
    if (namedMethodOf(target)) return prepareTarget(target, CALL, caller)
    if (isRunnersMock(target)) {
      throw new UsageError(
        `With no member, ${caller} takes a function fake, but got the runner's mock. Make one with fakeFunction(), ` +
          'or give the mock its answer with mockReturnValue.',
      )
    }
    throw new UsageError(
      `With no member, ${caller} takes a function fake, but got ${print(target)}. Make one with fakeFunction(), ` +
        `or name the function on the object that holds it: ${caller}(owner, '${escapeControls(target.name || 'name')}').`,
    )
  }
  return prepareTarget(target, known.fakedClass?.side === 'static' ? NEW : CALL, caller)
}
