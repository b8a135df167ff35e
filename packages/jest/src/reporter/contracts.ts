import { expect, jest } from '@jest/globals'
import type { Test } from '@truefake/core/adapter'
import { DIRECTORY, type Handover } from './handover.js'

/** Starts to record if the reporter is on. The function that it gives hands over the records of the tests that passed. */
export function startContracts(): ((passed: readonly Test[]) => void) | undefined {
  const directory = process.env[DIRECTORY]
  if (!directory) return undefined
  const file = expect.getState().testPath ?? ''
  const { collectContracts } = jest.requireActual<typeof import('../recording.js')>('./recording.cjs')
  const close = collectContracts(file)
  // Taken now and past `jest.mock`, because the tests may replace them.
  const { renameSync, writeFileSync } = jest.requireActual<typeof import('node:fs')>('node:fs')
  const { randomUUID } = jest.requireActual<typeof import('node:crypto')>('node:crypto')
  const path = `${directory}/${randomUUID()}`
  return (passed) => {
    const handover: Handover = { file, records: close(passed) }
    // Renamed once it is whole, since a run that bails does not wait for its workers.
    writeFileSync(path, JSON.stringify(handover))
    renameSync(path, `${path}.json`)
  }
}
