// A runner's mock that answers for a member stays programmable through the fake, and both forget their calls together.
import { apply } from '../base/built-ins.js'
import { statesOf } from '../calls/double-state.js'
import type { Fake } from '../fakes/fake-record.js'
import { givenKeys, givenMember } from '../fakes/given.js'
import { isRunnersMock, type RunnersMock } from '../quirks/foreign-mock.js'
import { CLEARING } from '../quirks/protocols.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { MemberOf } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'

/** A member of the mock that answers for `owner`. */
export function memberOfMock(mock: AnyFunction, { double, member }: MemberOf, key: MemberName): unknown {
  const value: unknown = Reflect.get(mock, key)
  if (typeof value !== 'function' || !CLEARING.includes(key)) return value
  const cleared = member === CALL ? [CALL, NEW] : [member]
  return (): unknown => {
    inMode('internal', () => {
      for (const state of statesOf(double))
        state.calls = state.calls.filter((call) => !cleared.includes(call.member))
    })
    return apply(value, mock, [])
  }
}

/** The mocks that answer for the fake, by member. */
function givenMocks(fake: Fake): [MemberName, RunnersMock][] {
  const bodies = givenKeys(fake).map((key): [MemberName, unknown] => [key, givenMember(fake, key)?.value])
  bodies.push([CALL, fake.body])
  return bodies.filter((entry): entry is [MemberName, RunnersMock] => isRunnersMock(entry[1]))
}

/** Makes the mocks that answer for a member, or for any, forget their calls. */
export function clearGivenMocks(fake: Fake, member?: MemberName): void {
  for (const [key, mock] of givenMocks(fake)) {
    if (member !== undefined && key !== member) continue
    mock.mockClear()
    runState.mocksClearedAt.set(mock, runState.clock)
  }
}

/**
 * A given mock hears of every call, so one that has fewer than the fake was cleared behind its back, as by
 * `vi.clearAllMocks()`. The fake then forgets the same calls. Those from outside the test stay: the runner may clear
 * its mocks before each test.
 */
export function followGivenMocks(fake: Fake): void {
  if (fake.parent) followGivenMocks(fake.parent.fake)
  if (!fake.given && !fake.body && !fake.forwardsTo) return
  for (const [member, body] of givenMocks(fake)) {
    if (member !== CALL && fake.methods?.get(member)?.body !== body) continue
    const since = runState.mocksClearedAt.get(body) ?? 0
    for (const state of statesOf(fake).filter((each) => each !== fake.base)) {
      const own = state.calls.filter(
        (call) => call.member === member && call.order > since && call.outcome.kind !== 'running',
      )
      const cleared = new Set(own.slice(0, Math.max(0, own.length - body.mock.calls.length)))
      if (cleared.size > 0) state.calls = state.calls.filter((call) => !cleared.has(call))
    }
  }
}
