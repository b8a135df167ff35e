// What a failed test's doubles know that may be the cause.
import type { Observer } from '../../state/observer-types.js'
import { runState } from '../../state/run-state.js'
import type { Test } from '../../state/test-types.js'
import { clueCollector, cluesOf } from '../clues.js'
import { failedTest, type FailedTest, type Note } from './failed-test.js'
import { answerlessStubs, outrankedStubs } from './idle-stubs.js'
import { inventedNames } from './invented-names.js'
import { lastUndefined } from './last-undefined.js'
import { lateCalls } from './late-calls.js'
import { misplacedStubs } from './misplaced-stubs.js'
import { missedCalls } from './missed-calls.js'

const MAX_NOTES = 5

/** Each is given the notes of those before it, so as not to repeat them. */
type Finder = (failed: FailedTest, earlier: readonly Note[]) => Note[]

function writeNotes(test: Test, errors: readonly unknown[]): string | undefined {
  const clues = cluesOf(test)
  if (!clues || !runState.settings.notes) return undefined
  const failed = failedTest(test, clues, errors)
  const likeliestFirst: Finder[] = [
    missedCalls,
    inventedNames,
    lastUndefined,
    outrankedStubs,
    answerlessStubs,
    misplacedStubs,
    lateCalls,
  ]
  const notes: Note[] = []
  for (const find of likeliestFirst) notes.push(...find(failed, notes))
  const texts = new Set(notes.map(({ lines }) => `truefake: ${lines.filter(Boolean).join('\n  ')}`))
  return [...texts].slice(0, MAX_NOTES).join('\n') || undefined
}

export const notesObserver: Observer = { name: 'notes', ...clueCollector, explainFailure: writeNotes }
