// What the rest of core asks about the test file that an adapter has opened: whether its hooks are in place.
import { UsageError } from '../base/errors.js'
import { runState } from '../state/run-state.js'
import type { OpenFile } from '../state/test-types.js'
import { isOpen } from './current.js'

/** The key of the file that a set-up entry opens: see runners/run.ts. */
export const WHOLE_RUN: unique symbol = Symbol.for('truefake.run')

/** Whether some copy of the adapter has opened the file with this key already. */
export function isFileRegistered(key: unknown): boolean {
  return runState.file !== undefined && runState.file.key === key
}

/** Gives the test file, if an adapter is going to end it. */
export function currentFile(): OpenFile | undefined {
  return runState.file?.open && runState.runner?.hasHooks() ? runState.file : undefined
}

/**
 * Runs `check` when the file ends, and fails the file with the errors that it gives. `allTestsRan` is false if a test
 * was skipped or failed. Gives false where nothing will end the file.
 */
export function checkAtFileEnd(check: (allTestsRan: boolean) => readonly Error[]): boolean {
  return currentFile()?.finalChecks.push(check) !== undefined
}

/** The error for a runner whose inside has changed. `difference` says how, as in "it has no such state". */
export function unsupportedRunner(difference: string): UsageError {
  return new UsageError(
    `truefake does not work with ${runState.runner?.version() ?? 'this test runner'}: ${difference}. ` +
      'Upgrade truefake, or go back to an earlier version of the runner.',
  )
}

/** Whether an adapter is loaded, but neither its hooks nor an `endTest` will end the running test. */
export function areHooksMissing(): boolean {
  return runState.runner !== undefined && !runState.scopes.some(isOpen) && !currentFile()
}

/** The message that refuses `feature` while the hooks are missing. */
export function missingHooks(feature: string): string {
  return `${feature} relies on truefake's per-test hooks, and they are missing in this test file. ${runState.runner?.remedy()}`
}

export function requireHooks(feature: string): void {
  if (areHooksMissing()) throw new UsageError(missingHooks(feature))
}
