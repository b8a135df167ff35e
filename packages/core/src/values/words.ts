import { distance } from 'fastest-levenshtein'
import type { MemberName } from '../state/model.js'

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function howOften(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`
}

/** The candidate that `name` could be a slip for. */
function nearName(name: MemberName, candidates: Iterable<MemberName>): string | undefined {
  if (typeof name !== 'string') return undefined
  const typed = name.toLowerCase()
  let best: string | undefined
  let bestDistance = Infinity
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || candidate === name) continue
    const lower = candidate.toLowerCase()
    const shorter = Math.min(typed.length, lower.length)
    const edits = distance(typed, lower)
    const isNear =
      edits <= Math.min(2, shorter / 2) ||
      (shorter >= 3 && (lower.startsWith(typed) || typed.startsWith(lower)))
    if (isNear && edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

export function didYouMean(name: MemberName, candidates: Iterable<MemberName>): string {
  const near = nearName(name, candidates)
  return near === undefined ? '' : `Did you mean '${near}'?`
}

export function sentences(...parts: readonly (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(' ')
}

export function printMember(member: MemberName): string {
  return typeof member === 'symbol' ? `[${member.description ?? 'Symbol()'}]` : member
}

/** A member's name as the user would type it. */
export function quoteMember(member: MemberName): string {
  return typeof member === 'symbol' ? member.toString() : `'${member}'`
}
