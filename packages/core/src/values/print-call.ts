import type { Snapshot } from './copies.js'
import { ruleOf } from './matcher.js'
import { parseMember, type MemberName } from './member-names.js'
import { printList } from './print.js'
import { printMember } from './words.js'

/** `send("ann")`, `get status`, `set status = 1`, `new("ann")`. Without `args`, the bare name. */
export function describeMessage(member: MemberName, args: readonly unknown[] | undefined): string {
  const name = printMember(member)
  const { access } = parseMember(member)
  if (!args || access === 'get') return access === 'call' ? 'a call' : name
  const list = ruleOf(args[0])?.spans === 'none' ? '' : printList(args)
  if (access === 'set') return `${name} = ${list || 'undefined'}`
  return `${access === 'call' ? '' : access === 'new' ? 'new' : name}(${list})`
}

export interface PrintableCall {
  readonly double: { readonly name: string }
  readonly member: MemberName
  readonly snapshot: Snapshot
}

export function describeCall(call: PrintableCall): string {
  return describeMessage(call.member, call.snapshot.args)
}
