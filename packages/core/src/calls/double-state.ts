// Finds the states of a double. The calls, stubs and assigned values of a test go into a state that belongs to the
// test's scope, so cleaning up after the test is dropping that state.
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

/** Gives the double's state in a scope, or outside all tests, and makes it if there is none yet. */
export function stateFor(double: Double, scope: Scope | undefined): DoubleState {
  if (!scope?.states) return (double.stateOutsideTests ??= newState())
  if (wasMadeIn(double, scope)) return (double.stateInOwnScope ??= newState())
  let state = stateIn(scope, double)
  if (!state) scope.states.set(double, (state = newState()))
  return state
}

function stateIn(scope: Scope, double: Double): DoubleState | undefined {
  return wasMadeIn(double, scope)
    ? double.stateInOwnScope
    : (scope.states?.get(double) as DoubleState | undefined)
}

/** The stubs and assigned values of an ended test apply only on the fakes that it made. */
function answeringStateIn(scope: Scope, double: Double): DoubleState | undefined {
  return wasMadeIn(double, scope) || isOpen(scope) ? stateIn(scope, double) : undefined
}

function collectStates(double: Double, find: typeof stateIn): DoubleState[] {
  const states = double.stateOutsideTests ? [double.stateOutsideTests] : []
  for (const scope of runState.scopes) {
    const state = find(scope, double)
    if (state) states.push(state)
  }
  return states
}

/** If a late callback of the test that made the fake is running, gives that test's state. Later tests don't see it. */
export function retiredStateOf(double: Double): DoubleState | undefined {
  if (!double.createdInTest || double.createdInTest.scope.states) return undefined
  return isCodeOf(double.createdInTest) ? double.stateInOwnScope : undefined
}

/** The states whose calls can be asserted on, oldest first. */
export function statesOf(double: Double): DoubleState[] {
  return collectStates(double, stateIn)
}

/** The states whose stubs and assigned values apply, oldest first. */
export function answeringStatesOf(double: Double): DoubleState[] {
  return collectStates(double, answeringStateIn)
}
