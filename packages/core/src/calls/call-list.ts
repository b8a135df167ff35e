// Writes the numbered lists of calls that failures show.
import { Math, Object, Set, String } from '../base/built-ins.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { isObject } from '../reflection/reflection.js'
import { uncopiedNote } from '../snapshots/uncopied.js'
import type { Call, Double } from '../state/call-types.js'
import { describeCall, describeMessage } from '../text/print.js'
import { escapeControls, plural } from '../text/words.js'
import { matchArguments } from './match-arguments.js'

export const MAX_ROWS = 10

export interface Row {
  readonly text: string
  readonly note?: string | undefined
}

/** Gives the rows as indented lines, numbered from `first`. */
export function numberRows(rows: readonly Row[], first = 1): string {
  const width = String(first + rows.length - 1).length
  return rows
    .map(
      ({ text, note }, index) =>
        `  ${String(first + index).padStart(width)}. ${text}${note ? `     ${note}` : ''}`,
    )
    .join('\n')
}

/** Lists the ten items around the one at `focus`, numbered, with a count of what comes before and after them. */
export function listAround<T>(
  items: readonly T[],
  focus: number,
  noun: string,
  rowOf: (item: T, index: number) => Row,
  sizeOf: (item: T) => number = () => 1,
): { text: string; shown: string[] } {
  const start = Math.max(0, Math.min(focus - MAX_ROWS / 2, items.length - MAX_ROWS))
  const total = (some: readonly T[]): number => some.reduce((sum, item) => sum + sizeOf(item), 0)
  const rows = items.slice(start, start + MAX_ROWS).map((item, index) => rowOf(item, start + index))
  const before = start > 0 ? `  … ${plural(total(items.slice(0, start)), `earlier ${noun}`)}\n` : ''
  const text =
    before + numberRows(rows, start + 1) + describeOmitted(total(items.slice(start + MAX_ROWS)), noun)
  return { text, shown: rows.map((row) => row.text) }
}

/** Gives a last line that counts the items that a list leaves out, if there are any. */
export function describeOmitted(count: number, noun: string): string {
  return count > 0 ? `\n  … and ${plural(count, `more ${noun}`)}` : ''
}

/** Joins the parts that are not empty. */
export function joinParagraphs(...parts: readonly (string | undefined | false)[]): string {
  return parts.filter(Boolean).join('\n\n')
}

/** Describes a call with its double's name, as in `Mailer.send("ann")`, for lists that mix doubles. */
export function describeWithDouble(
  double: Double,
  member: MemberName,
  args: readonly unknown[] | undefined,
): string {
  const { access } = parseMember(member)
  const text = describeMessage(member, args)
  if (access === 'call') return args ? `${double.name}${text}` : double.name
  return `${double.name}${access === 'method' ? '.' : ': '}${text}`
}

export function describeCallWithDouble(call: Call): string {
  return describeWithDouble(call.double, call.member, call.snapshot.args)
}

/** Gives a function that describes calls, and names their double only if that is not `subject` itself. */
export function callDescriberFor(subject: Double): (call: Call) => string {
  return (call) => (call.double === subject ? describeCall(call) : describeCallWithDouble(call))
}

/** Whether two calls are equal and print alike. A log may hold a million, so the cheap checks come first. */
export function isRepeatOf(call: Call, first: Call): boolean {
  if (call.double !== first.double || call.member !== first.member) return false
  const [args, firstArgs] = [call.snapshot.args, first.snapshot.args]
  if (args.length !== firstArgs.length) return false
  const differing = args.findIndex((value, index) => !Object.is(value, firstArgs[index]))
  if (differing < 0) return true
  if (!isObject(args[differing])) return false
  try {
    return matchArguments(call, firstArgs) !== undefined && describeCall(call) === describeCall(first)
  } catch {
    return false
  }
}

export function withRepeats(text: string, count: number): string {
  return count > 1 ? `${text}  (${count} times)` : text
}

interface Listing {
  /** The calls that get a row before any other does. */
  readonly important?: ReadonlySet<Call>
  readonly describe?: (call: Call) => string
  readonly note?: (call: Call) => string | undefined
}

/** Lists calls in their order, in at most ten rows, and counts the rest. Equal calls share a row. */
export function listCalls(
  calls: readonly Call[],
  { important = new Set(), describe = describeCall, note }: Listing = {},
): string {
  const groups: { readonly call: Call; readonly note: string | undefined; count: number }[] = []
  let omitted = 0
  for (const call of [...important, ...calls.filter((other) => !important.has(other))]) {
    const own = note?.(call)
    const group = groups.find(
      (other) => (own === undefined || own === other.note) && isRepeatOf(call, other.call),
    )
    if (group) group.count++
    else if (groups.length < MAX_ROWS) groups.push({ call, note: own, count: 1 })
    else omitted++
  }
  groups.sort((a, b) => a.call.order - b.call.order)
  const rows = groups.map((group) => ({
    text: withRepeats(describe(group.call), group.count),
    note: group.note,
  }))
  return numberRows(rows) + describeOmitted(omitted, 'call')
}

export function partialSnapshotNote(calls: readonly Call[]): string | undefined {
  const note = uncopiedNote(calls.map((call) => call.snapshot))
  // The note may name a class.
  return note && escapeControls(note)
}

/**
 * Colours a failure in its stack, which Jest prints: the first line, which says what was wanted, and each numbered call.
 * The message stays plain for whoever reads it in code.
 */
export function colourFailure(
  error: Error,
  wanted: (text: string) => string,
  call: (text: string) => string,
): void {
  const coloured = error.message
    .replace(/^.*/, (line) => wanted(line))
    .replace(/(?<=^ +\d+\. ).*/gm, (line) => call(line))
  error.stack = error.stack?.replace(error.message, () => coloured)
}
