// Takes stacks, and reads their lines. `parseFrame` is the only code that knows how the engines write a line.
import { Array, captureStackTrace, Math, Number, Reflect } from './built-ins.js'

/** A place in the user's code. The engine formats its stack only if somebody reads it. */
export interface Site {
  readonly stack?: string | undefined
}

/** One line of a stack. */
export interface Frame {
  /** The function as the engine names it, such as `Repo.find` or `new Repo`. Empty for an anonymous function. */
  readonly name: string
  /** The file as `pathOf` gives it. Empty for a built-in. */
  readonly file: string
  readonly line: number
  readonly column: number
  /** `file:line:column`, or empty for a built-in. An HTTP URL is left as it was served, so a source map can be found. */
  readonly place: string
  /** V8 marks a frame `async` if it isn't calling the frame above it, but waiting for its promise. */
  readonly isAwaiting?: boolean
}

const HTTP_URL = /^https?:\/\//

/** SWC's source maps make a URL of a path without escaping its percent signs, so an invalid escape stays as it is. */
function decodeEscapes(url: string): string {
  return url.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes.replaceAll('%20', ' ')
    }
  })
}

/**
 * Gives one spelling for a file that a stack names by its path or by its URL: no escapes, no query, and forward
 * slashes on Windows too. A file URL becomes a path, and an HTTP URL stays a URL.
 */
export function pathOf(location: string): string {
  if (HTTP_URL.test(location)) return decodeEscapes(location.replace(/[?#].*/, ''))
  // A folder's name may hold `?` or `#`, so a query is only what follows an extension.
  const path = location.replace(/(\.\w+)(?:\?.*|#[^/\\]*)$/, '$1')
  if (path.startsWith('/')) return path
  if (!path.startsWith('file://')) return path.replaceAll('\\', '/')
  // `file:///C:/a` is `C:/a`, `file:///a` is `/a`, and `file://server/a` is the UNC path `//server/a`.
  return decodeEscapes(path.replace(/^file:(?:\/\/\/(?=[a-z]:)|\/\/(?=\/))?/i, ''))
}

/** Splits V8's `name (location)`, or its `location` alone. Either part may hold parentheses, as `app (copy)` does. */
function splitV8Frame(text: string): [name: string, location: string] {
  // A parenthesis that closes again before the end of the line belongs to the name.
  const found = /^(.*?) \((?![^()]*\).)(.*)\)$/.exec(text) ?? /^(.*?) \((.*)\)$/.exec(text)
  const [, name = '', location = text.replace(/^async /, '')] = found ?? []
  // Code from `eval` has no file of its own, so its location is that of the `eval`.
  const origin = /^eval at (.*\))/.exec(location)?.[1]
  return [name.replace(/^async /, ''), origin ? splitV8Frame(origin)[1] : location]
}

/** Splits the `name@location` of Firefox and Safari. Safari may leave out `name@`, and a location may hold `@`. */
function splitBrowserFrame(text: string): [name: string, location: string] {
  const [, name = '', location = text] = /^(?!\/|\w+:\/\/)(.*?)@(.*)$/.exec(text) ?? []
  // Firefox writes `async*name` after an `await`, and `a.js line 3 > eval:1:2` for code from `eval`.
  return [name.replace(/^.*\*/, ''), location.replace(/ line (\d+) > .*/, ':$1')]
}

const V8_PREFIX = /^\s+at /

/** V8 writes `Object.<anonymous>`, and Firefox writes `outer/<`. */
const ANONYMOUS = /<(?:anonymous>)?$/

/** Bun gives a built-in a position too: `native:1:11`, or just `1:11`. */
const BUILT_IN = /^(?:native|\d*)$/

/** Reads one line of a stack from V8, Bun, Firefox or Safari. */
export function parseFrame(text: string): Frame {
  const [label, location] = V8_PREFIX.test(text)
    ? splitV8Frame(text.replace(V8_PREFIX, ''))
    : splitBrowserFrame(text)
  const name = ANONYMOUS.test(label) ? '' : label
  const [, source = '', line, column] = /^(.*?):(\d+)(?::(\d+))?$/.exec(location) ?? []
  if (BUILT_IN.test(source)) return { name, file: '', line: 0, column: 0, place: '' }
  const file = pathOf(source)
  const place = HTTP_URL.test(source) ? location : file + location.slice(source.length)
  return {
    name,
    file,
    line: Number(line),
    column: Number(column ?? 0),
    place,
    isAwaiting: /^\s+at async /.test(text),
  }
}

/** Splits a stack before its first frame in V8's format, passing over any frames that the error's message quotes. */
export function splitStack(site: Site): [header: string, frames: string] {
  const { stack = '', message } = site as Site & { message?: unknown }
  const quoted = typeof message === 'string' && stack.includes(message) ? message : ''
  const messageEnd = stack.indexOf(quoted) + quoted.length
  const offset = stack.slice(messageEnd).search(/(?:^|\n)\s+at /)
  const end = offset < 0 ? stack.length : messageEnd + offset
  return [stack.slice(0, end), stack.slice(end)]
}

/** The lines of a stack that are frames, as the engine wrote them. */
export function framesOf(site: Site): string[] {
  const [header, frames] = splitStack(site)
  if (frames) return frames.split('\n').filter((line) => V8_PREFIX.test(line))
  // Firefox and Safari put no message in a stack, but `withFrames` does.
  const { message } = site as { message?: unknown }
  const rest = typeof message === 'string' && message ? header.replace(`: ${message}`, '') : header
  return rest.split('\n').filter((line) => /@.*:\d+$/.test(line))
}

export function parseFrames(site: Site): Frame[] {
  return framesOf(site).map(parseFrame)
}

/** Whether the frame belongs to the platform, the runner or a library. */
export function isLibraryFrame({ file }: Frame): boolean {
  return file === '' || file.startsWith('node:') || file.includes('/node_modules/')
}

/** V8's object for one frame, before any source map is applied. */
export interface CallSite {
  getFileName(): string | null | undefined
  getLineNumber(): number | null
  getColumnNumber(): number | null
  toString(): string
}

/** An `Error.prepareStackTrace`. The runners apply their source maps in one. */
export type StackFormatter = (error: unknown, callSites: CallSite[]) => unknown

const engine = Error as {
  stackTraceLimit?: number
  prepareStackTrace?: unknown
}

/** Runs `work` with one of the engine's settings changed. */
function withSetting<R>(key: 'stackTraceLimit' | 'prepareStackTrace', value: unknown, work: () => R): R {
  const original = engine[key]
  // An assignment would throw where the built-ins are frozen.
  Reflect.set(engine, key, value)
  try {
    return work()
  } finally {
    Reflect.set(engine, key, original)
  }
}

/** JavaScriptCore, in Bun and Safari, has proper tail calls: an entry that ends in one is no longer on the stack. */
const HAS_TAIL_CALLS = 'sourceURL' in new Error()

/** The stack from its first frame outside our own directory, or all of it where a bundle holds us and the user. */
function outsideOurFiles(site: Site): Site {
  const frames = parseFrames(site)
  const ourDirectory = frames[0]?.file.replace(/[^/]*$/, '') ?? ''
  const first = frames.findIndex(({ file }) => file.includes('/') && !file.startsWith(ourDirectory))
  return { stack: framesOf(site).slice(Math.max(0, first)).join('\n') }
}

/** The place from which `entry` was called. */
export function siteOf(entry: Function): Site {
  if (!captureStackTrace) return new Error()
  const site: Site = {}
  captureStackTrace(site, entry)
  return HAS_TAIL_CALLS && framesOf(site).length === 0 ? outsideOurFiles(new Error()) : site
}

/** The place from which `entry` was called, with at most `limit` frames, since each one costs time. */
export function limitedSiteOf(entry: Function, limit: number): Site {
  return withSetting('stackTraceLimit', limit, () => siteOf(entry))
}

/** Writes frames as V8 does, with no source map. */
export const formatPlainly: StackFormatter = (_, callSites) =>
  callSites.map((callSite) => `    at ${callSite.toString()}`).join('\n')

/**
 * The callers of `entry`, without the runner's source maps, which take time and give an anonymous function a name.
 * Unsetting the runner's formatter isn't enough: in Jest's sandbox, Node then takes that of the outer realm.
 */
export function unmappedCallersOf(entry: Function, limit: number): Frame[] {
  return withSetting('prepareStackTrace', formatPlainly, () => parseFrames(limitedSiteOf(entry, limit)))
}

const keepCallSites: StackFormatter = (_, callSites) => callSites

/** The callers of `entry` as V8's objects, which cost far less than text. Other engines give lines of text. */
export function callSitesOf(entry: Function, limit: number): readonly (CallSite | string)[] {
  // In JavaScriptCore, `siteOf` itself must read the stack as text.
  if (HAS_TAIL_CALLS) return framesOf(limitedSiteOf(entry, limit))
  return withSetting('prepareStackTrace', keepCallSites, () => {
    const site = limitedSiteOf(entry, limit)
    const stack: unknown = site.stack
    return Array.isArray(stack) ? (stack as CallSite[]) : framesOf(site)
  })
}
