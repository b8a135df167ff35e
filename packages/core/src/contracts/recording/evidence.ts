// Which calls and fields of real objects are evidence, and for which subjects.
import { shared } from '../../base/shared-state.js'
import type { Call } from '../../calls/call.js'
import { isOpen } from '../../lifecycle/current.js'
import type { Real } from '../../real/real-record.js'
import { isFakeValue } from '../../values/fake-mark.js'
import { chainOf, isObject, kindOf, nameOfPrototype } from '../../values/kinds.js'
import type { MemberName } from '../../values/member-names.js'
import type { Witness } from '../declaring/contract-listener.js'
import { isDoubled } from '../declaring/doubled.js'
import { classBehind, type Subject } from '../declaring/subjects.js'

/** Files that share their modules share what those witnessed. */
const witnesses = shared('witnesses', () => new WeakMap<Real, Witness[]>())

function isActive({ scope }: Witness): boolean {
  return !scope || isOpen(scope)
}

export function addWitness(real: Real, witness: Witness): void {
  witnesses.set(real, [...(witnesses.get(real) ?? []).filter(isActive), witness])
}

/** A prototype's witness speaks for the instance that was called, which may be of a subclass. */
function narrowedTo(self: unknown, witness: Witness): Witness {
  const { object, subjectsOf } = witness
  if (!nameOfPrototype(object) || !isObject(self) || !chainOf(self).includes(object)) return witness
  const implementation = classBehind(self)?.name
  const ofInstance = (member: MemberName): Subject[] =>
    subjectsOf(member).map((subject) => ({ ...subject, implementation }))
  return { ...witness, object: self, subjectsOf: ofInstance }
}

/** None where something other than the real member may answer. */
export function witnessesOf({ double, member, self }: Call): Witness[] {
  const real = double as Real
  const active = (witnesses.get(real) ?? []).filter(
    (witness) => isActive(witness) && (!witness.isThroughPrototype || witness.object === self),
  )
  if (active.length === 0 || isFakeValue(self) || isDoubled(real.object, member, real)) return []
  return active.map((witness) => narrowedTo(self, witness))
}

/** Not a plain object, whose keys may be data. */
export function isTellingValue(value: unknown): boolean {
  return typeof value !== 'function' && !(isObject(value) && kindOf(value) === 'plain')
}

/** Reads of plain fields can't be watched without changing the object, so what they hold is noted instead. */
export function fieldsOf(object: object): [key: string, descriptor: PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(object)).filter(
    ([key, descriptor]) =>
      descriptor.enumerable &&
      'value' in descriptor &&
      isTellingValue(descriptor.value) &&
      !isDoubled(object, `get ${key}`),
  )
}
