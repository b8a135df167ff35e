// How the notes on a failed test reach its runner. A layer above this one decides what they say.
import { inMode } from '../base/mode.js'
import { shared } from '../base/shared-state.js'
import type { Test } from './timeline.js'

/** `errors` failed the test, oldest first. Each is a thrown value, or the runner's plain copy of one. */
export type NoteWriter = (test: Test, errors: readonly unknown[]) => string | undefined

const notes = shared('noteWriter', (): { writer: NoteWriter | undefined } => ({ writer: undefined }))

export function setNoteWriter(writer: NoteWriter): void {
  notes.writer = writer
}

/** For a test that has ended and failed, before the next one begins. */
export function notesOn(test: Test, errors: readonly unknown[]): string | undefined {
  try {
    return inMode('internal', () => notes.writer?.(test, errors))
  } catch {
    // The test's own failure matters more than a note on it.
    return undefined
  }
}

/** Some reporters print an error's message and others its stack, so both get the notes. */
export function withNotes(error: object, text: string): { message: string; stack: string | undefined } {
  const { message, stack } = error as { message?: unknown; stack?: unknown }
  const said = typeof message === 'string' ? message : ''
  const noted = { message: said ? `${said}\n\n${text}` : text, stack: undefined }
  if (typeof stack !== 'string') return noted
  // A message may quote the frames of another error.
  const from = stack.includes(said) ? stack.indexOf(said) + said.length : 0
  const frames = stack.slice(from).search(/\n\s+at /)
  const end = frames < 0 ? stack.length : from + frames
  return { ...noted, stack: `${stack.slice(0, end).trimEnd()}\n\n${text}${stack.slice(end)}` }
}
