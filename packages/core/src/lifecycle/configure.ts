import { UsageError } from '../base/errors.js'
import { settings } from '../base/settings.js'
import { enter } from '../base/site.js'
import { print } from '../values/print.js'
import { isObject } from '../values/reflection.js'
import { didYouMean, sentences } from '../values/words.js'

/**
 * What `configure` takes.
 *
 * @example
 * const settings: Settings = { checkArity: true }
 */
export interface Settings {
  /** Remember arguments as they were at the call. Default: `true`. */
  snapshotArguments?: boolean
  /** Refuse too few arguments on class fakes, by `Function.length`. Meant for plain JavaScript. Default: `false`. */
  checkArity?: boolean
  /** Fail for a stub that answered no call, at its line. Default: `false`. */
  failUnusedStubs?: boolean
  /** Add what the doubles know to the error of a failed test. Default: `true`. */
  notes?: boolean
  /** Further members that interface fakes should not invent. Replaces the previous list. */
  absent?: readonly (string | symbol)[]
}

function checkSetting(name: string, value: unknown): void {
  const names = Object.keys(settings)
  if (!names.includes(name)) {
    throw new UsageError(
      sentences(
        `configure has no setting '${name}'.`,
        didYouMean(name, names),
        `It has ${names.join(', ')}.`,
      ),
    )
  }
  const isNames =
    Array.isArray(value) && value.every((item) => typeof item === 'string' || typeof item === 'symbol')
  if (value === undefined || (name === 'absent' ? isNames : typeof value === 'boolean')) return
  const wanted = name === 'absent' ? 'an array of member names' : 'true or false'
  throw new UsageError(`configure takes ${wanted} for ${name}, but got ${print(value)}.`)
}

/**
 * Changes global settings. Those left out keep their values, and the end of a test does not undo a change.
 *
 * @example
 * configure({ absent: ['schedule'] })
 */
export function configure(changes: Settings): void {
  enter(configure, () => {
    if (!isObject(changes))
      throw new UsageError(`configure takes an object of settings, but got ${print(changes)}.`)
    for (const [name, value] of Object.entries(changes)) checkSetting(name, value)
    settings.snapshotArguments = changes.snapshotArguments ?? settings.snapshotArguments
    settings.checkArity = changes.checkArity ?? settings.checkArity
    settings.failUnusedStubs = changes.failUnusedStubs ?? settings.failUnusedStubs
    settings.notes = changes.notes ?? settings.notes
    settings.absent = new Set(changes.absent ?? settings.absent)
  })
}
