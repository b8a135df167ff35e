// Finds the text of a value type, such as a Decimal or an ObjectId, whose fields would mean nothing to a reader.
import { Reflect } from '../base/built-ins.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { platformTypeOf } from '../quirks/platform.js'
import { findDescriptor, prototypeOf } from '../reflection/reflection.js'
import { kindOfReal } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'

/** Whether the instance is of one of the bson library's types, which MongoDB's driver uses. */
export function isBson(instance: object): boolean {
  return '_bsontype' in instance
}

function inheritedMethodOf(instance: object, name: string): (() => unknown) | undefined {
  const method: unknown = findDescriptor(prototypeOf(instance) ?? {}, name)?.value
  return typeof method === 'function' && !isForeignMock(method)
    ? (Reflect.get(instance, name) as () => unknown)
    : undefined
}

/** Gives the text of a value type: an instance whose `toJSON` gives a string, or one of bson's. It never throws. */
export function textOfValue(value: unknown): string | undefined {
  try {
    if (kindOfReal(value) !== 'instance') return undefined
    const instance = value as object
    const isText = platformTypeOf(instance) === 'text' || isBson(instance)
    const text = inMode('looking', () =>
      inheritedMethodOf(instance, isText ? 'toString' : 'toJSON')?.call(instance),
    )
    return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined
  } catch {
    return undefined
  }
}
