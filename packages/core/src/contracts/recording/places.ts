// Finds where in the user's code a record was made. The runner's source maps take long to apply, so only one frame of
// each stack is kept, and the frames of a test file are mapped together when the file ends.
import { Map, nodeBuiltin } from '../../base/built-ins.js'
import {
  callSitesOf,
  formatPlainly,
  framesOf,
  parseFrame,
  parseFrames,
  pathOf,
  type CallSite,
  type Site,
  type StackFormatter,
} from '../../base/stacks.js'

/** V8 gives an object for each frame, and other engines give a line of text. */
type RawFrame = CallSite | string

/** So many frames reach from most calls, through the code under test, back to the test. */
const FRAMES_TO_TEST = 50

/** The formatter that applies the runner's source maps. Jest's sandbox has none, so Node uses that of its own realm. */
function runnersFormatter(): StackFormatter {
  type Engine = { prepareStackTrace?: StackFormatter } | undefined
  return (
    (Error as unknown as Engine)?.prepareStackTrace ??
    (nodeBuiltin('node:vm')?.runInThisContext('Error') as Engine)?.prepareStackTrace ??
    formatPlainly
  )
}

/** Gives a line of text for each frame, with the runner's source maps applied. */
function mapFrames(callSites: readonly CallSite[]): string[] {
  const stack = runnersFormatter()(new Error(), [...callSites])
  const lines = typeof stack === 'string' ? framesOf({ stack }) : []
  // A user's formatter may leave frames out, and then the lines can't be paired with the frames.
  return lines.length === callSites.length || callSites.length === 1
    ? lines
    : callSites.map((callSite) => mapFrames([callSite])[0] ?? '')
}

/** A site of one frame, which is mapped only when it is read. */
class FrameSite implements Site {
  declare readonly callSite: CallSite

  constructor(callSite: CallSite) {
    this.callSite = callSite
  }

  get stack(): string | undefined {
    return mapFrames([this.callSite])[0]
  }
}

function siteAt(frame: RawFrame): Site {
  return typeof frame === 'string' ? { stack: frame } : new FrameSite(frame)
}

/** A key that is equal for two sites of one place. It needs no source map. */
export function unmappedPlaceOf(site: Site): string {
  if (!(site instanceof FrameSite)) return parseFrames(site)[0]?.place ?? ''
  const { callSite } = site
  return `${callSite.getFileName()}:${callSite.getLineNumber()}:${callSite.getColumnNumber()}`
}

/** The `path:line:column` of each site in the user's sources. */
export function mappedPlacesOf(sites: Iterable<Site>): Map<Site, string> {
  const places = new Map<Site, string>()
  const unmapped: FrameSite[] = []
  for (const site of sites) {
    if (site instanceof FrameSite) unmapped.push(site)
    else places.set(site, unmappedPlaceOf(site))
  }
  const lines = unmapped.length > 0 ? mapFrames(unmapped.map(({ callSite }) => callSite)) : []
  unmapped.forEach((site, index) => places.set(site, parseFrame(lines[index] ?? '').place))
  return places
}

/** In a browser, Vite serves a file by its path from the project's root, or by its whole path after `/@fs`. */
function isSameFile(framesFile: string, path: string): boolean {
  const served = /^https?:\/\/[^/]*(?:\/@fs)?(\/.+)/.exec(framesFile)?.[1]
  return served ? `/${path}`.endsWith(served) : framesFile === path
}

const RUNNERS_FILE = /^node:|\/node_modules\//

/** Finds the frames that lie in one test file. */
export class TestFilePlaces {
  readonly #path: string | undefined
  /** The path for each of V8's file names. Frames are many, and their files few. */
  readonly #paths = new Map<string, string>()

  constructor(testFile: string | undefined) {
    this.#path = testFile && pathOf(testFile)
  }

  #fileOf(frame: RawFrame): string {
    if (typeof frame === 'string') return parseFrame(frame).file
    const name = frame.getFileName() ?? ''
    if (!this.#paths.has(name)) this.#paths.set(name, pathOf(name))
    return this.#paths.get(name) as string
  }

  #isInTestFile(frame: RawFrame | undefined): boolean {
    return !!frame && !!this.#path && isSameFile(this.#fileOf(frame), this.#path)
  }

  /** The place from which `entry` was called, and whether that is a function of the test file that the runner called. */
  callerOf(entry: Function): { site: Site; isCalledByRunner: boolean } {
    const [caller = '', second, third] = callSitesOf(entry, 3)
    const isCalledByRunner =
      this.#isInTestFile(caller) &&
      (!second || RUNNERS_FILE.test(this.#fileOf(second))) &&
      !this.#isInTestFile(third)
    return { site: siteAt(caller), isCalledByRunner }
  }

  /** The outermost place in the test file: the test's own line, and not a helper's. */
  outermostAbove(entry: Function): Site | undefined {
    const frame =
      this.#path && callSitesOf(entry, FRAMES_TO_TEST).findLast((each) => this.#isInTestFile(each))
    return frame ? siteAt(frame) : undefined
  }
}
