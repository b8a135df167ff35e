// Reads the lines of a stack.
import { framesOf, type Site } from './site.js'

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
