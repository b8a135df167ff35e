// How methods, getters, setters, calls and constructions are named in stubs, assertions and the call log.

/** A method's name or symbol, or one of `'get status'`, `'set status'`, `'new()'` and `'()'`. */
export type MemberName = string | symbol

export const CALL = '()'
export const NEW = 'new()'

export interface ParsedMember {
  readonly access: 'method' | 'get' | 'set' | 'call' | 'new'
  /** The name of the method or the property. */
  readonly key: MemberName
}

export function parseMember(member: MemberName): ParsedMember {
  if (typeof member === 'symbol') return { access: 'method', key: member }
  if (member === CALL) return { access: 'call', key: member }
  if (member === NEW) return { access: 'new', key: member }
  if (isPropertyAccess(member)) return { access: member[0] === 'g' ? 'get' : 'set', key: member.slice(4) }
  return { access: 'method', key: member }
}

export function isPropertyAccess(member: MemberName): boolean {
  return typeof member === 'string' && (member.startsWith('get ') || member.startsWith('set '))
}

/** The name as a function would have it: a symbol's is its description in brackets. Messages use `printMember`. */
export function textOfMember(member: MemberName): string {
  return typeof member === 'symbol' ? `[${member.description ?? 'Symbol()'}]` : member
}
