// Takes stacks, and reads their lines.

export interface Frame {
  /** Empty for an anonymous function. */
  readonly name: string
  /** Empty for a built-in. */
  readonly file: string
  readonly line: number
  readonly column: number
}

function parseFrame(text: string): Frame {
  const [, label = '', place = ''] =
    /^\s+at (?:async )?(?:(.*?) \()?(.*?)\)?$/.exec(text) ?? /^(.*?)@(.*)$/.exec(text) ?? []
  // Code from `eval` has no file of its own, so the place is that of the `eval`.
  const source = /^eval at .*\(([^()]+:\d+:\d+)\)/.exec(place)?.[1] ?? place
  const [, file = '', line, column] = /^(?:file:\/\/)?(.*?)(?:\?.*)?:(\d+):(\d+)$/.exec(source) ?? []
  const name = label.endsWith('<anonymous>') ? '' : label
  return { name, file: file.replaceAll('\\', '/'), line: Number(line), column: Number(column) }
}

export function parseFrames(site: Site): Frame[] {
  return framesOf(site).map(parseFrame)
}

/** Of the platform, the runner or a library. */
export function isLibraryFrame({ file }: Frame): boolean {
  return file === '' || file.startsWith('node:') || file.includes('/node_modules/')
}

/** A place in the user's code. Its stack is formatted only if somebody reads it. */
export interface Site {
  readonly stack?: string | undefined
}

const engine = Error as {
  stackTraceLimit?: number
  captureStackTrace?: (target: object, entry: Function) => void
}
const { set } = Reflect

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
