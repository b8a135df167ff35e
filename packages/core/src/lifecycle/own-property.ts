// Reads, writes and compares the own properties that patches save and restore, on proxies too.
import { Object, Reflect } from '../base/built-ins.js'
import { observableTargetOf } from '../quirks/mobx.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Property } from '../state/patch-types.js'

/** The own property. A Prisma client's descriptors have no value, so a missing value is taken from a read. */
export function readProperty(owner: object, key: MemberName): Property {
  const property = Object.getOwnPropertyDescriptor(owner, key)
  const lacksValue = property !== undefined && 'value' in property && property.value === undefined
  return lacksValue ? { ...property, value: Reflect.get(owner, key) as unknown } : property
}

/**
 * Assigns data that is about to be defined. Vue's `reactive` hears only of assignments, so a `computed` would
 * otherwise keep the old value. On an ordinary object, this changes nothing that the definition doesn't.
 */
function announceValue(owner: object, key: MemberName, value: unknown): void {
  const current = readProperty(owner, key)
  // A method is no state, and assigning one would make Vue's `readonly` print a warning.
  if (!current?.writable || typeof value === 'function') return
  try {
    // If the property holds a `ref`, as a Pinia store's state does, Vue would assign to the ref. We unwrap it first.
    const shown: unknown = Reflect.get(owner, key)
    if (!Object.is(shown, current.value)) Reflect.defineProperty(owner, key, { ...current, value: shown })
    Reflect.set(owner, key, value)
  } catch {
    // A proxy that forbids assignment may still take the definition.
  }
}

/** Defines or deletes the property, and tells whether the object allowed it. */
export function writeProperty(owner: object, key: MemberName, property: Property): boolean {
  const target = observableTargetOf(owner, key) ?? owner
  if (property && 'value' in property) announceValue(target, key, property.value)
  try {
    return property ? Reflect.defineProperty(target, key, property) : Reflect.deleteProperty(target, key)
  } catch {
    // `process.env` refuses an accessor by throwing.
    return false
  }
}

/**
 * Whether two properties have the same value or the same getter. A missing property equals one that holds `undefined`.
 * Setters are ignored, because Jest's global object wraps each setter that is defined on it.
 */
export function isSameProperty(one: Property, other: Property): boolean {
  return Object.is(one?.value, other?.value) && one?.get === other?.get
}
