// What only doubles need is set up when the first one is made, so that a test file without any is left as it is.
import { shared } from '../base/shared-state.js'

const first = shared('firstDouble', (): { waiting: (() => void)[] | undefined } => ({ waiting: [] }))

/** Runs `work` when the first fake is made or the first object is watched, or now if that has happened. */
export function onFirstDouble(work: () => void): void {
  if (first.waiting) first.waiting.push(work)
  else work()
}

export function noteDouble(): void {
  const { waiting } = first
  if (!waiting) return
  first.waiting = undefined
  for (const work of waiting) work()
}
