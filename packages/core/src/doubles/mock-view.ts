// A read-only view of a member's calls, in the form that the runners' own mock matchers read:
// `expect(mailer.send).toHaveBeenCalledWith('ann')`.
import { callsOf } from '../calls/log.js'
import { CALL } from '../calls/names.js'
import { enter } from '../errors/site.js'
import { requireHooksIfShared } from '../lifecycle/files.js'
import type { Call, Double, Fake, MemberName } from '../state/model.js'
import { handOut } from '../values/snapshot.js'
import { printMember } from '../values/words.js'
import { ownerOfMember } from './members.js'
import { knownKeys } from './slots.js'

function resultOf({ outcome }: Call): { type: string; value: unknown } {
  if (outcome.kind === 'running') return { type: 'incomplete', value: undefined }
  return outcome.kind === 'returned'
    ? { type: 'return', value: outcome.value }
    : { type: 'throw', value: outcome.error }
}

function stateOf(double: Double, member: MemberName): object {
  requireHooksIfShared(double)
  const made = callsOf(double, member)
  const calls = made.map(({ snapshot }) => handOut(snapshot, snapshot.args))
  return {
    calls,
    lastCall: calls.at(-1),
    results: made.map(resultOf),
    contexts: made.map(({ self }) => self),
    invocationCallOrder: made.map(({ order }) => order),
  }
}

export const KEYS = ['_isMockFunction', 'mock', 'getMockName']

export function readMockView(double: Double, member: MemberName, key: MemberName): unknown {
  if (key === 'mock') return enter(readMockView, () => stateOf(double, member))
  return (
    key === '_isMockFunction' ||
    (() => (member === '()' ? double.name : `${double.name}.${printMember(member)}`))
  )
}

/** The view of a function fake, or of a deep fake's member. Undefined where the name is no part of it. */
export function mockViewOf(fake: Fake, key: MemberName): unknown {
  if (fake.blueprint || !KEYS.includes(key as string) || knownKeys(fake).includes(key)) return undefined
  const { double, member } = ownerOfMember(fake, CALL)
  return readMockView(double, member, key)
}
