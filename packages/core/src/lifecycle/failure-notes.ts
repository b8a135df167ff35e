// How the notes on a failed test reach its runner. The observers decide what they say.
import { Object, Reflect } from '../base/built-ins.js'
import { splitStack } from '../base/stacks.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Test } from '../state/test-types.js'

/** The notes on a test that has ended and failed. Ask for them before the next test begins. */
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

/** The error's message and stack with the notes added. Some reporters print the first, and others the second. */
export function withNotes(error: object, text: string): { message: string; stack: string | undefined } {
  const { message, stack } = error as { message?: unknown; stack?: unknown }
  const noted = {
    message: message && typeof message === 'string' ? `${message}\n\n${text}` : text,
    stack: undefined,
  }
  if (typeof stack !== 'string') return noted
  const [header, frames] = splitStack(error)
  return { ...noted, stack: `${header.trimEnd()}\n\n${text}${frames}` }
}

/** Adds the notes to the error itself, for a runner that holds on to that error. */
export function addNotes(error: object, notes: string): void {
  for (const [key, value] of Object.entries(withNotes(error, notes)))
    Reflect.defineProperty(error, key, { value, writable: true, configurable: true })
}

/** Gives a copy with the notes, for an error that the test may keep or that many tests share. */
export function copyWithNotes(error: Partial<Error>, notes: string): Error {
  const text = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })
  const { message, stack } = withNotes(error, notes)
  const texts = { name: text(error.name), message: text(message), stack: text(stack) }
  return Object.defineProperties(new Error(), { ...Object.getOwnPropertyDescriptors(error), ...texts })
}
