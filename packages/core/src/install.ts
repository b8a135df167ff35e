// Joins the layers of core: the upper ones hear from the lower ones through the observers and through `Interop`.
import { received } from './assertions/queries.js'
import { notesObserver } from './diagnostics/notes/write-notes.js'
import { swallowedErrorsObserver } from './diagnostics/swallowed-errors.js'
import { beforePatch, mayRestore } from './interop/foreign-patches.js'
import { memberOfMock } from './interop/given-mocks.js'
import { receiveOnWatch, watchStarted } from './interop/other-records.js'
import { receiveOverRecorder } from './interop/recorders.js'
import type { Observer } from './state/observer-types.js'
import { addObserver } from './state/observers.js'
import { runState } from './state/run-state.js'

/** Does nothing if another copy of this release, such as the CommonJS build, has installed itself in this realm. */
export function install(): void {
  if (runState.interop) return
  runState.interop = {
    beforePatch,
    mayRestore,
    watchStarted,
    receiveOnWatch,
    receiveOverRecorder,
    memberOfMock,
  }
  addObserver(notesObserver)
  addObserver(swallowedErrorsObserver)
  // During an audit, @truefake/audit has left its observer on the global object.
  const audit = (globalThis as Record<symbol, () => { observer: Observer }>)[Symbol.for('truefake.audit')]
  if (audit) addObserver(audit().observer)
  // While @truefake/migrate proves a move, its probe hears of stubs and calls, and counts calls with `received`.
  const migrate = (globalThis as Record<symbol, (query: unknown) => Observer>)[Symbol.for('truefake.migrate')]
  if (migrate) addObserver(migrate(received))
}
