// One own property of an object, as a descriptor. Undefined stands for no property.
import type { MemberName } from './member-names.js'

export type Property = PropertyDescriptor | undefined

export function readProperty(owner: object, key: MemberName): Property {
  return Object.getOwnPropertyDescriptor(owner, key)
}

export function writeProperty(owner: object, key: MemberName, property: Property): boolean {
  return property ? Reflect.defineProperty(owner, key, property) : Reflect.deleteProperty(owner, key)
}

/** Setters can't be compared: Jest's global wraps them. A patch that takes a property away holds `undefined`. */
export function holdsSame(one: Property, other: Property): boolean {
  return Object.is(one?.value, other?.value) && one?.get === other?.get
}
