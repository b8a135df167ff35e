// Which calls and fields of real objects are evidence, and for which subjects.
import { Object, WeakMap } from '../../base/built-ins.js'
import { isOpen } from '../../lifecycle/current.js'
import { kindOf } from '../../reflection/kinds.js'
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import { isObject, nameOfPrototype, prototypeChainOf } from '../../reflection/reflection.js'
import type { Call, Real } from '../../state/call-types.js'
import { isFakeValue } from '../../state/fake-mark.js'
import type { Witness } from '../declaring/contract-listener.js'
import { isDoubled } from '../declaring/doubled.js'
import { classBehind, type Subject } from '../declaring/subjects.js'

/** The witnesses of each watched object. Test files that share their modules also share these. */
const witnesses = new WeakMap<Real, Witness[]>()

/** A witness ends with its test, although its watch stays on until the last of the overlapping tests has ended. */
function isActive({ test, scope }: Witness): boolean {
  return test?.endedAt === undefined && (!scope || isOpen(scope))
}

export function addWitness(real: Real, witness: Witness): void {
  witnesses.set(real, [...(witnesses.get(real) ?? []).filter(isActive), witness])
}

/** Turns the witness of a prototype into one of the instance that was called, which may be of a subclass. */
function narrowToInstance({ self, member }: Call, witness: Witness): Witness {
  const { object, subjectsOf } = witness
  const chain = nameOfPrototype(object) && isObject(self) ? prototypeChainOf(self) : []
  if (!chain.includes(object)) return witness
  // If the subclass overrides the member, this call came through `super`, and shows only how the base class ends.
  const { key } = parseMember(member)
  const isOverridden = chain.slice(1, chain.indexOf(object)).some((link) => Object.hasOwn(link, key))
  const implementation = classBehind(isOverridden ? object : (self as object))?.name
  const ofInstance = (name: MemberName): Subject[] =>
    subjectsOf(name).map((subject) => ({ ...subject, implementation }))
  return { ...witness, object: self as object, subjectsOf: ofInstance }
}

/** The witnesses for which the call is evidence. There are none if a stub or a mock may answer it. */
export function witnessesOf(call: Call): Witness[] {
  const { double, member, self } = call
  const real = double as Real
  const active = (witnesses.get(real) ?? []).filter(
    (witness) => isActive(witness) && (!witness.isThroughPrototype || witness.object === self),
  )
  if (active.length === 0 || isFakeValue(self) || isDoubled(real.object, member, real)) return []
  return active.map((witness) => narrowToInstance(call, witness))
}

/** Whether a field with this value is evidence. A function is not, nor is a plain object, whose keys may be data. */
export function isEvidenceValue(value: unknown): boolean {
  return typeof value !== 'function' && !(isObject(value) && kindOf(value) === 'plain')
}

/** Reads of plain fields can't be watched without changing the object, so what they hold is noted instead. */
export function evidenceFieldsOf(object: object): [key: string, descriptor: PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(object)).filter(
    ([key, descriptor]) =>
      descriptor.enumerable &&
      'value' in descriptor &&
      isEvidenceValue(descriptor.value) &&
      !isDoubled(object, `get ${key}`),
  )
}
