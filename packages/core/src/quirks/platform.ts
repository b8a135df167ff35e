// The classes of the web platform and of Node whose state is in no field. They are known by their tags, so those
// of jsdom and of polyfills count too.
import {
  chainOf,
  findDescriptor,
  isObject,
  nameOfPrototype,
  ownValue,
  prototypeOf,
} from '../reflection/reflection.js'

/** Each with a member that tells it from another library's class of that name. */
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

/** `text` is a value that its `toString` describes whole. */
export type PlatformType = keyof typeof MARKS | 'text'

const WHOLE_AS_TEXT = /^Temporal\.|^Intl\.Locale$/

interface PlatformClass {
  readonly type: PlatformType | undefined
  /** The platform's own prototype, below those of subclasses. */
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

/** A socket, an incoming request, a response, a file stream. */
export function isStream(value: object): boolean {
  return classOf(value).isStream
}

/** One of `fetch`, or the request that an HTTP server gets. It gives its headers through a getter. */
export function hasHeaders(value: object): boolean {
  const { type, isHttpRequest } = classOf(value)
  return isHttpRequest || type === 'Request' || type === 'Response'
}

export function isEvent(value: object): boolean {
  return classOf(value).isEvent
}

const MACHINERY = /^_|^(?:parser|outputData)$/

/** The fields of a stream that hold data, as `req.body` does, and not its machinery, its socket or its server. */
export function dataKeysOf(stream: object): string[] {
  return Object.keys(stream).filter((key) => {
    const value = ownValue(stream, key)
    return !MACHINERY.test(key) && !(isObject(value) && findDescriptor(value, '_events'))
  })
}

/** The text of a `URL`, or the names and values of entries, in turn. No member of a subclass runs. */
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

const REQUEST = ['url', 'method', 'headers']
const REQUEST_OPTIONS = 'credentials mode cache redirect referrer referrerPolicy integrity keepalive'.split(
  ' ',
)

/** The getters that tell such values apart, beside their bytes. A file's time is left out: it defaults to now. */
export const TELLING_GETTERS: Partial<Record<PlatformType, readonly string[]>> = {
  Request: [...REQUEST, ...REQUEST_OPTIONS],
  Response: ['status', 'statusText', 'headers', 'url', 'type'],
  File: ['name', 'type', 'size'],
  Blob: ['type', 'size'],
}

export const PRINTED_GETTERS: Partial<Record<PlatformType, readonly string[]>> = {
  ...TELLING_GETTERS,
  Request: ['method', 'url'],
  Response: ['status'],
}
