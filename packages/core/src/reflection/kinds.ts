// Sorts objects into kinds. It looks only at prototypes, so it works across realms and runs no getter.
import { Array, ArrayBuffer, Map, Object, Reflect, WeakMap } from '../base/built-ins.js'
import {
  findDescriptor,
  isRootPrototype,
  nameOfBuiltIn,
  ownValue,
  prototypeChainOf,
  prototypeOf,
} from './reflection.js'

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

/** The built-in classes that have no `Symbol.toStringTag`. */
const BY_NAME = new Map<unknown, Kind>([
  ['Date', 'date'],
  ['RegExp', 'regexp'],
  ['Error', 'error'],
  ['Number', 'boxed'],
  ['String', 'boxed'],
  ['Boolean', 'boxed'],
])

const kindsOfPrototypes = new WeakMap<object, Kind>()

function kindOfPrototype(prototype: object): Kind {
  if (isRootPrototype(prototype)) return 'plain'
  for (const link of prototypeChainOf(prototype)) {
    const kind = BY_TAG.get(ownValue(link, Symbol.toStringTag)) ?? BY_NAME.get(nameOfBuiltIn(link))
    if (kind) return kind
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

/** Whether an array, `Map`, `Set` or `Date` is of the built-in class itself and not of a subclass. */
export function isOfBuiltInClass(value: object): boolean {
  const prototype = prototypeOf(value)
  const parent = prototype && prototypeOf(prototype)
  return parent !== null && prototypeOf(parent) === null
}

const TYPED_ARRAY = prototypeOf(Uint8Array.prototype) as object

/** The built-in class of a typed array, such as `Uint8Array` for a `Buffer`. Any other value gives `undefined`. */
function typedArrayNameOf(value: object): 'Uint8Array' | undefined {
  return Reflect.get(TYPED_ARRAY, Symbol.toStringTag, value) as 'Uint8Array' | undefined
}

/** Gives a view of the bytes of an `ArrayBuffer`, a `DataView` or a typed array. No getter of a subclass runs. */
export function bytesOf(value: object): Uint8Array {
  // `DataView` refuses the proxy of a buffer, which `Uint8Array` would read as a list.
  const view = ArrayBuffer.isView(value) ? value : new DataView(value as ArrayBuffer)
  const builtIn = (typedArrayNameOf(view) ? TYPED_ARRAY : DataView.prototype) as DataView<ArrayBuffer>
  return new Uint8Array(
    Reflect.get(builtIn, 'buffer', view),
    Reflect.get(builtIn, 'byteOffset', view),
    Reflect.get(builtIn, 'byteLength', view),
  )
}

/** Makes a value of the same built-in class as `model`, with a copy of `bytes`. No constructor of a subclass runs. */
export function cloneBytes(model: object, bytes: Uint8Array): object {
  const isShared = findDescriptor(model, Symbol.toStringTag)?.value === 'SharedArrayBuffer'
  const buffer = new (isShared ? SharedArrayBuffer : ArrayBuffer)(bytes.length) as ArrayBuffer
  new Uint8Array(buffer).set(bytes)
  if (!ArrayBuffer.isView(model)) return buffer
  const name = typedArrayNameOf(model)
  return name ? new globalThis[name](buffer) : new DataView(buffer)
}
