import { UsageError } from '../base/errors.js'
import { printBriefly } from '../roles/definition.js'
import { checkOptions } from '../roles/rules.js'

/**
 * The options of both reporters. Paths are from the project's root.
 *
 * @example
 * const options: ReporterOptions = { fail: 'drift', baseline: 'contracts.baseline.json', ignore: ['Logger'] }
 */
export interface ReporterOptions {
  /**
   * Makes a whole run's exit code non-zero. `'drift'` does on drift, or with no baseline on a mismatch. `true` also
   * does on an unverified claim that the baseline doesn't accept. Both also fail a run that was meant to be whole
   * and is not.
   */
  readonly fail?: boolean | 'drift' | undefined
  /** The file, to be committed, that says what was verified and what is accepted. */
  readonly baseline?: string | undefined
  /** Writes the baseline from this run, as `TRUEFAKE_ACCEPT=1` does. While it is on, nothing counts as drift. */
  readonly accept?: boolean | undefined
  /** The claims to leave out: `'Subject'`, `'Subject#member'`, or patterns for them. */
  readonly ignore?: readonly (string | RegExp)[] | undefined
  /** Lists each unverified claim, not only their number. */
  readonly unverified?: boolean | undefined
  /** A directory for the run's contract file. */
  readonly output?: string | undefined
}

export function checkReporterOptions(options: ReporterOptions): void {
  const owner = 'The truefake reporter'
  checkOptions(options, ['fail', 'baseline', 'accept', 'ignore', 'unverified', 'output'], owner)
  const {
    fail = false,
    accept = false,
    unverified = false,
    ignore = [],
    output = '.',
    baseline = '.',
  } = options
  const refuse = (name: string, wanted: string, given: unknown): never => {
    throw new UsageError(`${owner} takes ${wanted} for ${name}, but got ${printBriefly(given)}.`)
  }
  if (typeof fail !== 'boolean' && fail !== 'drift') refuse('fail', "true, false or 'drift'", fail)
  if (typeof accept !== 'boolean') refuse('accept', 'true or false', accept)
  if (typeof unverified !== 'boolean') refuse('unverified', 'true or false', unverified)
  if (typeof output !== 'string' || output === '') refuse('output', 'the path of a directory', output)
  if (typeof baseline !== 'string' || baseline === '') refuse('baseline', 'the path of a file', baseline)
  if (!Array.isArray(ignore) || !ignore.every((item) => typeof item === 'string' || item instanceof RegExp)) {
    refuse('ignore', 'a list of names', ignore)
  }
  if (accept && options.baseline === undefined)
    throw new UsageError(
      `${owner} has accept, but no file to write. Add baseline: 'contracts.baseline.json'.`,
    )
}

/** Whether this run is to write the baseline. */
export function isAccepting({ accept }: ReporterOptions): boolean {
  return accept === true || /^(?:1|true)$/.test(process.env.TRUEFAKE_ACCEPT?.trim() ?? '')
}
