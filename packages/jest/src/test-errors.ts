// Writes core's verdict and notes into the errors that Jest keeps for a test.
import {
  Array,
  copyWithNotes,
  framesOf,
  print,
  withFrames,
  withNotes,
  type AttemptVerdict,
} from '@truefake/core/adapter'
import { thrownBy, type TestEntry } from './inside.js'

/** Where the body of a `test.failing` has passed, Jest has put the test's `asyncError` among its errors. */
export function applyVerdict(
  { errors, failing, asyncError }: TestEntry,
  { error, isFailureOfBody }: AttemptVerdict,
): void {
  const unexpectedPass = errors.findIndex((other) => thrownBy(other) === asyncError)
  if (failing && unexpectedPass < 0) return
  if (failing && isFailureOfBody) errors.splice(unexpectedPass, 1)
  else if (error) errors.push(error)
}

/** Gives a copy, because the test may keep its error, and the error of a `beforeAll` is shared by many tests. */
function errorWithNotes(entry: unknown, notes: string): object {
  const thrown = thrownBy(entry) as Partial<Error> | undefined
  if (typeof thrown?.stack === 'string') return copyWithNotes(thrown, notes)
  // Jest makes a failure of `node:assert` into a bare message, with the frames in it.
  if (typeof thrown?.message === 'string')
    return { message: withNotes({ stack: thrown.message }, notes).stack }
  // A timeout is a string. Jest has written it into the error that knows the test's place.
  const place = Array.isArray(entry) ? (entry[1] as Error | undefined) : undefined
  const message = place?.message || `thrown: ${print(thrown)}`
  return withFrames(new Error(`${message}\n\n${notes}`), framesOf(place ?? {}))
}

export function addNotes({ errors }: TestEntry, notes: string | undefined): void {
  if (notes) errors.push(errorWithNotes(errors.pop(), notes))
}
