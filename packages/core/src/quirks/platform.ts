// Recognises and reads the classes of the web platform and of Node, which keep their state out of ordinary fields.
// It goes by tags and members, so the classes of jsdom and of polyfills count too.
import { Object, Reflect, WeakMap } from '../base/built-ins.js'
import {
  classNameOf,
  findDescriptor,
  isObject,
  nameOfPrototype,
  ownValue,
  prototypeChainOf,
  prototypeOf,
  type AnyFunction,
} from '../reflection/reflection.js'

/** The tag of each class, with a member that tells the class from another library's that has the same tag. */
const MARKS = {
  URL: 'href',
  URLSearchParams: 'entries',
  Headers: 'entries',
  FormData: 'entries',
  Request: 'method',
  Response: 'status',
  File: 'name',
  Blob: 'size',
}

/** `text` stands for Temporal's classes and `Intl.Locale`, whose `toString` gives the whole value. */
export type PlatformType = keyof typeof MARKS | 'text'

const WHOLE_AS_TEXT = /^Temporal\.|^Intl\.Locale$/

interface PlatformClass {
  readonly type: PlatformType | undefined
  /** The prototype of the platform's class itself, even if the value is of a subclass. */
  readonly base: object
  readonly isDomNode: boolean
  readonly isStream: boolean
  /** The platform's own getter of `headers`, for a `Request`, a `Response` and the request of Node's HTTP server. */
  readonly getHeaders: AnyFunction | undefined
  readonly isEvent: boolean
}

const classes = new WeakMap<object, PlatformClass>()

function typeOfPrototype(link: object): PlatformType | undefined {
  const tag = ownValue(link, Symbol.toStringTag)
  if (typeof tag !== 'string') return undefined
  if (WHOLE_AS_TEXT.test(tag)) return 'text'
  const type = tag as keyof typeof MARKS
  return Object.hasOwn(MARKS, type) && Object.hasOwn(link, MARKS[type]) ? type : undefined
}

export function isEventPrototype(link: object): boolean {
  return ownValue(link, Symbol.toStringTag) === 'Event'
}

/** Node's `Stream` is also its module, and so holds `Readable` and the other classes. */
function isStreamPrototype(link: object): boolean {
  const constructor = ownValue(link, 'constructor')
  return (
    Object.hasOwn(link, 'pipe') && typeof constructor === 'function' && Object.hasOwn(constructor, 'Readable')
  )
}

function classOf(value: object): PlatformClass {
  const prototype = prototypeOf(value) ?? Object.prototype
  let known = classes.get(prototype)
  if (known) return known
  const chain = prototypeChainOf(prototype)
  const base = chain.find(typeOfPrototype) ?? prototype
  const type = typeOfPrototype(base)
  const linkWith = (...members: string[]): object | undefined =>
    chain.find((link) => members.every((member) => Object.hasOwn(link, member)))
  const withHeaders = type === 'Request' || type === 'Response' ? base : linkWith('headers', '_addHeaderLine')
  known = {
    type,
    base,
    isDomNode: linkWith('isEqualNode', 'compareDocumentPosition') !== undefined,
    isStream: chain.some(isStreamPrototype),
    getHeaders: withHeaders && Object.getOwnPropertyDescriptor(withHeaders, 'headers')?.get,
    isEvent: chain.some(isEventPrototype),
  }
  classes.set(prototype, known)
  return known
}

export function platformTypeOf(value: object): PlatformType | undefined {
  return classOf(value).type
}

export function isDomNode(value: object): boolean {
  return classOf(value).isDomNode
}

/** A window holds the built-in classes of its realm. */
export function isWindow(value: object): boolean {
  return Object.hasOwn(value, 'window') && typeof ownValue(value, 'Array') === 'function'
}

/** Whether the value is a web storage or the prototype of one. A storage keeps whatever is defined on it as an item. */
export function isWebStorage(value: object): boolean {
  return (nameOfPrototype(value) ?? classNameOf(value)) === 'Storage' && Symbol.toStringTag in value
}

/** Whether the value is one of Node's streams, such as a socket or an HTTP server's request or response. */
export function isStream(value: object): boolean {
  return classOf(value).isStream
}

/** The platform's getter of the headers of a request or a response, unless the value or its class has replaced it. */
export function headersGetterOf(value: object): AnyFunction | undefined {
  const { getHeaders } = classOf(value)
  return getHeaders && findDescriptor(value, 'headers')?.get === getHeaders ? getHeaders : undefined
}

export function isEvent(value: object): boolean {
  return classOf(value).isEvent
}

/** The fields in which Node and its ports keep a stream's buffers (`_readableState`), its listeners and its handles. */
const INTERNALS = /^(?:_(?:\w*[sS]tate|events|handle|parent|tlsOptions)|parser|outputData)$/

/** The keys of a stream that hold data, as `req.body` does. Node's internals and emitters (`req.socket`) are left out. */
export function dataKeysOf(stream: object): string[] {
  return Object.keys(stream).filter((key) => {
    const value = ownValue(stream, key)
    return !INTERNALS.test(key) && !(isObject(value) && findDescriptor(value, '_events'))
  })
}

function hasEntries(type: PlatformType | undefined): boolean {
  return type === 'URLSearchParams' || type === 'Headers' || type === 'FormData'
}

/** The entries of headers, a form or search parameters, and none for any other value. No subclass's code runs. */
export function entriesOfPlatformValue(value: object): unknown[][] {
  const { type, base } = classOf(value)
  return hasEntries(type) ? [...(base as Map<string, unknown>).entries.call(value)] : []
}

/** Gives `[href]` for a `URL`, and `[name, value, …]` for headers, a form or search parameters. */
export function contentsOfPlatformValue(value: object): unknown[] {
  const { type, base } = classOf(value)
  return type === 'URL' ? [Reflect.get(base, 'href', value)] : entriesOfPlatformValue(value).flat()
}

/** Makes a value of the same platform class as `model` from such contents, or gives `undefined` if it has none. */
export function clonePlatformValue(model: object, contents: readonly unknown[]): object | undefined {
  const { type, base } = classOf(model)
  const Base = base.constructor as new (href?: unknown) => { append(name: unknown, value: unknown): void }
  if (type === 'URL') return new Base(contents[0])
  if (!hasEntries(type)) return undefined
  const clone = new Base()
  for (let at = 0; at < contents.length; at += 2) clone.append(contents[at], contents[at + 1])
  return clone
}

/** The getters by which two values of a class are compared. A file's `lastModified` is left out: it defaults to now. */
export const COMPARED_GETTERS: Partial<Record<PlatformType, readonly string[]>> = {
  Request: [
    'url',
    'method',
    'headers',
    'credentials',
    'mode',
    'cache',
    'redirect',
    'referrer',
    'referrerPolicy',
    'integrity',
    'keepalive',
  ],
  Response: ['status', 'statusText', 'headers', 'url', 'type'],
  File: ['name', 'type', 'size'],
  Blob: ['type', 'size'],
}

/** The getters that a failure message shows. */
export const PRINTED_GETTERS: Partial<Record<PlatformType, readonly string[]>> = {
  ...COMPARED_GETTERS,
  Request: ['method', 'url'],
  Response: ['status'],
}
