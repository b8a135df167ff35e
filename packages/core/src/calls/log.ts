// The call log: the record of one call, and reading the records of a double.
import { currentTest, isPast } from '../lifecycle/current.js'
import type { MemberName } from '../reflection/member-names.js'
import { takeSnapshot } from '../snapshots/snapshot.js'
import type { Answer, Call, Double, Outcome, Snapshot, Stub } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import type { Scope, Test } from '../state/test-types.js'
import { retiredStateOf, statesOf } from './double-state.js'

export class CallRecord implements Call {
  readonly double: Double
  readonly member: MemberName
  readonly self: unknown
  readonly order: number
  readonly test: Test | undefined
  readonly snapshot: Snapshot
  outcome: Outcome = { kind: 'running' }
  stub: Stub | undefined = undefined
  answer: Answer | undefined = undefined
  verifiedIn: Scope | 'outside' | undefined = undefined

  constructor(
    double: Double,
    member: MemberName,
    self: unknown,
    order: number,
    test: Test | undefined,
    args: readonly unknown[],
  ) {
    this.double = double
    this.member = member
    this.self = self
    this.order = order
    this.test = test
    this.snapshot = takeSnapshot(args, test ?? double)
  }

  returned(value: unknown): void {
    this.outcome = { kind: 'returned', value }
  }

  threw(error: unknown): void {
    this.outcome = { kind: 'threw', error }
  }
}

export function byOrder(a: Call, b: Call): number {
  return a.order - b.order
}

/** The calls that the running test can see, oldest first: those of one member, or of all. */
export function callsOf(double: Double, member?: MemberName): Call[] {
  const retired = retiredStateOf(double)
  const states = retired ? [retired, ...statesOf(double)] : statesOf(double)
  const calls = states.flatMap((state) =>
    state.calls.filter((call) => member === undefined || call.member === member),
  )
  if (states.length > 1) calls.sort(byOrder)
  if (!runState.scopes.some((scope) => scope.overlapped)) return calls
  // Overlapping tests share a scope, which still holds the calls of those that ended before this one began.
  const asking = currentTest(double)
  return calls.filter((call) => !isPast(call.test, asking))
}
