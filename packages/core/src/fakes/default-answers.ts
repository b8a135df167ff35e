// What each kind of fake gives where no stub, given member or body answers.
import { parseMember, type MemberName } from '../reflection/member-names.js'
import type { Call } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { printMember } from '../text/words.js'
import type { Fake } from './fake-record.js'
import { defaultOfRole } from './role-answers.js'
import { refuseUnstubbed } from './violations.js'

function nameOfResult({ name }: Fake, member: MemberName): string {
  const { access, key } = parseMember(member)
  if (access === 'new') return `new ${name}()`
  if (access === 'call') return `${name}()`
  return `${name}.${printMember(key)}${access === 'get' ? '' : '()'}`
}

/** The one fake that the unstubbed calls, or the reads, of this member of a nested or deep fake give. */
export function resultOf(fake: Fake, member: MemberName): object {
  let result = fake.results?.get(member)
  if (!result) {
    const { strict, deep } = fake
    result = fake.create({ name: nameOfResult(fake, member), nested: true, deep, strict }, fake)
    ;(fake.results ??= new Map()).set(member, result)
  }
  return result
}

/** The fake that a call in the middle of a stubbed chain gives. */
export function chainLinkOf(fake: Fake, member: MemberName): object {
  if (fake.fluent) return fake.proxy
  if (fake.nested) return resultOf(fake, member)
  return fake.create({ name: nameOfResult(fake, member), strict: fake.strict })
}

/** A read of a class's getter comes here as a call does. On a nested fake it only leads further down. */
export function unstubbedResult(fake: Fake, call: Call, entry: Function): unknown {
  const { member } = call
  if (!fake.strict && !fake.nested && !fake.fluent && !fake.fakedClass?.role) return undefined
  const isLive = runState.mode === 'live'
  return inMode('internal', () => {
    const isRead = parseMember(member).access === 'get'
    const leadsOn = fake.deep || (fake.nested && isRead)
    if (fake.strict && isLive && !leadsOn) refuseUnstubbed(call, entry)
    const ofRole = fake.strict && isLive ? undefined : defaultOfRole(fake, member, entry)
    if (ofRole !== undefined) return ofRole
    if (leadsOn) return resultOf(fake, member)
    return fake.fluent && !isRead ? fake.proxy : undefined
  })
}
