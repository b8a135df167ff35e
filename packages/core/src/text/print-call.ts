// Prints calls as a user would write them.
import { ruleOf } from '../quirks/asymmetric-matchers.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import type { PrintableCall } from '../state/call-types.js'
import { printList } from './print.js'
import { printMember } from './words.js'

/** Gives `send("ann")`, `get status`, `set status = 1` or `new("ann")`. Without `args`, it gives only the name. */
export function describeMessage(member: MemberName, args: readonly unknown[] | undefined): string {
  const name = printMember(member)
  const { access } = parseMember(member)
  if (!args || access === 'get') return access === 'call' ? 'a call' : name
  const list = ruleOf(args[0])?.spans === 'none' ? '' : printList(args)
  if (access === 'set') return `${name} = ${list || 'undefined'}`
  return `${access === 'call' ? '' : access === 'new' ? 'new' : name}(${list})`
}

export function describeCall(call: PrintableCall): string {
  return describeMessage(call.member, call.snapshot.args)
}
