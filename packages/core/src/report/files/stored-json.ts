// The JSON that contract files and baselines have in common. Each error's message completes "Can't read the file: …".
import { UsageError } from '../../base/errors.js'
import { visible } from '../../text/words.js'

export const CONTRACTS_FORMAT = 'truefake-contracts'
export const BASELINE_FORMAT = 'truefake-baseline'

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
    throw new UsageError('it is not whole text in UTF-8 or UTF-16, so it was cut short or changed.')
  }
}

export function checkStored(isFine: boolean, place: string, wanted: string): asserts isFine {
  if (!isFine) throw new UsageError(`it is damaged: ${visible(place)} should be ${wanted}.`)
}

export function parseJson(text: string): JsonObject {
  if (text.trim() === '') throw new UsageError('it is empty.')
  try {
    return (JSON.parse(text) ?? {}) as JsonObject
  } catch (error) {
    const marker = text.split(/\r\n?|\n/).findIndex((line) => /^(?:<{7}|={7}|>{7})(?: |$)/.test(line))
    throw new UsageError(
      marker >= 0
        ? `it has the markers of a merge conflict, at line ${marker + 1}.`
        : `it is cut short, or is not JSON (${visible((error as Error).message)}).`,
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
