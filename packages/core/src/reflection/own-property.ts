// Reads, writes and compares the own properties that patches save and restore.
import type { MemberName } from './member-names.js'

/** The descriptor of an own property, or `undefined` if the object has no such property. */
export type Property = PropertyDescriptor | undefined

export function readProperty(owner: object, key: MemberName): Property {
  return Object.getOwnPropertyDescriptor(owner, key)
}

/** Defines or deletes the property, and tells whether the object allowed it. */
export function writeProperty(owner: object, key: MemberName, property: Property): boolean {
  return property ? Reflect.defineProperty(owner, key, property) : Reflect.deleteProperty(owner, key)
}

/**
 * Whether two properties have the same value or the same getter. A missing property equals one that holds `undefined`.
 * Setters are ignored, because Jest's global object wraps each setter that is defined on it.
 */
export function holdsSame(one: Property, other: Property): boolean {
  return Object.is(one?.value, other?.value) && one?.get === other?.get
}

/** Has `listener` hear each assignment to a property. The adapters learn some of their runners' events this way. */
export function onWrite(owner: object, key: string, listener: (value: unknown) => void): void {
  let value: unknown = Reflect.get(owner, key)
  Object.defineProperty(owner, key, {
    get: () => value,
    set: (written: unknown) => listener((value = written)),
    enumerable: true,
    configurable: true,
  })
}
