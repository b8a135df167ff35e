// A nested or deep fake, and the fakes that were reached through it.
import { byOrder, callsOf } from '../calls/log.js'
import type { Call, Double } from '../state/call-types.js'
import { asFake, fakeOf } from './fake-record.js'

/** The double, and for a nested or deep fake all that were reached through it. */
export function familyOf(double: Double): Double[] {
  const family = new Set([double])
  for (const each of family) {
    const member = asFake(each)
    if (!member?.nested) continue
    const methods = Array.from(member.methods?.values() ?? [], ({ value }) => value)
    for (const value of [...methods, ...(member.results?.values() ?? [])]) {
      const child = fakeOf(value)
      if (child) family.add(child)
    }
  }
  return [...family]
}

/** A nested fake's member is called through its parent, so that is where its own calls are. */
export function ownCallsOf(double: Double): Call[] {
  const parent = asFake(double)?.parent
  return parent ? [...callsOf(parent.fake, parent.member), ...callsOf(double)].sort(byOrder) : callsOf(double)
}

export function familyCallsOf(double: Double): Call[] {
  return familyOf(double)
    .flatMap((member) => (member === double ? ownCallsOf(member) : callsOf(member)))
    .sort(byOrder)
}
