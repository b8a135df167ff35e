// The names under which code in a test's process finds the recorder.

/** `process[Symbol.for(PROCESS_KEY)]` is the recorder. Every realm of a Vitest worker has the same `process`. */
export const PROCESS_KEY = 'truefake.audit.recorder'

/** In a test's realm, `globalThis[Symbol.for(GLOBAL_KEY)]()` gives the recorder. Core takes its `observer` from there. */
export const GLOBAL_KEY = 'truefake.audit'

/** The recorder is behind a function, because Jest 30 empties the objects on its global when a file ends. */
export function offerRecorder(global: object, recorder: object): void {
  Object.defineProperty(global, Symbol.for(GLOBAL_KEY), { value: () => recorder, configurable: true })
}
