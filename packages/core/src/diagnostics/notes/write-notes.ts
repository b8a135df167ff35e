// Writes the notes on a failed test: what its doubles know that may be the cause.
import { Set } from '../../base/built-ins.js'
import type { Observer } from '../../state/observer-types.js'
import type { Test } from '../../state/test-types.js'
import { clueCollector, cluesFor } from '../clues.js'
import { failedTest, type FailedTest, type Note } from './failed-test.js'
import { answerlessStubs, misplacedStubs, outrankedStubs } from './idle-stubs.js'
import { inventedNames } from './invented-names.js'
import { isAbout, lastUndefined, sourcesOfUndefined } from './last-undefined.js'
import { lateCalls, missedCalls } from './missed-calls.js'
import { openWaits } from './open-waits.js'

const MAX_NOTES = 5

/** Finds one kind of note. It gets the notes found so far, so as not to repeat them. */
type Finder = (failed: FailedTest, earlier: readonly Note[]) => Note[]

/** The likeliest cause comes first. */
const FINDERS: readonly Finder[] = [
  openWaits,
  missedCalls,
  inventedNames,
  lastUndefined,
  outrankedStubs,
  answerlessStubs,
  misplacedStubs,
  lateCalls,
]

/**
 * Moves up the note on the call whose `undefined` caused the error. It comes first if the error names that call.
 * Otherwise it only passes the notes on calls that came before their stubs.
 */
function withCauseFirst(notes: readonly Note[], failed: FailedTest): readonly Note[] {
  const [source] = sourcesOfUndefined(failed)
  const cause = source && notes.find((note) => isAbout(note, source.clues))
  if (!cause) return notes
  const place = source.isCertain ? 0 : notes.findIndex((note) => note === cause || note.isOnEarlyCall)
  return notes.filter((note) => note !== cause).toSpliced(place, 0, cause)
}

function writeNotes(test: Test, errors: readonly unknown[]): string | undefined {
  const clues = cluesFor(test)
  if (!clues) return undefined
  const failed = failedTest(test, clues, errors)
  const notes: Note[] = []
  for (const find of FINDERS) notes.push(...find(failed, notes))
  const texts = new Set(
    withCauseFirst(notes, failed).map(({ lines }) => `truefake: ${lines.filter(Boolean).join('\n  ')}`),
  )
  return [...texts].slice(0, MAX_NOTES).join('\n') || undefined
}

export const notesObserver: Observer = { name: 'notes', ...clueCollector, explainFailure: writeNotes }
