// The names under which code in a test's process finds the audit.
import type * as recorder from '../recorder/recorder.js'

export type Recorder = typeof recorder

/** `process[Symbol.for(RECORDER_KEY)]` is the recorder. Every realm of a Vitest worker has the same `process`. */
export const RECORDER_KEY = 'truefake.audit.recorder'

/** When core loads, it adds the observer that it finds under this name: see install.ts in core. */
export function offerObserver(global: object, { observer }: Recorder): void {
  Object.defineProperty(global, Symbol.for('truefake.audit.observer'), {
    value: () => observer,
    configurable: true,
  })
}
