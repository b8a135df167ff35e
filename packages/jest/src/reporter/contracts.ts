// The test file's side of the contract reporter. Core's `records-directory.ts` describes what it writes.
import { expect, jest } from '@jest/globals'
import type { Test } from '@truefake/core/adapter'
import { findCircus } from '../inside.js'
import { DIRECTORY } from './handover.js'

/**
 * The `jest` that resolves a path from this module. In ESM, Jest 29 and 30.0 give all importers of `@jest/globals` the
 * `jest` of the first. In CommonJS, the build makes `import.meta.jest` undefined, and each module imports its own.
 */
function ownJest(): typeof jest {
  return (import.meta as { jest?: typeof jest }).jest ?? jest
}

/** Starts to record if the reporter is on. The function that it gives hands over the records of the tests that passed. */
export function startContracts(): ((passed: readonly Test[]) => void) | undefined {
  const { runInThisContext } = jest.requireActual<typeof import('node:vm')>('node:vm')
  // These globals are those outside Jest's sandbox, so `process.env = {}` or a spy on `JSON` in a test doesn't reach them.
  const { process, JSON, Math } = runInThisContext('globalThis') as typeof globalThis
  const directory = process.env[DIRECTORY]
  if (!directory) return undefined
  const file = expect.getState().testPath ?? ''
  const recording = ownJest().requireActual<typeof import('../recording.js')>('./recording.cjs')
  const close = recording.collectContracts(file)
  // The tests share `fs` with us. They seldom spy on these functions, which `appendFileSync` would look up at each call.
  const { closeSync, openSync, writeSync } = jest.requireActual<typeof import('node:fs')>('node:fs')
  const path = `${directory}/${process.pid}-${Math.random()}`
  const appendLine = (value: unknown): void => {
    const descriptor = openSync(path, 'a')
    writeSync(descriptor, `${JSON.stringify(value)}\n`)
    closeSync(descriptor)
  }
  const circus = findCircus()
  // An adapter that is loaded during the run has no hooks, and refuses whatever it would have to record.
  if (circus?.hasStarted === false) appendLine(file)
  return (passed) => appendLine({ records: close(passed), hasOnly: circus?.hasFocusedTests })
}
