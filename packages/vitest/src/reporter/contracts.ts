// The worker's side of the contract reporter.
import type { Test } from '@truefake/core/adapter'
import { inject, type RunnerTask } from 'vitest'
import { currentFilePath } from '../inside.js'
import { KEY, type FileMeta } from './handover.js'

const recording = inject(KEY as never) ? await import('@truefake/core/recording') : undefined

/** Starts to record if the reporter is on. The function that it gives hands over the records of the tests that passed. */
export function startContracts(): (file: RunnerTask, passed: readonly Test[]) => void {
  const partial = inject(KEY as never) as string[] | undefined
  const close = partial && recording?.collectContracts(currentFilePath())
  return (file, passed) => {
    ;(file.meta as FileMeta)[KEY] = close ? { records: close(passed), partial } : false
  }
}
