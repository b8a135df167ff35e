// What each name is on a fake right now.
import { parseMember } from '../calls/names.js'
import { answeringLayersOf } from '../lifecycle/layers.js'
import type { Assignment, Fake, MemberName, Method } from '../state/model.js'
import { doubleOf, world } from '../state/world.js'
import { isStubbed, stubbedMembers } from '../stubs/table.js'
import { isClass } from '../values/kinds.js'
import { isOrdinaryMethod } from './ordinary.js'
import {
  dependsOnReader,
  isForPrinting,
  isImplicit,
  isInherent,
  isJasmineProbe,
  isProbed,
} from './protocols.js'
import { declaredMember, isOfErrors } from './shape.js'

/** `inherent` is what every object or function has, and what printers call. It is not recorded. */
type Slot = 'method' | 'property' | 'inherent' | 'absent'

/** A class, a class stand-in and a member of a deep fake are functions too, but they are given as values. */
export function isMethod(descriptor: PropertyDescriptor): boolean {
  const value: unknown = descriptor.value
  if (typeof value !== 'function') return false
  const double = doubleOf(value)
  return double?.kind === 'fake' ? !double.deep && !double.blueprint : !isClass(value)
}

export function assignmentOf(fake: Fake, key: MemberName): Assignment | undefined {
  if (!fake.hasProperties) return undefined
  return answeringLayersOf(fake)
    .findLast((layer) => layer.assigned?.has(key))
    ?.assigned?.get(key)
}

/** What the name is before any stub or assignment. */
function initialSlot(fake: Fake, key: MemberName): Slot {
  const given = fake.given?.get(key)
  if (given) return isMethod(given) ? 'method' : 'property'
  if (isForPrinting(key)) return 'inherent'
  // The runners print any error by these two.
  if ((key === 'name' || key === 'message') && isOfErrors(fake.blueprint)) return 'inherent'
  if (isImplicit(key) || isJasmineProbe(fake.parent?.member, key)) return 'absent'
  const declared = fake.blueprint && declaredMember(fake.blueprint, key)
  if (declared) return isMethod(declared) ? 'method' : 'property'
  if (isInherent(key, fake.callable)) return 'inherent'
  if (fake.blueprint || (fake.callable && !fake.deep)) return 'absent'
  // Finding out who reads a name takes a stack, which a stubbed one is spared.
  if (dependsOnReader(key) && isStubbed(fake, key)) return 'method'
  return isProbed(key) || world.settings.absent.has(key) ? 'absent' : 'method'
}

/** Whether a read still gives this method, as an earlier one found. */
export function isSettled(fake: Fake, method: Method | undefined): boolean {
  return !fake.hasProperties && method?.settledUnder === world.settings.absent
}

/** Whether the name is a method with no stub, and stays one until the fake gets a property. */
export function isLastingMethod(fake: Fake, key: MemberName): boolean {
  if (isOrdinaryMethod(fake, key) || isSettled(fake, fake.methods?.get(key))) return true
  return !fake.hasProperties && !dependsOnReader(key) && initialSlot(fake, key) === 'method'
}

export function slotOf(fake: Fake, key: MemberName): Slot {
  if (isLastingMethod(fake, key)) return 'method'
  if (fake.hasProperties && typeof key === 'string' && isStubbed(fake, `get ${key}`)) return 'property'
  const assignment = assignmentOf(fake, key)
  if (assignment && assignment !== 'deleted') return 'property'
  const slot = assignment === 'deleted' ? 'absent' : initialSlot(fake, key)
  return (slot === 'absent' || slot === 'inherent') && isStubbed(fake, key) ? 'method' : slot
}

/** The names that were given, stubbed or assigned: what a spread copies. */
export function knownKeys(fake: Fake): MemberName[] {
  const stubbed = stubbedMembers(fake)
    .map(parseMember)
    .filter(({ access }) => access === 'method' || access === 'get')
  const assigned = answeringLayersOf(fake).flatMap((layer) => [...(layer.assigned?.keys() ?? [])])
  const keys = new Set([...(fake.given?.keys() ?? []), ...stubbed.map(({ key }) => key), ...assigned])
  return [...keys].filter((key) => slotOf(fake, key) !== 'absent')
}
