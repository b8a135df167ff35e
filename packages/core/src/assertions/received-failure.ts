// The failure of `toHaveReceived` and `toHaveReceivedTimes`.
import { Set } from '../base/built-ins.js'
import { VerificationError } from '../base/errors.js'
import {
  callDescriberFor,
  joinParagraphs,
  listCalls,
  MAX_ROWS,
  partialSnapshotNote,
} from '../calls/call-list.js'
import { changedSinceNote, closestOf, describeMismatch, diffOf, mismatchOf } from '../calls/mismatch.js'
import { describePattern, type CallSearch } from '../calls/pattern.js'
import { asFake } from '../fakes/fake-record.js'
import { memberKindOf } from '../fakes/member-kinds.js'
import { heldRecorderOf } from '../interop/held.js'
import { CALL, parseMember } from '../reflection/member-names.js'
import type { Pattern } from '../state/call-types.js'
import { describeMessage } from '../text/print.js'
import { didYouMean, howOften, printMember, quoteMember } from '../text/words.js'
import { describeCount, type CountRule } from './counts.js'
import { furtherDownNote } from './further-down.js'
import { everyCallOf } from './subject.js'

/** How the failed assertion was written, and a note to add to its failure. */
interface Wording {
  readonly negated: boolean
  readonly count?: CountRule
  readonly note?: string
}

interface Summary {
  readonly text: string
  readonly diff?: { readonly actual: unknown; readonly expected: unknown } | undefined
}

/** A hint for a name such as `then`, which a fake lacks until it is stubbed. */
function unrecordedNote({ double, member }: Pattern): string | undefined {
  const fake = asFake(double)
  if (!fake || heldRecorderOf(fake, member) || parseMember(member).access !== 'method') return undefined
  if (memberKindOf(fake, member) === 'method') return undefined
  return `Libraries or the runtime check whether an object has ${printMember(member)}, so a fake records it only once it is stubbed or given: stub(fake, ${quoteMember(member)}).andReturn(…).`
}

function summaryOfOtherCalls(pattern: Pattern): Summary {
  const others = everyCallOf(pattern.double)
  const describe = callDescriberFor(pattern.double)
  const never = `It never received ${describeMessage(pattern.member, undefined)}`
  const text = joinParagraphs(
    others.length === 0 ? 'It received no calls at all.' : `${never}. It received:`,
    others.length > 0 && listCalls(others, { describe }),
    didYouMean(pattern.member, new Set(others.map((call) => call.member))),
    unrecordedNote(pattern),
    furtherDownNote(pattern, others),
  )
  return {
    text,
    diff: { actual: others.slice(0, MAX_ROWS).map(describe), expected: [describePattern(pattern)] },
  }
}

/** Describes what the member did receive, and its nearest miss if the assertion wanted more matching calls. */
export function summariseCalls({ pattern, calls, matches }: CallSearch, wantsMore: boolean): Summary {
  if (calls.length === 0) return summaryOfOtherCalls(pattern)
  const { args, member } = pattern
  const matching = new Set(matches.map(({ call }) => call))
  const misses = calls.filter((call) => !matching.has(call))
  const closest = args && wantsMore ? closestOf(misses, (call) => mismatchOf(call, args)) : undefined
  const share = matches.length === 0 ? 'never' : howOften(matches.length)
  const received = member === CALL ? 'It was called' : `It received ${printMember(member)}`
  const text = joinParagraphs(
    `${received} ${howOften(calls.length)}${misses.length > 0 ? `, ${share} with those arguments` : ''}:`,
    listCalls(calls, {
      important: closest ? new Set([closest.call, ...matching]) : matching,
      note(call) {
        if (call === closest?.call) return `closest: ${describeMismatch(closest)}`
        return misses.length > 0 && matching.has(call) ? 'matches' : undefined
      },
    }),
    closest && changedSinceNote(closest),
    partialSnapshotNote(calls),
    wantsMore && furtherDownNote(pattern, undefined),
  )
  return { text, diff: closest && matches.length === 0 ? diffOf(closest) : undefined }
}

export function receivedFailure(search: CallSearch, { negated, count, note }: Wording): VerificationError {
  const { pattern, matches } = search
  const range = count && 'min' in count ? count : undefined
  const isNever = range?.max === 0
  const wantsMore = isNever ? negated : !negated && (!range || matches.length < range.min)
  const often = count && !isNever ? ` ${describeCount(count)}` : ''
  const wanted = `Expected ${pattern.double.name} ${negated === isNever ? '' : 'not '}to have received ${describePattern(pattern)}${often}.`
  const summary = summariseCalls(search, wantsMore)
  const counts = {
    actual: `received ${howOften(matches.length)}`,
    expected: count ? `${negated ? 'not ' : ''}received ${describeCount(count)}` : 'received 0 times',
  }
  return new VerificationError(
    joinParagraphs(`${wanted}\n${summary.text}`, note),
    (wantsMore && summary.diff) || counts,
  )
}
