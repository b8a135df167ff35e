// Reads the lines of a stack.
import { framesOf, type Site } from '../base/site.js'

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

const ASSERTION_LIBRARY =
  /^node:(?:internal\/)?assert|^node:internal\/util\/comparisons|\/node_modules\/(?:\.vite\/.*)?(?:expect|@jest\/expect-utils|jest-snapshot|chai|check-error|vitest|@vitest\/(?:expect|snapshot|pretty-format))[/.]/

/** Of either runner's `expect`, of Chai or of `node:assert`. */
export function isAssertionFrame({ file }: Frame): boolean {
  return ASSERTION_LIBRARY.test(file)
}
