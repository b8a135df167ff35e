// Sorts objects into kinds. It looks only at prototypes, so it works across realms and runs no getter.
import { chainOf, isRootPrototype, nameOfPrototype, ownValue, prototypeOf } from './reflection.js'

export type Kind =
  | 'plain'
  | 'array'
  | 'map'
  | 'set'
  | 'date'
  | 'regexp'
  | 'error'
  | 'boxed'
  | 'typed array'
  | 'bytes'
  | 'url'
  | 'entries'
  | 'promise'
  | 'instance'

const BY_TAG = new Map<unknown, Kind>([
  ['Map', 'map'],
  ['Set', 'set'],
  ['ArrayBuffer', 'bytes'],
  ['SharedArrayBuffer', 'bytes'],
  ['DataView', 'bytes'],
  ['URL', 'url'],
  ['URLSearchParams', 'entries'],
  ['Headers', 'entries'],
  ['Promise', 'promise'],
])

/** The built-in classes that have no `Symbol.toStringTag`, each with a member of its prototype. */
const BY_NAME = new Map<unknown, readonly [Kind, string]>([
  ['Date', ['date', 'getTimezoneOffset']],
  ['RegExp', ['regexp', 'exec']],
  ['Error', ['error', 'message']],
  ['Number', ['boxed', 'toPrecision']],
  ['String', ['boxed', 'charCodeAt']],
  ['Boolean', ['boxed', 'valueOf']],
])

const kindsOfPrototypes = new WeakMap<object, Kind>()

function kindOfPrototype(prototype: object): Kind {
  if (isRootPrototype(prototype)) return 'plain'
  for (const link of chainOf(prototype)) {
    const tagged = BY_TAG.get(ownValue(link, Symbol.toStringTag))
    if (tagged) return tagged
    const named = BY_NAME.get(nameOfPrototype(link))
    if (named && Object.hasOwn(link, named[1])) return named[0]
  }
  // `querystring.parse` and others make dictionaries on an empty prototype.
  return prototypeOf(prototype) === null && Reflect.ownKeys(prototype).length === 0 ? 'plain' : 'instance'
}

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array'
  const prototype = prototypeOf(value)
  let kind = prototype ? kindsOfPrototypes.get(prototype) : 'plain'
  if (!kind) kindsOfPrototypes.set(prototype as object, (kind = kindOfPrototype(prototype as object)))
  // A plain object with a tag of its own is a namespace, such as `Math` or a module.
  if (kind === 'plain') return Object.hasOwn(value, Symbol.toStringTag) ? 'instance' : kind
  return kind === 'instance' && ArrayBuffer.isView(value) ? 'typed array' : kind
}

/** Whether an array, `Map` or `Set` is of the built-in class itself and not of a subclass. */
export function isOfBuiltInClass(value: object): boolean {
  const prototype = prototypeOf(value)
  const parent = prototype && prototypeOf(prototype)
  return parent !== null && prototypeOf(parent) === null
}

/** Gives a view of the bytes of an `ArrayBuffer`, a `DataView` or a typed array. */
export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer)
}
