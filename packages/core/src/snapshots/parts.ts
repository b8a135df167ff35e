// Reads what one object holds, one level deep. A snapshot touches the user's values only here, and by one rule:
//
// Recording asks an object for its keys, its descriptors and its prototype, and for nothing else. It runs no getter,
// method or iterator of the user's, except the readers of private data that hidden-state.ts allows.
import { apply, Array, Date, Map, Object, Set, timeOf } from '../base/built-ins.js'
import { isMatcher } from '../quirks/asymmetric-matchers.js'
import { isMarkedMock } from '../quirks/foreign-mock.js'
import {
  contentsOfPlatformValue,
  dataKeysOf,
  headersGetterOf,
  isDomNode,
  isStream,
  isWindow,
  platformTypeOf,
} from '../quirks/platform.js'
import { isSharedByElementCopies } from '../quirks/react.js'
import { bytesOf, isOfBuiltInClass, kindOf, type Kind } from '../reflection/kinds.js'
import { enumerableKeys, isObject, isRootPrototype, ownValue, prototypeOf } from '../reflection/reflection.js'
import type { FieldReader, Parts } from '../state/copy-types.js'
import { isFakeValue, isPartialFake } from '../state/fake-mark.js'
import { runState } from '../state/run-state.js'
import { safeReadersOf } from './hidden-state.js'

/** Takes the place of a getter's value among an object's parts. */
export const GETTER: unique symbol = Symbol.for('truefake.getter')

/** An argument with more values than this is not copied. Each field, item and entry is a value. */
const MAX_VALUES = 500_000

/** The items of a longer array are not read at all. */
const MAX_ITEMS = 20_000_000

const NONE: readonly never[] = []
const { getOwnPropertyDescriptor, getOwnPropertyNames, getOwnPropertySymbols, hasOwn } = Object

/** Whether the value is plain data, as opposed to an instance, which has an identity. */
function isPlainData(value: object, kind: Kind): boolean {
  if (kind === 'array' || kind === 'map' || kind === 'set') return isOfBuiltInClass(value)
  // Fake timers replace `Date` with a subclass, which adds no state.
  if (kind === 'date') return isOfBuiltInClass(value) || prototypeOf(value) === Date.prototype
  return kind === 'plain' || kind === 'typed array'
}

/** Whether an instance is left uncopied, because it can't change, hides all its state, or leads to a whole document. */
function isKeptByReference(value: object, kind: Kind): boolean {
  if (kind === 'regexp' || kind === 'boxed' || kind === 'promise') return true
  if (kind !== 'instance') return false
  const prototype = prototypeOf(value) ?? Object.prototype
  const isNamespace = hasOwn(value, Symbol.toStringTag) && isRootPrototype(prototype)
  if (isNamespace || isDomNode(value) || isMatcher(value) || isWindow(value)) return true
  const type = platformTypeOf(value)
  if (type) return type !== 'FormData' && type !== 'Request' && type !== 'Response'
  return hasOwn(prototype, Symbol.toStringTag) && Object.keys(value).length === 0
}

/** The own keys that a copy has. */
export function copiedKeysOf(value: object, kind: Parts['kind']): readonly (string | symbol)[] {
  if (kind === 'fake') return enumerableKeys(value)
  if (kind === 'typed array') return NONE
  // The platform keeps its own state under symbols.
  if (kind !== 'plain' && platformTypeOf(value)) return Object.keys(value)
  // V8 answers these two calls several times faster than one of `Reflect.ownKeys`.
  const names = getOwnPropertyNames(value)
  const symbols = getOwnPropertySymbols(value)
  // An array's length is among its contents. To read an error's stack would format it.
  const skipped =
    kind === 'array' ? names.lastIndexOf('length') : kind === 'error' ? names.indexOf('stack') : -1
  if (skipped >= 0) names.splice(skipped, 1)
  return symbols.length > 0 ? [...names, ...symbols] : names
}

/** What a built-in keeps outside its fields. It is read with the built-in's own methods, and never a subclass's. */
function contentsOf(value: object, kind: Kind): readonly unknown[] {
  switch (kind) {
    case 'map':
      return [...Map.prototype.keys.call(value), ...Map.prototype.values.call(value)]
    case 'set':
      return [...Set.prototype.values.call(value)]
    case 'array':
      return [ownValue(value, 'length')]
    case 'date':
      return [timeOf(value)]
    default:
      return contentsOfPlatformValue(value)
  }
}

function readersOf(instance: object): readonly FieldReader[] {
  const member = headersGetterOf(instance)
  return member ? [{ key: 'headers', isMethod: false, member }] : safeReadersOf(instance)
}

/** Reads an array that is too long to copy by its indexes, since a list of its keys would take far more memory. */
function readLongArray(array: object, length: number): Parts {
  const values: unknown[] = []
  if (length <= MAX_ITEMS) for (let index = 0; index < length; index++) values.push(ownValue(array, index))
  return {
    original: array,
    kind: 'array',
    isInstance: false,
    prototype: null,
    keys: NONE,
    hiddenKeys: NONE,
    readers: NONE,
    values,
    children: values.filter(isObject),
    bytes: undefined,
    size: length <= MAX_ITEMS ? length : Infinity,
    copy: undefined,
    readAt: runState.clock,
  }
}

function read(original: object, kind: Parts['kind'], isInstance: boolean): Parts {
  const isRealInstance = isInstance && kind !== 'fake'
  const readers = isRealInstance ? readersOf(original) : NONE
  // The readers run first, because Node adds a field to a request when its headers are first read.
  const readings = isRealInstance ? readers.map(({ member }): unknown => apply(member, original, [])) : NONE
  const keys = copiedKeysOf(original, kind)
  const dataKeys: readonly PropertyKey[] | undefined =
    isRealInstance && isStream(original) ? dataKeysOf(original) : undefined
  const values = new Array<unknown>(keys.length)
  let children: object[] | undefined
  let hiddenKeys: (string | symbol)[] | undefined
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string | symbol
    const descriptor = getOwnPropertyDescriptor(original, key) ?? {}
    const value: unknown = descriptor.get ? GETTER : descriptor.value
    values[index] = value
    if (!descriptor.enumerable) (hiddenKeys ??= []).push(key)
    // A hidden symbol holds a library's bookkeeping. To read that of MobX would subscribe to it.
    const isData = dataKeys ? dataKeys.includes(key) : descriptor.enumerable || typeof key === 'string'
    if (isData && isObject(value) && !isSharedByElementCopies(original, key)) (children ??= []).push(value)
  }
  if (kind !== 'plain' && kind !== 'fake') {
    for (const value of [...readings, ...contentsOf(original, kind)]) {
      values.push(value)
      if (isObject(value)) (children ??= []).push(value)
    }
  }
  return {
    original,
    kind,
    isInstance,
    prototype: prototypeOf(original),
    keys,
    hiddenKeys: hiddenKeys ?? NONE,
    readers,
    values,
    children: children ?? NONE,
    bytes: kind === 'typed array' || kind === 'bytes' ? bytesOf(original) : undefined,
    size: values.length,
    copy: undefined,
    readAt: runState.clock,
  }
}

/** Gives what the object holds now, or `undefined` if it is kept by reference. It never throws. */
export function readParts(value: object, wanted: 'plain data' | 'instances too'): Parts | undefined {
  try {
    if (isFakeValue(value))
      return wanted === 'instances too' && isPartialFake(value) ? read(value, 'fake', true) : undefined
    if (runState.remembered.origins.get(value)?.memory || isMarkedMock(value)) return undefined
    const kind = kindOf(value)
    if (kind === 'array') {
      const length = ownValue(value, 'length') as number
      // An array that is mostly holes may be far longer than the list of its keys.
      if (length > MAX_VALUES && hasOwn(value, length >>> 1)) return readLongArray(value, length)
    }
    if (isPlainData(value, kind)) return read(value, kind, false)
    return wanted === 'plain data' || isKeptByReference(value, kind) ? undefined : read(value, kind, true)
  } catch {
    // The value is a proxy that is revoked or whose traps throw, or it only inherits from a built-in class.
    return undefined
  }
}

/** Whether a plain object still has these parts. For a long list of rows, that is far cheaper than to read new ones. */
export function hasSameFields({ original, prototype, keys, hiddenKeys, values }: Parts): boolean {
  try {
    if (prototypeOf(original) !== prototype || hiddenKeys.length > 0) return false
    const keysNow = copiedKeysOf(original, 'plain')
    if (keysNow.length !== keys.length) return false
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string | symbol
      const descriptor = getOwnPropertyDescriptor(original, key)
      if (key !== keysNow[index] || !descriptor?.enumerable || descriptor.get) return false
      if (!Object.is(descriptor.value, values[index])) return false
    }
    return true
  } catch {
    return false
  }
}

function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let index = 0
  while (index < a.length && a[index] === b[index]) index++
  return index === a.length && index === b.length
}

export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false
  return true
}

/** Whether two objects have the same keys and bytes. Their values are left to the caller. */
export function haveSameOutline(a: Parts, b: Parts): boolean {
  return (
    a.values.length === b.values.length &&
    haveSameItems(a.keys, b.keys) &&
    (a.hiddenKeys === b.hiddenKeys || haveSameItems(a.hiddenKeys, b.hiddenKeys)) &&
    (!a.bytes || !b.bytes || haveSameBytes(a.bytes, b.bytes))
  )
}

/**
 * Reads all that `root` leads to into `found`, and gives the parts that are new there. It goes level by level, so
 * depth costs no stack. Past `MAX_VALUES` it gives `undefined`, and leaves `found` as it was.
 */
export function readGraph(
  root: object,
  found: Map<object, Parts>,
  readOne: (value: object) => Parts | undefined,
): Parts[] | undefined {
  const graph: Parts[] = []
  let size = 0
  const add = (value: object): void => {
    const parts = size > MAX_VALUES || found.has(value) ? undefined : readOne(value)
    if (!parts) return
    found.set(value, parts)
    graph.push(parts)
    size += parts.size
  }
  add(root)
  for (const { children } of graph) for (const child of children) add(child)
  if (size <= MAX_VALUES) return graph
  for (const { original } of graph) found.delete(original)
  return undefined
}
