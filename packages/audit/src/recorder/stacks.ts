// Finds the lines of the project on the stack.
import { dirname, isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A position in the code that runs, before source maps. */
export interface Frame {
  readonly key: string
  readonly file: string
  readonly site: NodeJS.CallSite
}

const [directoryOf, isAbsolutePath, pathOf] = [dirname, isAbsolute, fileURLToPath]

// This is the `Error` of the recorder's own realm, so the stacks of the project's errors stay as they are.
Error.prepareStackTrace = (_error, sites) => sites

/** The stack, from the caller of `below`. */
export function captureStack(below: Function, limit: number): NodeJS.CallSite[] {
  const holder = { stack: [] as NodeJS.CallSite[] }
  Error.stackTraceLimit = limit
  Error.captureStackTrace(holder, below)
  return holder.stack
}

/** Gives nothing for a frame of a dependency, of Node or of a built-in. */
export function projectFrame(site: NodeJS.CallSite): Frame | undefined {
  const name = site.getFileName()
  if (!name || /[\\/]node_modules[\\/]/.test(name)) return undefined
  const file = name.startsWith('file:') ? pathOf(name) : name.replace(/\?.*/, '')
  if (!isAbsolutePath(file)) return undefined
  return { key: `${file}:${site.getLineNumber()}:${site.getColumnNumber()}`, file, site }
}

/** The frames of the project at the top of a stack, as far as the first frame of any other code. */
export function leadingProjectFrames(sites: readonly NodeJS.CallSite[], limit: number): Frame[] {
  const frames: Frame[] = []
  for (const site of sites.slice(0, limit)) {
    const frame = projectFrame(site)
    if (!frame) break
    frames.push(frame)
  }
  return frames
}

/** Drops the frames of the runner's mock. Vitest 3 builds on tinyspy, and Jest names a mock with `new Function`. */
export function withoutMockFrames(sites: readonly NodeJS.CallSite[]): NodeJS.CallSite[] {
  const library = sites[0]?.getFileName()
  return dropWhile(
    sites,
    (site) =>
      site.getFileName() === library || site.isEval() || /[\\/]tinyspy[\\/]/.test(site.getFileName() ?? ''),
  )
}

/** Drops the frames of truefake, whose files share one directory. */
export function withoutFakeFrames(sites: readonly NodeJS.CallSite[]): NodeJS.CallSite[] {
  const library = directoryOf(sites[0]?.getFileName() ?? '')
  return dropWhile(sites, (site) => directoryOf(site.getFileName() ?? '') === library)
}

export function dropWhile<T>(items: readonly T[], isDropped: (item: T) => boolean): T[] {
  const first = items.findIndex((item) => !isDropped(item))
  return first < 0 ? [] : items.slice(first)
}
