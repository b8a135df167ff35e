// The small parts of messages: counts, names and suggestions.
import { Array, Math, String } from '../base/built-ins.js'
import { textOfMember, type MemberName } from '../reflection/member-names.js'

const MAX_EDITS = 2

/** Control characters, line separators and the marks that reorder text. */
const ACTIVE = /[\p{Cc}\p{Zl}\p{Zp}\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/gu

/**
 * Escapes text to one line that moves no cursor and sets no colour. Every name that comes from the user passes through
 * here on its way into a message. Escaping twice changes nothing, and a quoted name in a signature still parses.
 */
export function escapeControls(text: string): string {
  // A class's `name` is no string if the class has `static name() {}`.
  return String(text).replace(ACTIVE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function howOften(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`
}

/** The Levenshtein distance: the fewest characters to insert, delete or change. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1]
    for (let column = 0; column < to.length; column++) {
      const changed = (above[column] as number) + (from[row] === to[column] ? 0 : 1)
      current.push(Math.min(changed, (above[column + 1] as number) + 1, (current[column] as number) + 1))
    }
    above = current
  }
  return above[to.length] as number
}

/** Finds the candidate of which `name` is most likely a misspelling. */
function findSimilarName(name: MemberName, candidates: Iterable<MemberName>): string | undefined {
  if (typeof name !== 'string') return undefined
  const typed = name.toLowerCase()
  let best: string | undefined
  let bestDistance = Infinity
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || candidate === name) continue
    const lower = candidate.toLowerCase()
    const shorter = Math.min(typed.length, lower.length)
    const isPrefix = lower.startsWith(typed) || typed.startsWith(lower)
    const gap = Math.abs(typed.length - lower.length)
    // No fewer edits than the gap in length will do, and for a prefix no more are needed.
    const edits = isPrefix || gap > MAX_EDITS ? gap : editDistance(typed, lower)
    const isNear = edits <= Math.min(MAX_EDITS, shorter / 2) || (shorter >= 3 && isPrefix)
    if (isNear && edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

/** Suggests a candidate with a similar name. The text is empty if there is none. */
export function didYouMean(name: MemberName, candidates: Iterable<MemberName>): string {
  const near = findSimilarName(name, candidates)
  return near === undefined ? '' : `Did you mean ${quoteMember(near)}?`
}

/** Joins the parts that are not empty. */
export function joinSentences(...parts: readonly (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(' ')
}

export function printMember(member: MemberName): string {
  return escapeControls(textOfMember(member))
}

/** A member's name as the user would type it. */
export function quoteMember(member: MemberName): string {
  return escapeControls(typeof member === 'symbol' ? member.toString() : `'${member}'`)
}
