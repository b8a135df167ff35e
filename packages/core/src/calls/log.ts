import { currentTest, isPast } from '../lifecycle/current.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Double, DoubleState } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import type { Scope } from '../state/test-types.js'
import { retiredStateOf, statesOf } from './double-state.js'

export function byOrder(a: Call, b: Call): number {
  return a.order - b.order
}

function isOverlapped(scope: Scope): boolean {
  return scope.overlapped
}

/** All calls that the running test can see, oldest first. It may be a state's own list, which only ever grows. */
export function logOf(double: Double): readonly Call[] {
  const retired = retiredStateOf(double)
  const states = retired ? [retired, ...statesOf(double)] : statesOf(double)
  const calls =
    states.length === 1
      ? (states[0] as DoubleState).calls
      : states.flatMap((state) => state.calls).sort(byOrder)
  if (!runState.scopes.some(isOverlapped)) return calls
  const asking = currentTest(double)
  return calls.filter((call) => !isPast(call.test, asking))
}

/** The calls of one member, or of all, as they are now. */
export function callsOf(double: Double, member?: MemberName): Call[] {
  return logOf(double).filter((call) => member === undefined || call.member === member)
}
