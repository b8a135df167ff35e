// Tells the exports that `fakeModule.nested` keeps, because no code can be reached through them, from those it fakes.
import { Object, Reflect, Set } from '../base/built-ins.js'
import { fakeOf } from '../fakes/fake-record.js'
import { isProxy } from '../quirks/proxies.js'
import { isOfBuiltInClass, kindOf } from '../reflection/kinds.js'
import { declaredKeys, isClass, isErrorClass, isObjectLike, prototypeOf } from '../reflection/reflection.js'

const CONTAINER_KINDS = ['array', 'map', 'set', 'promise'] as const

/** The kind of a built-in container. An instance of a subclass has methods of its own, and counts as an instance. */
export function containerKindOf(value: object): (typeof CONTAINER_KINDS)[number] | undefined {
  if (isProxy(value) || !isOfBuiltInClass(value)) return undefined
  const kind = kindOf(value)
  return CONTAINER_KINDS.find((each) => each === kind)
}

/** `isErrorClass` reads `prototype`, which would run a trap of a proxy that is no class. */
export function isRealErrorClass(value: Function): boolean {
  return isClass(value) && isErrorClass(value)
}

/** The values that the object holds. Undefined if it has code of its own: a method, a getter or a proxy's traps. */
function contentsOf(value: object): Iterable<unknown> | undefined {
  if (typeof value === 'function') return isRealErrorClass(value) ? [] : undefined
  if (isProxy(value)) return undefined
  const container = containerKindOf(value)
  if (container) return container === 'promise' ? undefined : (value as unknown[]).values()
  const kind = kindOf(value)
  if (CONTAINER_KINDS.some((each) => each === kind)) return undefined
  // Dates, patterns, errors, buffers and their like are values.
  if (kind !== 'plain' && kind !== 'instance') return []
  const prototype = prototypeOf(value)
  if (kind === 'instance' && prototype && prototypeOf(prototype) && declaredKeys(prototype).length > 0)
    return undefined
  const descriptors = Reflect.ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key))
  return descriptors.some((each) => each?.get) ? undefined : descriptors.map((each): unknown => each?.value)
}

export function isPlainData(root: object): boolean {
  const found = new Set([root])
  for (const each of found) {
    const contents = contentsOf(each)
    if (!contents) return false
    for (const value of contents) if (isObjectLike(value) && !fakeOf(value)) found.add(value)
  }
  return true
}
