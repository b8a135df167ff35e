// In `fake({ send: vi.fn() })`, both the fake and the given mock record each call. When one of them is cleared, this
// file makes the other forget the same calls.
import { apply, Math, Reflect, Set } from '../base/built-ins.js'
import { statesOf } from '../calls/double-state.js'
import type { Fake } from '../fakes/fake-record.js'
import { givenKeys, givenMember } from '../fakes/given.js'
import { isRunnersMock, type RunnersMock } from '../quirks/foreign-mock.js'
import { CLEARING_METHODS } from '../quirks/protocols.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { MemberOf } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'

/** Reads a member of the mock. `mockClear` and its like also clear the calls of the double that the mock answers for. */
export function memberOfMock(mock: AnyFunction, { double, member }: MemberOf, key: MemberName): unknown {
  const value: unknown = Reflect.get(mock, key)
  if (typeof value !== 'function' || !CLEARING_METHODS.includes(key)) return value
  const cleared = member === CALL ? [CALL, NEW] : [member]
  return (): unknown => {
    inMode('internal', () => {
      for (const state of statesOf(double))
        state.calls = state.calls.filter((call) => !cleared.includes(call.member))
    })
    return apply(value, mock, [])
  }
}

/** The runner's mocks that the fake was given, each with the member that it answers for. */
function givenMocks(fake: Fake): [MemberName, RunnersMock][] {
  const bodies = givenKeys(fake).map((key): [MemberName, unknown] => [key, givenMember(fake, key)?.value])
  bodies.push([CALL, fake.body])
  return bodies.filter((entry): entry is [MemberName, RunnersMock] => isRunnersMock(entry[1]))
}

/** Clears the mock that was given for this member or, with no member, all given mocks. */
export function clearGivenMocks(fake: Fake, member?: MemberName): void {
  for (const [key, mock] of givenMocks(fake)) {
    if (member !== undefined && key !== member) continue
    mock.mockClear()
    runState.mocksClearedAt.set(mock, runState.clock)
  }
}

/**
 * Makes the fake forget the calls that its given mocks have forgotten. A given mock hears of every call, so one with
 * fewer calls than the fake has been cleared, as by `vi.clearAllMocks()`. Calls from outside the test stay, because the
 * `clearMocks` setting clears every mock before each test.
 */
export function followGivenMocks(fake: Fake): void {
  if (fake.parent) followGivenMocks(fake.parent.fake)
  if (!fake.given && !fake.body && !fake.forwardsTo) return
  for (const [member, body] of givenMocks(fake)) {
    if (member !== CALL && fake.methods?.get(member)?.body !== body) continue
    const since = runState.mocksClearedAt.get(body) ?? 0
    for (const state of statesOf(fake).filter((each) => each !== fake.stateOutsideTests)) {
      const own = state.calls.filter(
        (call) => call.member === member && call.order > since && call.outcome.kind !== 'running',
      )
      const cleared = new Set(own.slice(0, Math.max(0, own.length - body.mock.calls.length)))
      if (cleared.size > 0) state.calls = state.calls.filter((call) => !cleared.has(call))
    }
  }
}
