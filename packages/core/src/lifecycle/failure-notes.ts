// How the notes on a failed test reach its runner. The observers decide what they say.
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Test } from '../state/test-types.js'

/** For a test that has ended and failed, before the next one begins. */
export function notesOn(test: Test, errors: readonly unknown[]): string | undefined {
  try {
    return inMode('internal', () => {
      const texts = runState.observers.flatMap((observer) => observer.explainFailure?.(test, errors) ?? [])
      return texts.join('\n') || undefined
    })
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
