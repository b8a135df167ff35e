// Where in the user's code something happened. The runner's source maps take long to apply, so of each stack only the
// one frame that we want is kept, and all those that are asked for are mapped together.
import { framesOf, HAS_TAIL_CALLS, limitedSiteOf, type Site } from '../../base/stacks.js'
import { nodeBuiltin } from './node-builtins.js'

/** V8's own frame, before any source map. */
interface CallSite {
  getFileName(): string | null | undefined
  getLineNumber(): number | null
  getColumnNumber(): number | null
  toString(): string
}

/** An engine that has no `prepareStackTrace` gives only text. */
type Frame = CallSite | string

interface Engine {
  prepareStackTrace?: ((error: unknown, frames: CallSite[]) => unknown) | undefined
}

const engine = Error as unknown as Engine
const { set } = Reflect

/** Enough to reach from most calls, through the code under test, back to the test. */
const FRAMES_TO_TEST = 50

const asTheyAre: Engine['prepareStackTrace'] = (_, frames) => frames

function framesAbove(entry: Function, limit: number): readonly Frame[] {
  // There, finding the site takes the text of its stack.
  if (HAS_TAIL_CALLS) return framesOf(limitedSiteOf(entry, limit))
  const format = engine.prepareStackTrace
  set(engine, 'prepareStackTrace', asTheyAre)
  try {
    const site = limitedSiteOf(entry, limit)
    const stack: unknown = site.stack
    return Array.isArray(stack) ? (stack as CallSite[]) : framesOf(site)
  } finally {
    set(engine, 'prepareStackTrace', format)
  }
}

/** What applies the runner's source maps. A sandbox that has none uses that of Node's own realm. */
function stackFormatter(): Engine['prepareStackTrace'] {
  return (
    engine.prepareStackTrace ??
    (nodeBuiltin('node:vm')?.runInThisContext('Error') as Engine | undefined)?.prepareStackTrace
  )
}

/** A line of a stack for each frame. */
function linesOf(frames: readonly Frame[]): string[] {
  const format = frames.some((frame) => typeof frame === 'string') ? undefined : stackFormatter()
  if (!format)
    return frames.map((frame) => (typeof frame === 'string' ? frame : `    at ${frame.toString()}`))
  const stack = format(new Error(), frames.slice() as CallSite[])
  const lines = typeof stack === 'string' ? framesOf({ stack }) : []
  // A formatter may leave frames out.
  return lines.length === frames.length || frames.length === 1
    ? lines
    : frames.map((frame) => linesOf([frame])[0] ?? '')
}

/** A site of one frame. */
class FrameSite implements Site {
  declare readonly frame: Frame

  constructor(frame: Frame) {
    this.frame = frame
  }

  get stack(): string | undefined {
    return linesOf([this.frame])[0]
  }
}

/** The same for two sites of one place. It needs no source map. */
export function unmappedPlaceOf(site: Site): string {
  const frame = site instanceof FrameSite ? site.frame : (framesOf(site)[0] ?? '')
  return typeof frame === 'string'
    ? placeIn(frame)
    : `${frame.getFileName()}:${frame.getLineNumber()}:${frame.getColumnNumber()}`
}

/** `path:line:column`, as the stack has it. */
function placeIn(line = ''): string {
  const found = /^\s*at (?:.*? \((.*)\)|(?:async )?(.*))$|@(.*)$/.exec(line)
  return found?.[1] || found?.[2] || found?.[3] || ''
}

/** The place of each site. */
export function mappedPlacesOf(sites: Iterable<Site>): Map<Site, string> {
  const places = new Map<Site, string>()
  const unmapped: FrameSite[] = []
  for (const site of sites) {
    if (site instanceof FrameSite && typeof site.frame !== 'string') unmapped.push(site)
    else places.set(site, placeIn(framesOf(site)[0]))
  }
  const lines = unmapped.length > 0 ? linesOf(unmapped.map(({ frame }) => frame)) : []
  unmapped.forEach((site, index) => places.set(site, placeIn(lines[index])))
  return places
}

/** A stack names a file by its path, by its URL, or in a browser by the URL that serves it. */
function isFile(location: string, path: string): boolean {
  if (location === path) return true
  const served = /^(?:file|https?):\/\/[^/]*(?:\/@fs)?\/([^?]+)/.exec(location)?.[1]
  const named = (
    served ? decodeURIComponent(served.replace(/%(?![\da-f]{2})/gi, '%25')) : location
  ).replaceAll('\\', '/')
  return served ? `/${path}`.endsWith(`/${named}`) : named === path
}

function fileOf(frame: Frame): string {
  return typeof frame === 'string'
    ? placeIn(frame).replace(/(?::\d+){1,2}$/, '')
    : (frame.getFileName() ?? '')
}

const RUNNERS_FILE = /^node:|[\\/]node_modules[\\/]/

/** Finds places by their relation to one test file. */
export class TestFilePlaces {
  readonly #path: string | undefined
  readonly #known = new Map<string, boolean>()

  constructor(testFile: string | undefined) {
    this.#path = testFile?.replaceAll('\\', '/')
  }

  readonly #has = (frame: Frame | undefined): boolean => {
    if (!frame || !this.#path) return false
    const file = fileOf(frame)
    let isIn = this.#known.get(file)
    if (isIn === undefined) this.#known.set(file, (isIn = isFile(file, this.#path)))
    return isIn
  }

  /** The place from which `entry` was called. It is direct in a function of the test file that the runner called. */
  callerOf(entry: Function): { site: Site; isDirect: boolean } {
    const frames = framesAbove(entry, 3)
    const above = frames[1]
    const isDirect =
      this.#has(frames[0]) && (!above || RUNNERS_FILE.test(fileOf(above))) && !this.#has(frames[2])
    return { site: new FrameSite(frames[0] ?? ''), isDirect }
  }

  /** The outermost place in the test file: the test's own line, and not a helper's. */
  outermostAbove(entry: Function): Site | undefined {
    const frame = this.#path && framesAbove(entry, FRAMES_TO_TEST).findLast(this.#has)
    return frame ? new FrameSite(frame) : undefined
  }
}
