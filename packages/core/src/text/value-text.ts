// Values whose fields mean nothing to a reader, such as a Decimal's digits or an ObjectId's bytes.
import { isForeignMock } from '../quirks/foreign-mock.js'
import { platformTypeOf } from '../quirks/platform.js'
import { findDescriptor, prototypeOf } from '../reflection/reflection.js'
import { kindOfReal } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'

export function isBson(instance: object): boolean {
  return '_bsontype' in instance
}

function methodOf(instance: object, name: string): (() => unknown) | undefined {
  const method: unknown = findDescriptor(prototypeOf(instance) ?? {}, name)?.value
  return typeof method === 'function' && !isForeignMock(method)
    ? (Reflect.get(instance, name) as () => unknown)
    : undefined
}

/** The text that such a value goes by. A class says that it has one by giving it as its JSON. Never throws. */
export function textOfValue(value: unknown): string | undefined {
  try {
    if (kindOfReal(value) !== 'instance') return undefined
    const instance = value as object
    const isText = platformTypeOf(instance) === 'text' || isBson(instance)
    const text = inMode('looking', () => methodOf(instance, isText ? 'toString' : 'toJSON')?.call(instance))
    return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined
  } catch {
    return undefined
  }
}
