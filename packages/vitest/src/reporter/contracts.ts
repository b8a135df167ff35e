// The worker's side of the contract reporter.
import { unsupportedRunner, type Test } from '@truefake/core/adapter'
import { inject, type RunnerTask } from 'vitest'
import { currentFilePath, currentTask, onCollected } from '../inside.js'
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
  if (opened) onCollected(opened, () => ((opened.meta as FileMeta)[KEY] = { hasOnly: hasOnly(opened) }))
  return (file, passed) => {
    const meta = file.meta as FileMeta
    if (opened && !meta[KEY]) throw unsupportedRunner('it collects its tests in a way that truefake misses')
    meta[KEY] = close ? { ...meta[KEY], records: close(passed), partial } : false
  }
}
