// Reads and writes the baseline file.
import { existsSync } from 'node:fs'
import { UsageError } from '../../base/errors.js'
import { plural, visible } from '../../text/words.js'
import type { Baseline } from '../judging/baseline.js'
import { checkReplaceable, parseBaseline, printBaseline } from './baseline-format.js'
import { readText, withFileErrors, writeAtomically } from './disk.js'

export interface BaselineFile {
  readonly path: string
  /** The path as the user wrote it, for messages. */
  readonly name: string
  /** The flag or the setting that writes the baseline, for messages. */
  readonly howToAccept: string
}

function isReplaceable(path: string): boolean {
  try {
    checkReplaceable(readText(path))
    return true
  } catch {
    return false
  }
}

export function loadBaseline({ path, name, howToAccept }: BaselineFile): Baseline {
  try {
    return withFileErrors('read', `the baseline ${name}`, () => parseBaseline(readText(path)))
  } catch (cause) {
    const remedy = !existsSync(path)
      ? ` To make it, run once with ${howToAccept}, and commit it.`
      : isReplaceable(path)
        ? ` Restore it from version control, or write it anew with ${howToAccept}.`
        : ''
    throw new UsageError((cause as Error).message + remedy, { cause })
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
      checkReplaceable(readText(path))
      if (failedTests > 0)
        throw new UsageError(
          `${plural(failedTests, 'test')} failed, so evidence is missing. Accept once all pass.`,
        )
    }
    writeAtomically(path, printBaseline(baseline))
  })
  return `Wrote the baseline ${visible(name)}. Review its changes, and commit it.`
}
