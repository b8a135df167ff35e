// A runner's mock that answers for a member stays programmable through the fake, and both forget their calls together.
import { apply, inMode } from '../base/mode.js'
import { statesOf } from '../calls/double-state.js'
import { ownValue, type AnyFunction } from '../values/kinds.js'
import { CALL, NEW, type MemberName } from '../values/member-names.js'
import type { Fake } from './fake-record.js'
import { givenKeys, givenMember } from './given.js'
import type { MemberOf } from './mock-api.js'

export const CLEARING: readonly MemberName[] = ['mockClear', 'mockReset', 'mockRestore']

export function isRunnersMock(value: unknown): value is AnyFunction & { mockClear(): unknown } {
  return typeof value === 'function' && ownValue(value, '_isMockFunction') === true
}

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

function givenMocks(fake: Fake, member?: MemberName): { mockClear(): unknown }[] {
  const keys = member === undefined ? givenKeys(fake) : [member]
  const bodies = keys.map((key): unknown => givenMember(fake, key)?.value)
  return (member === undefined || member === CALL ? [...bodies, fake.body] : bodies).filter(isRunnersMock)
}

/** Makes the mocks that answer for a member, or for any, forget their calls. */
export function clearGivenMocks(fake: Fake, member?: MemberName): void {
  for (const mock of givenMocks(fake, member)) mock.mockClear()
}
