import { isOurError } from './errors.js'
import { execution } from './mode.js'
import { shared } from './shared-state.js'

/** A place in the user's code. Its stack is formatted only if somebody reads it. */
export interface Site {
  readonly stack?: string | undefined
}

/** How many `UsageError`s the public functions have thrown. */
export const misuses = shared('misuses', () => ({ count: 0 }))

const engine = Error as {
  stackTraceLimit?: number
  captureStackTrace?: (target: object, entry: Function) => void
}
const { set } = Reflect

const placed = shared('placedErrors', () => new WeakSet<Error>())

/** JavaScriptCore, in Bun and Safari, has proper tail calls: an entry that ends in one is no longer on the stack. */
export const HAS_TAIL_CALLS: boolean = 'sourceURL' in new Error()

/** The stack from its first frame outside our own directory, or all of it where a bundle holds us and the user. */
function outsideOurFiles(site: Site): Site {
  const frames = framesOf(site)
  const ours = frames[0]?.match(/[^\s(@]*[\\/].*[\\/]/)?.[0] ?? ''
  const first = frames.findIndex((frame) => !frame.includes(ours) && /[\\/]/.test(frame))
  return { stack: frames.slice(Math.max(0, first)).join('\n') }
}

/** The place from which `entry` was called. */
export function siteOf(entry: Function): Site {
  if (!engine.captureStackTrace) return new Error()
  const site: Site = {}
  engine.captureStackTrace(site, entry)
  return HAS_TAIL_CALLS && framesOf(site).length === 0 ? outsideOurFiles(new Error()) : site
}

/** The same, with just so many frames: each one costs time. */
export function limitedSiteOf(entry: Function, frames: number): Site {
  const limit = engine.stackTraceLimit
  // An assignment would throw where the built-ins are frozen.
  set(engine, 'stackTraceLimit', frames)
  try {
    return siteOf(entry)
  } finally {
    set(engine, 'stackTraceLimit', limit)
  }
}

export function framesOf(site: Site): string[] {
  const stack = site.stack ?? ''
  const message = (site as { message?: string }).message
  const messageAt = message ? stack.indexOf(message) : -1
  const rest = message && messageAt >= 0 ? stack.slice(messageAt + message.length) : stack
  return rest.split('\n').filter((line) => /^\s+at |@.*:\d+/.test(line))
}

/** Gives the error a stack of just these frames. */
export function withFrames<E extends Error>(error: E, frames: readonly string[]): E {
  error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n')
  placed.add(error)
  return error
}

export function placeAt<E extends Error>(error: E, site: Site): E {
  return withFrames(error, framesOf(site))
}

/** What to throw for an error on its way out of `entry`: ours then start at its caller. */
export function leaving(entry: Function, error: unknown): unknown {
  if (isOurError(error) && error.name === 'UsageError') misuses.count++
  return isOurError(error) && !placed.has(error) ? placeAt(error, siteOf(entry)) : error
}

/** Runs the work of the public function `entry`: unrecorded, and with our errors starting at its caller. */
export function enter<R>(entry: Function, work: () => R): R {
  const before = execution.mode
  execution.mode = 'internal'
  try {
    return work()
  } catch (error) {
    throw leaving(entry, error)
  } finally {
    execution.mode = before
  }
}
