// Reads and writes the baseline file.
import { existsSync } from 'node:fs'
import { UsageError } from '../../base/errors.js'
import { escapeControls, joinSentences, plural } from '../../text/words.js'
import type { Baseline } from '../judging/baseline.js'
import { checkReplaceable, OWN_PATH, parseBaseline, printBaseline } from './baseline-format.js'
import { readText, withFileErrors, writeAtomically, type FileKind } from './disk.js'
import { BASELINE_FORMAT, DamagedFileError } from './stored-json.js'

export interface BaselineFile {
  readonly path: string
  /** The path as the user wrote it, for messages. */
  readonly name: string
  /** The flag or the setting that writes the baseline, for messages. */
  readonly howToAccept: string
}

const BASELINE: FileKind = {
  format: BASELINE_FORMAT,
  noun: 'baseline',
  howToShrink: 'Give each package a baseline of its own.',
  ifOtherKind: OWN_PATH,
}

function isReplaceable(path: string): boolean {
  try {
    checkReplaceable(readText(path, BASELINE))
    return true
  } catch {
    return false
  }
}

/** The sentence to add to the error of a baseline that can't be read, unless that error has its own remedy. */
function remedyFor(error: unknown, { path, howToAccept }: BaselineFile): string {
  if (!existsSync(path)) return `To make it, run once with ${howToAccept}, and commit it.`
  if (!(error instanceof DamagedFileError)) return ''
  return isReplaceable(path)
    ? `Restore it from version control, or write it anew with ${howToAccept}.`
    : 'If the path is right, restore the file from version control.'
}

export function loadBaseline(file: BaselineFile): Baseline {
  try {
    return withFileErrors('read', `the baseline ${file.name}`, () =>
      parseBaseline(readText(file.path, BASELINE)),
    )
  } catch (error) {
    const { message, cause } = error as Error
    throw new UsageError(joinSentences(message, remedyFor(cause, file)), { cause })
  }
}

/**
 * Reads a baseline, for `checkContracts`. One that is missing or can't be read whole is a `UsageError`.
 *
 * @example
 * checkContracts(readContracts(['contracts']), { baseline: readBaseline('contracts.baseline.json') })
 */
export function readBaseline(path: string): Baseline {
  if (typeof path !== 'string' || path === '')
    throw new UsageError("readBaseline takes the path of a file, such as 'contracts.baseline.json'.")
  return loadBaseline({ path, name: path, howToAccept: 'truefake contracts DIR --baseline FILE --accept' })
}

/**
 * Writes the baseline, and gives the sentence that says so. It refuses a run that may lack evidence, because a claim
 * that is left out of the baseline is no longer guarded.
 */
export function saveBaseline(
  { path, name }: BaselineFile,
  baseline: Baseline,
  { partial, failedTests }: { readonly partial: readonly string[]; readonly failedTests: number },
): string {
  withFileErrors('write', `the baseline ${name}`, () => {
    if (partial.length > 0)
      throw new UsageError(`the run is partial (${partial.join(', ')}). Accept from a run of all tests.`)
    if (existsSync(path)) {
      checkReplaceable(readText(path, BASELINE))
      if (failedTests > 0)
        throw new UsageError(
          `${plural(failedTests, 'test')} failed, so evidence is missing. Accept once all pass.`,
        )
    }
    writeAtomically(path, printBaseline(baseline), BASELINE)
  })
  return `Wrote the baseline ${escapeControls(name)}. Review its changes, and commit it.`
}
