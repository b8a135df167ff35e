// Builds copies from the parts that parts.ts has read. It doesn't touch the originals.
import { Array, Date, Map, Object, Set } from '../base/built-ins.js'
import { clonePlatformValue } from '../quirks/platform.js'
import { cloneBytes } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import type { Parts } from '../state/copy-types.js'
import { look } from '../state/mode.js'
import { GETTER } from './parts.js'

function contentsAmong({ keys, readers }: Parts, values: readonly unknown[]): unknown[] {
  return values.slice(keys.length + readers.length)
}

/** Makes an object of the right built-in class, which `fillCopy` completes once its children have copies too. */
export function startCopy(parts: Parts): object {
  const { original, kind, values, bytes } = parts
  if (bytes) return cloneBytes(original, bytes)
  switch (kind) {
    case 'plain':
      return parts.prototype === null ? (Object.create(null) as object) : {}
    case 'fake':
      return {}
    case 'array':
      return new Array<unknown>(values.at(-1) as number)
    case 'map':
      return new Map()
    case 'set':
      return new Set()
    case 'date':
      return new Date(values.at(-1) as number)
    default:
      return clonePlatformValue(original, contentsAmong(parts, values)) ?? {}
  }
}

/** Gives the copy its fields, its contents and its class. `values` are those of `parts`, with copies for the objects. */
export function fillCopy(copy: object, parts: Parts, values: readonly unknown[]): void {
  const { original, kind, keys, hiddenKeys } = parts
  if (kind === 'map' || kind === 'set') {
    const contents = contentsAmong(parts, values)
    if (copy instanceof Set) for (const item of contents) copy.add(item)
    // The contents of a map are all its keys, and then all its values.
    const size = contents.length / 2
    if (copy instanceof Map) for (let at = 0; at < size; at++) copy.set(contents[at], contents[size + at])
  }
  let hidden = 0
  keys.forEach((key, index) => {
    const value = values[index]
    const enumerable = hiddenKeys[hidden] !== key
    if (!enumerable) hidden++
    if (value === GETTER)
      Object.defineProperty(copy, key, { enumerable, configurable: true, get: lookAt(original, key) })
    // An assignment is faster, but would meet an inherited accessor, such as `__proto__` or the `size` of a `Map`.
    else if (enumerable && !(key in copy)) (copy as Record<PropertyKey, unknown>)[key] = value
    else Object.defineProperty(copy, key, { enumerable, configurable: true, writable: true, value })
  })
  // The class comes last, so that filling meets none of its setters. No member of a faked class may run on a copy.
  if (kind === 'date' || kind === 'typed array' || (parts.isInstance && kind !== 'fake'))
    Object.setPrototypeOf(copy, parts.prototype)
}

/** This is a function of its own so that the getter keeps nothing else alive. */
function lookAt(original: object, key: PropertyKey): () => unknown {
  return () => look(original, key)
}

/** The values of `parts`, with each object that has a copy replaced by that copy. */
export function copiedValuesOf(
  parts: Parts,
  copyOf: (value: object) => object | undefined,
): readonly unknown[] {
  if (parts.children.length === 0) return parts.values
  return parts.values.map((value) => (isObject(value) && copyOf(value)) || value)
}
