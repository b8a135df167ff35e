// What each kind of fake gives for a call that no stub answers.
import { Map } from '../base/built-ins.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import type { Call } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { printMember } from '../text/words.js'
import type { Fake, FakeOptions } from './fake-record.js'
import { bodyOfFunction, bodyOfMethod, givenMember } from './given.js'
import { assignmentOf } from './member-kinds.js'
import { realMemberOf } from './original.js'
import { spiedOriginalOf } from './pass-through.js'
import { defaultOfRole } from './role-answers.js'
import { roleRuleOf } from './role-checks.js'
import { refuseUnstubbed } from './violations.js'

function nameOfResult({ name }: Fake, member: MemberName): string {
  const { access, key } = parseMember(member)
  if (access === 'new') return `new ${name}()`
  if (access === 'call') return `${name}()`
  return `${name}.${printMember(key)}${access === 'get' ? '' : '()'}`
}

/** The fake that this member of a nested or deep fake gives when no stub answers: the same one each time. */
export function childFakeOf(fake: Fake, member: MemberName, options?: FakeOptions): object {
  let result = fake.results?.get(member)
  if (!result) {
    const { strict, deep } = fake
    result = fake.create(options ?? { name: nameOfResult(fake, member), nested: true, deep, strict }, fake)
    ;(fake.results ??= new Map()).set(member, result)
  }
  return result
}

/** The fake that a call in the middle of a `stubChain` gives. */
export function chainLinkOf(fake: Fake, member: MemberName): object {
  if (fake.fluent) return fake.proxy
  if (fake.nested) return childFakeOf(fake, member)
  return fake.create({ name: nameOfResult(fake, member), strict: fake.strict })
}

/** The result of a call, or of a read of a class's getter, that no stub, given member or body answers. */
export function unstubbedResult(fake: Fake, call: Call, entry: Function): unknown {
  const { member } = call
  const isLive = runState.mode === 'live'
  return inMode('internal', () => {
    const isRead = parseMember(member).access === 'get'
    const givesChild = fake.deep || (fake.nested && isRead)
    if (fake.strict && isLive && !givesChild) refuseUnstubbed(call, entry)
    const roleDefault = fake.strict && isLive ? undefined : defaultOfRole(fake, member, entry)
    if (roleDefault !== undefined) return roleDefault
    if (givesChild) return childFakeOf(fake, member)
    return fake.fluent && !isRead ? fake.proxy : undefined
  })
}

/**
 * What answers for a member where no stub does.
 *
 * - `given`: a given member, the body of a function fake, or a role's default
 * - `forwarded`: the method of the mock that the fake forwards to
 * - `class`: real code or data: a constant of the class, what a role provides, or the export behind a spy
 * - `nothing`: the kind of fake alone
 */
export function fallbackKindOf(fake: Fake, member: MemberName): 'given' | 'forwarded' | 'class' | 'nothing' {
  if (spiedOriginalOf(fake)) return 'class'
  const { access, key } = parseMember(member)
  if ((access === 'call' || access === 'new') && bodyOfFunction(fake))
    return fake.forwardsTo ? 'forwarded' : 'given'
  const given = givenMember(fake, key)
  if (given && given === fake.fakedClass?.role?.provides.get(key)) return 'class'
  if (access === 'method' && fake.forwardsTo && bodyOfMethod(fake, key)) return 'forwarded'
  if (given) return access === 'set' || fake.results?.has(member) ? 'nothing' : 'given'
  if (roleRuleOf(fake.fakedClass, member)?.default !== undefined && !assignmentOf(fake, key)) return 'given'
  const declared = access === 'get' && realMemberOf(fake, key)
  return declared && 'value' in declared ? 'class' : 'nothing'
}
