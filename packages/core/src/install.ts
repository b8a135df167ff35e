// Joins the layers of core: the upper ones hear from the lower ones through the observers and through `Interop`.
import { notesObserver } from './diagnostics/notes/write-notes.js'
import { swallowedErrorsObserver } from './diagnostics/swallowed-errors.js'
import { mayPutBack, watchForeignPatch } from './interop/foreign-patches.js'
import { memberOfMock } from './interop/given-mocks.js'
import { receiveAbove } from './interop/recorders.js'
import { noteRecorderBeneath, receiveOnReal } from './interop/shadowed.js'
import { addObserver } from './state/observers.js'
import { runState } from './state/run-state.js'

/** The first copy of core that a realm loads serves all the others. */
export function install(): void {
  if (runState.interop) return
  runState.interop = {
    beforePatch: watchForeignPatch,
    mayRestore: mayPutBack,
    watchStarted: noteRecorderBeneath,
    receiveOnWatch: receiveOnReal,
    receiveOverRecorder: receiveAbove,
    memberOfMock,
  }
  addObserver(notesObserver)
  addObserver(swallowedErrorsObserver)
}
