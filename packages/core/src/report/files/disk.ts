// Reads and writes the text of a contract file or a baseline.
import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { UsageError } from '../../base/errors.js'
import { visible } from '../../text/words.js'
import { decodeText } from './stored-json.js'

const MAX_MEGABYTES = 64
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20

/** Runs `work`, and turns its error into a `UsageError`. `what` names the file: its path, or 'the baseline' and its path. */
export function withFileErrors<R>(verb: 'read' | 'write', what: string, work: () => R): R {
  try {
    return work()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const why = code === 'ENOENT' ? 'it does not exist.' : visible(message)
    throw new UsageError(`Can't ${verb} ${visible(what)}: ${why}`, { cause })
  }
}

function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return
  throw new UsageError(
    `it is larger than ${MAX_MEGABYTES} MB, the limit for a contract file. Split the run with --shard.`,
  )
}

export function readText(path: string): string {
  const stats = statSync(path)
  if (!stats.isFile()) throw new UsageError('it is not a regular file.')
  checkSize(stats.size)
  return decodeText(readFileSync(path))
}

/** Writes a file so that a reader finds either all of the old content or all of the new. */
export function writeAtomically(path: string, text: string): void {
  checkSize(Buffer.byteLength(text))
  mkdirSync(dirname(path), { recursive: true })
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`)
  try {
    writeFileSync(temporary, text)
    renameSync(temporary, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}
