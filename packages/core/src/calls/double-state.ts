// What a test does to a double goes into a state that its scope owns. Undoing it is dropping the state.
import { isCodeOf, isOpen } from '../lifecycle/current.js'
import type { Double, DoubleState } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import type { Scope } from '../state/test-types.js'

function newState(): DoubleState {
  return { calls: [], stubs: undefined, assigned: undefined }
}

function wasMadeIn(double: Double, scope: Scope): boolean {
  return double.createdInScope === scope
}

export function stateFor(double: Double, scope: Scope | undefined): DoubleState {
  if (!scope?.states) return (double.base ??= newState())
  if (wasMadeIn(double, scope)) return (double.firstState ??= newState())
  let state = stateIn(scope, double)
  if (!state) scope.states.set(double, (state = newState()))
  return state
}

function stateIn(scope: Scope, double: Double): DoubleState | undefined {
  return wasMadeIn(double, scope) ? double.firstState : (scope.states?.get(double) as DoubleState | undefined)
}

/** The stubs and assigned values of an ended test apply only on the fakes that it made. */
function answeringStateIn(scope: Scope, double: Double): DoubleState | undefined {
  return wasMadeIn(double, scope) || isOpen(scope) ? stateIn(scope, double) : undefined
}

function collect(double: Double, find: typeof stateIn): DoubleState[] {
  const states = double.base ? [double.base] : []
  for (const scope of runState.scopes) {
    const state = find(scope, double)
    if (state) states.push(state)
  }
  return states
}

/** For a late callback of the test that made the fake: that test's state, which later tests no longer see. */
export function retiredStateOf(double: Double): DoubleState | undefined {
  if (!double.createdInTest || double.createdInTest.scope.states) return undefined
  return isCodeOf(double.createdInTest) ? double.firstState : undefined
}

/** The states whose calls can be asserted on, oldest first. */
export function statesOf(double: Double): DoubleState[] {
  return collect(double, stateIn)
}

/** The states whose stubs and assigned values apply, oldest first. */
export function answeringStatesOf(double: Double): DoubleState[] {
  return collect(double, answeringStateIn)
}
