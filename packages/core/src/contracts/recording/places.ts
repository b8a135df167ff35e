// Where in the user's code something happened. Stacks are taken often and read seldom, so both are kept small.
import { framesOf, type Site } from '../../base/site.js'
import { nodeBuiltin } from './node-builtins.js'

interface CallSite {
  getFileName(): string | null | undefined
}

interface Engine {
  prepareStackTrace?: ((error: unknown, frames: CallSite[]) => unknown) | undefined
}

const engine = Error as unknown as Engine

/** Enough to reach from most calls, through the code under test, back to the test. */
export const FRAMES_TO_TEST = 50

/** `path:line:column`, as the stack has it. */
function placeIn(frame = ''): string {
  return /^at (?:.*? \((.*)\)|(?:async )?(.*))$|@(.*)$/.exec(frame.trim())?.slice(1).find(Boolean) ?? ''
}

export function placeOf(site: Site): string {
  return placeIn(framesOf(site)[0])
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

/** What applies the runner's source maps. A sandbox that has none uses that of Node's own realm. */
function stackFormatter(): Engine['prepareStackTrace'] {
  return (
    engine.prepareStackTrace ??
    (nodeBuiltin('node:vm')?.runInThisContext('Error') as Engine | undefined)?.prepareStackTrace
  )
}

/** Gives the way to find a stack's outermost place in the test file: the test's own line, and not a helper's. */
export function placesInTest(testFile: string): (site: Site) => string | undefined {
  const path = testFile.replaceAll('\\', '/')
  const known = new Map<string, boolean>()
  const isTestFile = (location: string): boolean => {
    if (!known.has(location)) known.set(location, isFile(location, path))
    return known.get(location) as boolean
  }
  const format = stackFormatter()
  // The runner would map each frame, and load each file's source map. It gets only the frame that we want.
  const formatOne: Engine['prepareStackTrace'] =
    format &&
    ((error, frames) => {
      const frame = frames.findLast((each) => isTestFile(each.getFileName() ?? ''))
      return format(error, frame ? [frame] : [])
    })
  return (site) => {
    const before = engine.prepareStackTrace
    if (formatOne) engine.prepareStackTrace = formatOne
    try {
      return framesOf(site)
        .map((frame) => placeIn(frame))
        .findLast((place) => isTestFile(place.replace(/(?::\d+){1,2}$/, '')))
    } finally {
      if (formatOne) engine.prepareStackTrace = before
    }
  }
}
