// `expect(f).toHaveReceived('save').once`, with no parentheses, is valid JavaScript that checks nothing. So reading
// such a word leaves a note, calling it takes the note back, and a note that is left fails the test.
import { UsageError } from '../base/errors.js'
import { limitedSiteOf } from '../base/stacks.js'
import { currentTest } from '../lifecycle/current.js'
import { combine, defer, failFile } from '../lifecycle/deferred.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Test, TestResult, Unfinished } from '../state/test-types.js'

const TAKES_NOTHING = /once$|twice$|thrice$|NothingElse$|InOrder$/i

/** A test may expect a bad argument to throw, as `arg.between(2, 1)` does, and the word is then never called. */
function mayHaveBeenCutShort({ word, misuses: before }: Unfinished): boolean {
  return word !== undefined && !TAKES_NOTHING.test(word) && runState.usageErrorsThrown > before
}

function errorsOf(left: Set<Unfinished>): Error[] {
  const slips = [...left].filter((note) => !mayHaveBeenCutShort(note))
  const errors = slips.map(({ word, site }) => {
    const message =
      word === undefined
        ? "verify(subject) alone checks nothing. Go on with what should hold, such as .received('send') or .receivedNothingElse()."
        : `.${word} was never called, so it checked nothing. Write .${word}(${TAKES_NOTHING.test(word) ? '' : '…'}).`
    return placeAt(new UsageError(message), site)
  })
  left.clear()
  return [...new Map(errors.map((error) => [error.stack, error])).values()]
}

/** With core alone and no `beginTest`, only the end of the process is certain to come after the call. */
function untilExit(): Set<Unfinished> {
  if (runState.unfinishedOutsideTests) return runState.unfinishedOutsideTests
  const left = (runState.unfinishedOutsideTests = new Set<Unfinished>())
  const { process } = globalThis as { process?: { on?(event: string, listener: () => void): unknown } }
  process?.on?.('beforeExit', () => failFile(errorsOf(left)))
  return left
}

function notesOf(test: Test | undefined): Set<Unfinished> {
  const known = test?.unfinished
  if (known) return known
  const left = new Set<Unfinished>()
  // In a test that failed, it may have been an argument that threw between the word and its call.
  const collect = ({ failed }: TestResult): Error | undefined =>
    failed || left.size === 0 ? undefined : combine(errorsOf(left))
  if (!defer({ kind: 'expectation', collect }, {})) return untilExit()
  if (test) test.unfinished = left
  return left
}

/** The test fails at the caller of `entry`, unless `finish` comes first. */
export function begin(entry: Function, word?: string): Unfinished {
  return inMode('internal', () => {
    const note = {
      word,
      site: limitedSiteOf(entry, 1),
      misuses: runState.usageErrorsThrown,
      among: notesOf(currentTest()),
    }
    note.among.add(note)
    return note
  })
}

export function finish(note: Unfinished | undefined): void {
  if (!note) return
  inMode('internal', () => {
    const { among, site } = note
    among.delete(note)
    if (among.size === 0) return
    // This place has its parentheses. An earlier attempt, as under `waitFor`, threw while making its arguments.
    for (const other of among)
      if (other.word === note.word && other.site.stack === site.stack) among.delete(other)
  })
}

/** Turns these methods, by default all, into getters that tell `onRead` before they give the method. */
export function noteReads<T extends object>(
  prototype: T,
  onRead: (instance: T, word: string, entry: Function) => void,
  words = Object.getOwnPropertyNames(prototype),
): void {
  for (const word of words) {
    if (word === 'constructor') continue
    const method = prototype[word as keyof T]
    function get(this: T): unknown {
      if (this !== prototype) onRead(this, word, get)
      return method
    }
    Object.defineProperty(prototype, word, { get, configurable: true })
  }
}
