// Recognises and reads the classes of the web platform and of Node, which keep their state out of ordinary fields.
// It goes by tags and members, so the classes of jsdom and of polyfills count too.
import {
  chainOf,
  findDescriptor,
  isObject,
  nameOfPrototype,
  ownValue,
  prototypeOf,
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
  readonly isHttpRequest: boolean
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

function classOf(value: object): PlatformClass {
  const prototype = prototypeOf(value) ?? Object.prototype
  let known = classes.get(prototype)
  if (known) return known
  const chain = chainOf(prototype)
  const base = chain.find(typeOfPrototype) ?? prototype
  const has = (name: string, member: string): boolean =>
    chain.some((link) => nameOfPrototype(link) === name && Object.hasOwn(link, member))
  known = {
    type: typeOfPrototype(base),
    base,
    isDomNode: has('Node', 'isEqualNode'),
    isStream: has('Stream', 'pipe'),
    isHttpRequest: has('IncomingMessage', 'headers'),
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

export function isWindow(value: object): boolean {
  return Object.hasOwn(value, 'window') && Object.hasOwn(value, 'setTimeout')
}

/** Whether the value is one of Node's streams, such as a socket or an HTTP server's request or response. */
export function isStream(value: object): boolean {
  return classOf(value).isStream
}

/** Whether a getter gives the value's headers, as in a `Request`, a `Response` and the request of Node's HTTP server. */
export function hasHeaders(value: object): boolean {
  const { type, isHttpRequest } = classOf(value)
  return isHttpRequest || type === 'Request' || type === 'Response'
}

export function isEvent(value: object): boolean {
  return classOf(value).isEvent
}

const MACHINERY = /^_|^(?:parser|outputData)$/

/** The keys of a stream that hold data, as `req.body` does. Node's internals and emitters (`req.socket`) are left out. */
export function dataKeysOf(stream: object): string[] {
  return Object.keys(stream).filter((key) => {
    const value = ownValue(stream, key)
    return !MACHINERY.test(key) && !(isObject(value) && findDescriptor(value, '_events'))
  })
}

/** Gives `[href]` for a `URL`, and `[name, value, …]` for headers, a form or search parameters. No subclass's code runs. */
export function contentsOfPlatformValue(value: object): unknown[] {
  const { type, base } = classOf(value)
  if (type === 'URL') return [Reflect.get(base, 'href', value)]
  if (!type || type === 'text' || MARKS[type] !== 'entries') return []
  return [...(base as Map<string, unknown>).entries.call(value)].flat()
}

/** Of a `URL`, or of entries if `fits` takes their number. */
export function cloneOfPlatformValue(value: object, fits: (size: number) => boolean): object | undefined {
  const { type, base } = classOf(value)
  const Base = base.constructor as new (href?: unknown) => { append(name: unknown, value: unknown): void }
  const contents = contentsOfPlatformValue(value)
  if (type === 'URL') return new Base(contents[0])
  if (!fits(contents.length / 2)) return undefined
  const clone = new Base()
  for (let at = 0; at < contents.length; at += 2) clone.append(contents[at], contents[at + 1])
  return clone
}

/** The getters by which two values of a class are compared. A file's `lastModified` is left out: it defaults to now. */
export const TELLING_GETTERS: Partial<Record<PlatformType, readonly string[]>> = {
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
  ...TELLING_GETTERS,
  Request: ['method', 'url'],
  Response: ['status'],
}
