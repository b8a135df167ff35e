// The worker's side of the contract reporter.
import { onWrite, type Test } from '@truefake/core/adapter'
import { inject, type RunnerTask } from 'vitest'
import { currentFilePath, currentTask } from '../inside.js'
import { KEY, type FileMeta } from './handover.js'

const recording = inject(KEY as never) ? await import('@truefake/core/recording') : undefined

function hasOnly(task: RunnerTask): boolean {
  return task.mode === 'only' || (task.type === 'suite' && task.tasks.some(hasOnly))
}

/** Starts to record if the reporter is on. The function that it gives hands over the records of the tests that passed. */
export function startContracts(): (file: RunnerTask, passed: readonly Test[]) => void {
  const partial = inject(KEY as never) as string[] | undefined
  const close = partial && recording?.collectContracts(currentFilePath())
  const opened = close && currentTask()?.file
  // Vitest notes this duration once it has the file's tests, and just before it turns `only` into `run` and `skip`.
  if (opened)
    onWrite(opened, 'collectDuration', () => ((opened.meta as FileMeta)[KEY] = { hasOnly: hasOnly(opened) }))
  return (file, passed) => {
    const meta = file.meta as FileMeta
    meta[KEY] = close ? { ...meta[KEY], records: close(passed), partial } : false
  }
}
