import { Array, Object, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isObject } from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { didYouMean, escapeControls, joinSentences } from '../text/words.js'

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
  const names = Object.keys(runState.settings)
  if (!names.includes(name)) {
    throw new UsageError(
      joinSentences(
        `configure has no setting '${escapeControls(name)}'.`,
        didYouMean(name, names),
        `It has ${names.join(', ')}.`,
      ),
    )
  }
  const isNames =
    Array.isArray(value) && value.every((item) => typeof item === 'string' || typeof item === 'symbol')
  if (value === undefined || (name === 'absent' ? isNames : typeof value === 'boolean')) return
  const wanted = name === 'absent' ? 'an array of member names' : 'true or false'
  throw new UsageError(`configure takes ${wanted} for ${escapeControls(name)}, but got ${print(value)}.`)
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
    runState.settings.snapshotArguments = changes.snapshotArguments ?? runState.settings.snapshotArguments
    runState.settings.checkArity = changes.checkArity ?? runState.settings.checkArity
    runState.settings.failUnusedStubs = changes.failUnusedStubs ?? runState.settings.failUnusedStubs
    runState.settings.notes = changes.notes ?? runState.settings.notes
    runState.settings.absent = new Set(changes.absent ?? runState.settings.absent)
  })
}
