// The JSON that contract files and baselines have in common. Each error's message completes "Can't read the file: …".
import { UsageError } from '../../base/errors.js'
import { truncateText } from '../../contracts/signatures/text.js'
import { escapeControls } from '../../text/words.js'

export const CONTRACTS_FORMAT = 'truefake-contracts'
export const BASELINE_FORMAT = 'truefake-baseline'

/** Our formats nest five levels deep. */
const MAX_DEPTH = 20
const MAX_QUOTED = 200

/** Says that a file's content is damaged, so that the caller can add the remedy for its kind of file. */
export class DamagedFileError extends UsageError {}

export type JsonObject = Record<string, unknown>

export const isString = (value: unknown): value is string => typeof value === 'string'
export const isStringList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every(isString)
export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0
export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/**
 * Decodes UTF-8, or the UTF-16 that PowerShell writes. JSON begins with an ASCII character, so without a byte-order
 * mark the position of the zero byte tells the byte order.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding =
    first === 0xff || (first !== 0 && second === 0)
      ? 'utf-16le'
      : first === 0xfe || first === 0
        ? 'utf-16be'
        : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new DamagedFileError('it is not whole text in UTF-8 or UTF-16, so it was cut short or changed.')
  }
}

export function checkStored(isFine: boolean, place: string, wanted: string): asserts isFine {
  if (!isFine)
    throw new DamagedFileError(
      `it is damaged: ${escapeControls(truncateText(place, MAX_QUOTED))} should be ${wanted}.`,
    )
}

function lineAt(text: string, offset: number): number {
  const lineBreak = /\r\n?|\n/g
  let line = 1
  while (lineBreak.test(text) && lineBreak.lastIndex <= offset) line++
  return line
}

/** Calls `visit` for each bracket, colon and comma of a JSON text, and for each string, whose `mark` is its quote. */
export function scanJson(text: string, visit: (mark: string, start: number, end: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    const [mark, start] = [text.charAt(at), at]
    if (mark === '"') for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++
    if ('"{}[]:,'.includes(mark)) visit(mark, start, at + 1)
  }
}

/** Refuses what `JSON.parse` takes without a word: deep nesting, and a repeated key, of which it keeps only the last. */
export function checkJsonStructure(text: string): void {
  const openKeys: Set<string>[] = []
  let lastString = { start: 0, end: 0 }
  scanJson(text, (mark, start, end) => {
    if (mark === '"') lastString = { start, end }
    else if (mark === '}' || mark === ']') openKeys.pop()
    else if (mark === '{' || mark === '[') {
      if (openKeys.push(new Set()) > MAX_DEPTH)
        throw new DamagedFileError(
          `it is nested more than ${MAX_DEPTH} levels deep, at line ${lineAt(text, start)}.`,
        )
    } else if (mark === ':') {
      const key = JSON.parse(text.slice(lastString.start, lastString.end)) as string
      const keys = openKeys.at(-1) as Set<string>
      if (keys.has(key)) {
        const quoted = escapeControls(JSON.stringify(truncateText(key, MAX_QUOTED)))
        throw new DamagedFileError(
          `it lists ${quoted} twice, as after a merge. The second is at line ${lineAt(text, start)}.`,
        )
      }
      keys.add(key)
    }
  })
}

export function parseJson(text: string): JsonObject {
  if (text.trim() === '') throw new DamagedFileError('it is empty.')
  try {
    return (JSON.parse(text) ?? {}) as JsonObject
  } catch (error) {
    const marker = text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
    throw new DamagedFileError(
      marker >= 0
        ? `it has the markers of a merge conflict, at line ${lineAt(text, marker)}.`
        : `it is cut short, or is not JSON (${escapeControls((error as Error).message)}).`,
    )
  }
}

export function checkVersion(version: unknown, newest: number): void {
  checkStored(isCount(version) && version > 0, 'version', 'a whole number from 1')
  if (version <= newest) return
  throw new UsageError(
    `it has format version ${version}, and this truefake reads up to version ${newest}. Upgrade truefake.`,
  )
}

/** Prints a list with one item a line, so that a change shows as few lines. */
export function printJsonList(rows: readonly string[], indent: string): string {
  return rows.length === 0 ? '[]' : `[\n${rows.map((row) => `${indent}  ${row}`).join(',\n')}\n${indent}]`
}
