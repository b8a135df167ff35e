import { UsageError } from '../base/errors.js'
import { enter } from '../base/site.js'
import { listening } from '../calls/listener.js'
import { stubListFor, stubsOf } from '../calls/stub-lookup.js'
import { createFake } from '../fakes/create.js'
import type { Fake } from '../fakes/fake-record.js'
import { checkMemberName, checkStubbable, ownerOfMember } from '../fakes/member-checks.js'
import { chainLinkOf } from '../fakes/results.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import { currentTest } from '../lifecycle/current.js'
import { doubleOf, type Real } from '../real/real-record.js'
import { realFor, watchMembers } from '../real/watch.js'
import { isFakeValue } from '../values/fake-mark.js'
import { parseMember, type MemberName } from '../values/member-names.js'
import type { Member } from '../values/member-types.js'
import { print } from '../values/print.js'
import { printMember } from '../values/words.js'
import type { ChainPath, ChainStubbing, StubbingOf } from './stubbing-types.js'
import { Stubbing } from './stubbing.js'

/** Makes sure that the member's calls will reach the stubs, and gives the place where they will. */
function prepare(
  target: unknown,
  name: unknown,
  caller: string,
): { double: Fake | Real; member: MemberName } {
  const known = doubleOf(target)
  if (known?.kind !== 'fake') {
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

/**
 * Starts a stub: optionally `.with(...args)`, then an answer. On a real object it replaces the member in place
 * until the test ends, and calls that no stub answers reach the original.
 *
 * @example
 * stub(gateway, 'charge').with(500, 'EUR').andResolve({ id: 'r1' })
 * stub(Date, 'now').andReturn(0)
 */
export function stub<T, K extends Member<T>>(target: T, member: K): StubbingOf<T, K>
export function stub(target: unknown, name: unknown): unknown {
  return enter(stub, () => {
    const { double, member } = prepare(target, name, 'stub')
    return new Stubbing(double, member, listening.listener?.siteOf(stub))
  })
}

/** The fake that every call of this member returns: the one that is there already, or a new one. */
function linkFrom(target: unknown, name: string): unknown {
  const { double, member } = prepare(target, name, 'stubChain')
  const answers = stubsOf(double, member, currentTest(double)).find(({ args }) => !args)?.answers
  const existing = answers?.length === 1 && answers[0]?.kind === 'return' ? answers[0].value : undefined
  if (isFakeValue(existing)) return existing
  const link =
    double.kind === 'fake'
      ? chainLinkOf(double, member)
      : createFake({ name: `${double.name}.${printMember(member)}()` })
  new Stubbing(double, member, listening.listener?.siteOf(stubChain)).andReturn(link)
  return link
}

/**
 * Stubs the last method of a chain of calls. The calls before it take any arguments and return fakes.
 *
 * @example
 * stubChain(api, 'site.users.create').andReturn(user) // api.site().users().create()
 */
export function stubChain<T, Path extends string>(target: T, path: ChainPath<T, Path>): ChainStubbing<T, Path>
export function stubChain(target: unknown, path: unknown): unknown {
  return enter(stubChain, () => {
    const names = typeof path === 'string' ? path.split('.') : ['']
    if (!names.every((name) => /^(?:[gs]et )?[^\s()]+$/.test(name))) {
      throw new UsageError(
        `stubChain takes method names joined by dots, such as 'site.users.create', but got ${print(path)}.`,
      )
    }
    const last = names.pop()
    const { double, member } = prepare(names.reduce(linkFrom, target), last, 'stubChain')
    return new Stubbing(double, member, listening.listener?.siteOf(stubChain))
  })
}
