// How notes name a call, a stub and a place.
import { parseFrames, type Site } from '../../base/stacks.js'
import { describeOn } from '../../calls/call-list.js'
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import type { Call, Double } from '../../state/call-types.js'
import { describeMessage } from '../../text/print-call.js'
import { printList } from '../../text/print.js'
import { printMember } from '../../text/words.js'

/** As the code would have it: `Repo.find("a")`, `Gateway.currency`. An object with no name is left out. */
export function codeOf(double: Double, member: MemberName, args?: readonly unknown[]): string {
  const { access, key } = parseMember(member)
  if (access === 'call') return describeOn(double, member, args)
  if (access === 'new') return `new ${double.name}${describeMessage(member, args ?? []).slice('new'.length)}`
  const owner = double.name === 'the object' || double.name === 'the module' ? '' : `${double.name}.`
  return (
    owner +
    (access === 'method' ? describeMessage(member, args) : printMember(key) + assignmentOf(access, args))
  )
}

function assignmentOf(access: string, args: readonly unknown[] | undefined): string {
  return access === 'set' ? ` = ${args ? printList(args) : '…'}` : ''
}

export function codeOfCall({ double, member, snapshot }: Call): string {
  return codeOf(double, member, snapshot.args)
}

/** `, at repo.test.ts:12`, and then `after`. Nothing where the place is not known. */
export function placeOf(site: Site | undefined, after = ''): string {
  const frame = site && parseFrames(site)[0]
  return frame?.file ? `, at ${frame.file.split('/').at(-1)}:${frame.line}${after}` : ''
}
