// `expect(f).toHaveReceived('save').once`, with no parentheses, is valid JavaScript that checks nothing. So reading
// such a word adds it to the test's unfinished assertions, calling it removes it, and any that is left fails the test.
import { Map, Object, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { limitedSiteOf } from '../base/stacks.js'
import { currentTest } from '../lifecycle/current.js'
import { combine, defer, failFile } from '../lifecycle/deferred.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import type { Test, TestResult, Unfinished } from '../state/test-types.js'

const TAKES_NOTHING = /once$|twice$|thrice$|NothingElse$|InOrder$/i

/**
 * Whether an argument of the word may have thrown, as `arg.between(2, 1)` does. A test may expect that, and the word is
 * then never called.
 */
function mayHaveBeenCutShort({ word, misuses: before }: Unfinished): boolean {
  return word !== undefined && !TAKES_NOTHING.test(word) && runState.usageErrorsThrown > before
}

/** Empties the set, and gives one error for each place in it. */
function takeErrors(left: Set<Unfinished>): Error[] {
  const slips = [...left].filter((unfinished) => !mayHaveBeenCutShort(unfinished))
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

/** The set for code outside every test, as with core alone and no `beginTest`. It is checked when the process exits. */
function unfinishedUntilExit(): Set<Unfinished> {
  if (runState.unfinishedOutsideTests) return runState.unfinishedOutsideTests
  const left = (runState.unfinishedOutsideTests = new Set<Unfinished>())
  const { process } = globalThis as { process?: { on?(event: string, listener: () => void): unknown } }
  process?.on?.('beforeExit', () => failFile(takeErrors(left)))
  return left
}

/** The test's unfinished assertions. The first use adds the check for the end of the test. */
function unfinishedOf(test: Test | undefined): Set<Unfinished> {
  const known = test?.unfinished
  if (known) return known
  const left = new Set<Unfinished>()
  // A test that has failed may have done so in an argument, between the read of the word and its call.
  const collect = ({ failed }: TestResult): Error | undefined =>
    failed || left.size === 0 ? undefined : combine(takeErrors(left))
  if (!defer({ kind: 'expectation', collect }, {})) return unfinishedUntilExit()
  if (test) test.unfinished = left
  return left
}

/** Records that a word was read. The test fails at the caller of `entry`, unless the record is finished first. */
export function markUnfinished(entry: Function, word?: string): Unfinished {
  return inMode('internal', () => {
    const unfinished = {
      word,
      site: limitedSiteOf(entry, 1),
      misuses: runState.usageErrorsThrown,
      among: unfinishedOf(currentTest()),
    }
    unfinished.among.add(unfinished)
    return unfinished
  })
}

/** Records that the word was called. */
export function markFinished(unfinished: Unfinished | undefined): void {
  if (!unfinished) return
  inMode('internal', () => {
    const { among, site } = unfinished
    among.delete(unfinished)
    if (among.size === 0) return
    // An earlier run of the same line, as under `waitFor`, may have thrown in an argument. The line has its
    // parentheses.
    for (const other of among)
      if (other.word === unfinished.word && other.site.stack === site.stack) among.delete(other)
  })
}

/** Turns these methods of a class, by default all, into getters that call `onRead` before they give the method. */
export function watchMethodReads<T extends object>(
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
