// Writes the notes on a failed test: what its doubles know that may be the cause.
import { Set } from '../../base/built-ins.js'
import type { Observer } from '../../state/observer-types.js'
import type { Test } from '../../state/test-types.js'
import { clueCollector, cluesFor } from '../clues.js'
import { failedTest, type FailedTest, type Note } from './failed-test.js'
import { answerlessStubs, misplacedStubs, outrankedStubs } from './idle-stubs.js'
import { inventedNames } from './invented-names.js'
import { lastUndefined } from './last-undefined.js'
import { lateCalls, missedCalls } from './missed-calls.js'

const MAX_NOTES = 5

/** Finds one kind of note. It gets the notes found so far, so as not to repeat them. */
type Finder = (failed: FailedTest, earlier: readonly Note[]) => Note[]

/** The likeliest cause comes first. */
const FINDERS: readonly Finder[] = [
  missedCalls,
  inventedNames,
  lastUndefined,
  outrankedStubs,
  answerlessStubs,
  misplacedStubs,
  lateCalls,
]

function writeNotes(test: Test, errors: readonly unknown[]): string | undefined {
  const clues = cluesFor(test)
  if (!clues) return undefined
  const failed = failedTest(test, clues, errors)
  const notes: Note[] = []
  for (const find of FINDERS) notes.push(...find(failed, notes))
  const texts = new Set(notes.map(({ lines }) => `truefake: ${lines.filter(Boolean).join('\n  ')}`))
  return [...texts].slice(0, MAX_NOTES).join('\n') || undefined
}

export const notesObserver: Observer = { name: 'notes', ...clueCollector, explainFailure: writeNotes }
