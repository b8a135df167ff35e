import { parseMember, type MemberName } from '../reflection/member-names.js'
import type { Fake } from './fake-record.js'
import { declaredMember } from './faked-class.js'
import { bodyOfFunction, bodyOfMethod, givenMember } from './given.js'
import { assignmentOf } from './member-kinds.js'
import { roleRuleOf } from './role-checks.js'

/**
 * What answers for a member where no stub does.
 *
 * - `given`: a given member, the body of a function fake, or a role's default
 * - `forwarded`: the method of the mock that the fake forwards to
 * - `class`: a constant of the class, or what a role provides
 * - `nothing`: the kind of fake alone
 */
export function unstubbedSource(fake: Fake, member: MemberName): 'given' | 'forwarded' | 'class' | 'nothing' {
  const { access, key } = parseMember(member)
  if ((access === 'call' || access === 'new') && bodyOfFunction(fake))
    return fake.forwardsTo ? 'forwarded' : 'given'
  const given = givenMember(fake, key)
  if (given && given === fake.fakedClass?.role?.provides.get(key)) return 'class'
  if (access === 'method' && fake.forwardsTo && bodyOfMethod(fake, key)) return 'forwarded'
  if (given) return access === 'set' || fake.results?.has(member) ? 'nothing' : 'given'
  if (roleRuleOf(fake.fakedClass, member)?.default !== undefined && !assignmentOf(fake, key)) return 'given'
  const declared = access === 'get' && fake.fakedClass && declaredMember(fake.fakedClass, key)
  return declared && 'value' in declared ? 'class' : 'nothing'
}
