// How notes name a call, a stub and a place.
import { parseFrames, type Site } from '../../base/stacks.js'
import { describeWithDouble } from '../../calls/call-list.js'
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import type { Call, Double } from '../../state/call-types.js'
import { describeMessage, printList } from '../../text/print.js'
import { escapeControls, printMember } from '../../text/words.js'

/** A use of a member as code, such as `Repo.find("a")` or `Gateway.currency`. An unnamed object is left out. */
export function codeOf(double: Double, member: MemberName, args?: readonly unknown[]): string {
  const { access, key } = parseMember(member)
  if (access === 'call') return describeWithDouble(double, member, args)
  if (access === 'new') return `new ${double.name}${describeMessage(member, args ?? []).slice('new'.length)}`
  const owner = double.name === 'the object' || double.name === 'the module' ? '' : `${double.name}.`
  if (access === 'method') return owner + describeMessage(member, args)
  const assignment = access === 'set' ? ` = ${args ? printList(args) : '…'}` : ''
  return owner + printMember(key) + assignment
}

export function codeOfCall({ double, member, snapshot }: Call): string {
  return codeOf(double, member, snapshot.args)
}

/** Words such as `, at repo.test.ts:12`, followed by `after`. Empty if the place is not known. */
export function placeOf(site: Site | undefined, after = ''): string {
  const frame = site && parseFrames(site)[0]
  return frame?.file
    ? `, at ${escapeControls(frame.file.slice(frame.file.lastIndexOf('/') + 1))}:${frame.line}${after}`
    : ''
}
