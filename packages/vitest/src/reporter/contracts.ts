import type { Test } from '@truefake/core/adapter'
import { inject, type RunnerTask } from 'vitest'
import { currentFilePath } from '../inside.js'
import { KEY, type FileMeta, type Provided } from './handover.js'

const recording = inject(KEY as never) ? await import('@truefake/core/recording') : undefined

/** Collects if the reporter is on. Gives the way to hand over what the tests that passed have left, which tells if it was. */
export function startContracts(): (file: RunnerTask, passed: readonly Test[]) => boolean {
  const partial = inject(KEY as never) as Provided | undefined
  const close = partial && recording?.collectContracts(currentFilePath())
  return (file, passed) => {
    ;(file.meta as FileMeta)[KEY] = close ? { records: close(passed), partial } : false
    return close !== undefined
  }
}
