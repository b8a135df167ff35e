// The note on where the `undefined` in a test's error may have come from.
import { asFake } from '../../fakes/fake-record.js'
import { CALL, parseMember } from '../../reflection/member-names.js'
import { printMember } from '../../text/words.js'
import type { MemberClues } from '../clues.js'
import type { FailedTest, Note } from './failed-test.js'
import { answerlessStarts } from './idle-stubs.js'
import { passesOnTo, undefinedResultOf } from './unanswered.js'
import { codeOf, codeOfCall } from './wording.js'

/** A logger's methods. Code does not use what they return, so they get no note. */
const LOGGING = /^(?:log|trace|debug|verbose|info|warn|error|fatal)$/

/** Methods that often come last only because a `finally` or an `afterEach` ran after the error. They rank lowest. */
const CLEANING_UP = /^\$?(?:close|end|release|dispose|destroy|disconnect|rollback|stop|unsubscribe|unlock)$/

const MAX_EARLIER = 3

/** A call or a read that gave `undefined`. */
interface Source {
  readonly clues: MemberClues
  readonly name: string
  readonly time: number
  readonly finding: string
}

interface RankedSource extends Source {
  /** The engine's error names the member. */
  readonly isCertain: boolean
  readonly isCleanUp: boolean
}

/** Whether the note explains what the member gave. */
export function isAbout({ about }: Note, clues: MemberClues): boolean {
  return about !== undefined && (about === clues || passesOnTo(about, clues.double))
}

function nameInCode({ double, member }: MemberClues): string {
  return member === CALL ? double.name : printMember(parseMember(member).key)
}

function callSource(clues: MemberClues, before: number): Source[] {
  const call = clues.unanswered.findLast(({ order }) => order < before)
  const given = call && undefinedResultOf(call, clues)
  if (!given || LOGGING.test(nameInCode(clues))) return []
  const finding = `${codeOfCall(call)} had no stub, so it gave ${given}.`
  return [{ clues, name: nameInCode(clues), time: call.order, finding }]
}

function readSource(clues: MemberClues, before: number): Source[] {
  if (clues.read !== 'missing' || clues.isMethod || clues.readAt > before) return []
  const name = nameInCode(clues)
  const why = asFake(clues.double)?.partial
    ? 'the partial fake was not given it. Add it to the members of fake.partial, or stub it.'
    : 'the fake has only the members that its class or role declares. If it is an instance field, give it a value when you make the fake.'
  const finding = `${clues.double.name}.${name} was undefined, because ${why}`
  return [{ clues, name, time: clues.readAt, finding }]
}

/**
 * Whether the engine's error names this member, as in `repo.findAll(...) is not iterable` or `res.send is not a
 * function`.
 */
function isQuoted({ name, clues }: Source, errorText: string): boolean {
  const endings =
    clues.read === 'missing' ? [' is not a function'] : ['(...)', ' is not a function or its return']
  // The name must start a word: `budget(...)` does not name `get`.
  const endsWord = (before: string): boolean => !/[\w$]$/.test(before)
  return endings.some((ending) =>
    errorText
      .split(name + ending)
      .slice(0, -1)
      .some(endsWord),
  )
}

/** The calls and reads that may have given the `undefined` in the test's error, likeliest first. */
export function sourcesOfUndefined(failed: FailedTest): RankedSource[] {
  const { caught, errorText } = failed
  // Calls that came after the code had caught the error can't have caused it.
  const until = caught?.call.order ?? Infinity
  const sources = failed.members
    .flatMap((clues) => [...callSource(clues, until), ...readSource(clues, until)])
    .map((source) => ({
      ...source,
      isCertain: isQuoted(source, caught?.message ?? errorText),
      isCleanUp: CLEANING_UP.test(source.name),
    }))
  const rank = ({ isCertain, isCleanUp }: RankedSource): number => (isCertain ? 2 : isCleanUp ? 0 : 1)
  return sources
    .filter(({ isCertain }) => isCertain || failed.isAboutUndefined)
    .sort((a, b) => rank(b) - rank(a) || b.time - a.time)
}

export function lastUndefined(failed: FailedTest, earlier: readonly Note[]): Note[] {
  const { caught } = failed
  const [last, ...others] = sourcesOfUndefined(failed)
  const isNoted = ({ clues }: Source): boolean =>
    earlier.some((note) => isAbout(note, clues)) ||
    answerlessStarts(failed).some(({ double, member }) => double === clues.double && member === clues.member)
  if (!last || isNoted(last)) return []
  const before = others
    .filter((other) => !last.isCertain && !other.isCleanUp && !isNoted(other))
    .slice(0, MAX_EARLIER)
    .map(({ clues }) => codeOf(clues.double, clues.member))
  return [
    {
      about: last.clues,
      lines: [
        last.finding,
        caught && `After that, the code caught an error, and passed it on: ${codeOfCall(caught.call)}.`,
        before.length > 0 && `Before that, undefined also came from ${before.join(', ')}.`,
      ],
    },
  ]
}
