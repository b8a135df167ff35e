// Zod has no strict mode: `z.coerce.number()` always takes `'5'`. So we judge by a copy of the schema in which nothing
// coerces. Zod 3 and Zod 4 both make a schema from its definition alone, as their own `.describe()` does.
import { Array, Map, Object, Reflect, WeakMap } from '../base/built-ins.js'
import { isObject } from '../reflection/reflection.js'

type ZodDefinition = Readonly<Record<string, unknown>> & { readonly effect?: { readonly type: string } }
type ZodClass = new (definition: object) => object

interface ZodSchema {
  /** Zod 4 keeps its internals here. */
  readonly _zod?: { readonly def: ZodDefinition; readonly constr: ZodClass }
  /** Zod 3 keeps its definition here. */
  readonly _def?: ZodDefinition
}

const copies = new WeakMap<object, unknown>()

function copyShape(shape: unknown): object {
  const fields = shape as Record<PropertyKey, unknown>
  return Object.fromEntries(Reflect.ownKeys(fields).map((key) => [key, withoutCoercion(fields[key])]))
}

/** The parts of a definition that differ in its copy. Shapes and `z.lazy` may be recursive, so they are copied lazily. */
function changedParts(definition: ZodDefinition): PropertyDescriptorMap {
  const parts: PropertyDescriptorMap = {}
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(definition))) {
    const part: unknown = descriptor.value
    const change = (value: unknown): void => {
      if (!Object.is(value, part))
        parts[key] = { value, enumerable: true, configurable: true, writable: true }
    }
    if (key === 'coerce' && part) change(false)
    else if (key === 'getter') change(() => withoutCoercion((part as () => unknown)()))
    else if (key === '_cachedInner') change(undefined)
    else if (key === 'shape' && typeof part === 'function') change(() => copyShape((part as () => unknown)()))
    else if (key === 'shape')
      parts[key] = { get: () => copyShape(definition.shape), enumerable: true, configurable: true }
    // Zod 3 finds the options of a discriminated union in this map.
    else if (key === 'optionsMap') change(new Map(withoutCoercion([...(part as Map<unknown, unknown>)])))
    // What follows a pipe or `z.preprocess` doesn't see the value itself: `z.string().pipe(z.coerce.number())`.
    else if (key !== 'out' && definition.effect?.type !== 'preprocess') change(withoutCoercion(part))
  }
  return parts
}

/** Copies a Zod schema, or a list of them, with coercion turned off. Any other value is given back as it is. */
export function withoutCoercion<T>(value: T): T {
  if (Array.isArray(value)) {
    const items = value.map(withoutCoercion)
    return items.every((item, index) => Object.is(item, value[index])) ? value : (items as T)
  }
  if (!isObject(value)) return value
  const { _zod, _def } = value as ZodSchema
  const definition = _zod?.def ?? _def
  if (!definition) return value
  if (!copies.has(value)) {
    const parts = changedParts(definition)
    const Class = _zod?.constr ?? (value.constructor as ZodClass)
    const changed = Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(definition), ...parts })
    copies.set(value, Object.keys(parts).length > 0 ? new Class(changed) : value)
  }
  return copies.get(value) as T
}
