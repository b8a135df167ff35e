// Reads and writes the text of a contract file or a baseline.
import { isAscii } from 'node:buffer'
import { randomUUID } from 'node:crypto'
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { dirname, isAbsolute, sep } from 'node:path'
import { UsageError } from '../../base/errors.js'
import { escapeControls } from '../../text/words.js'
import { BYTES_PER, MEGABYTE, MemoryBudget } from './memory.js'
import { decodeText, scanJson } from './stored-json.js'

const MAX_MEGABYTES = 64

/** What differs between contract files and baselines when they are read and written. */
export interface FileKind {
  /** The value of the file's `format` field. */
  readonly format: string
  readonly noun: string
  /** What to do about a file that is over the limit. */
  readonly howToShrink: string
  /** What to do about a file that is of another kind. */
  readonly ifOtherKind: string
}

/** Runs `work`, and turns its error into a `UsageError`. `what` names the file: its path, or 'the baseline' and its path. */
export function withFileErrors<R>(verb: 'read' | 'write', what: string, work: () => R): R {
  try {
    return work()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const why = code === 'ENOENT' ? 'it does not exist.' : escapeControls(message)
    throw new UsageError(`Can't ${verb} ${escapeControls(what)}: ${why}`, { cause })
  }
}

function checkSize(bytes: number, { noun, howToShrink }: FileKind): void {
  if (bytes > MAX_MEGABYTES * MEGABYTE)
    throw new UsageError(`it is larger than ${MAX_MEGABYTES} MB, the limit for a ${noun}. ${howToShrink}`)
}

function checkRegularFile(stats: Stats): void {
  if (!stats.isFile()) throw new UsageError('it is not a regular file.')
}

/** Reads a JSON text, unless the text and its parsed values would not fit into the heap. */
export function readText(path: string, kind: FileKind, budget = new MemoryBudget()): string {
  const stats = statSync(path)
  checkRegularFile(stats)
  checkSize(stats.size, kind)
  const bytes = readFileSync(path)
  const take = (needed: number): void => {
    // More memory would not help with a file that doesn't even name our format.
    if (!budget.fits(needed) && !bytes.includes(kind.format) && !bytes.includes(kind.format, 0, 'utf16le'))
      throw new UsageError(`it is not a ${kind.noun}. ${kind.ifOtherKind}`)
    budget.take(needed)
  }
  // The text is held twice, whole and as parsed strings. One character beyond Latin-1 makes each take two bytes.
  take(bytes.length * (isAscii(bytes) && !bytes.includes('\\u') ? 2 : 4))
  const text = decodeText(bytes)
  let tokens = 0
  scanJson(text, () => tokens++)
  take(tokens * BYTES_PER.jsonToken)
  return text
}

/** Where a symbolic link leads, also if nothing is there yet. The path is not normalised, since `link/..` is not `.`. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  const target = readlinkSync(path)
  return followLinks(isAbsolute(target) ? target : dirname(path) + sep + target)
}

function copyPermissions({ mode, uid, gid }: Stats, path: string): void {
  try {
    chownSync(path, uid, gid)
  } catch {
    // Only root, as in a container with the project mounted, may give a file to another user.
  }
  chmodSync(path, mode)
}

/**
 * Writes a file so that a reader finds either all of the old content or all of the new. A symbolic link stays, and its
 * target is written. A file that is replaced keeps its permissions.
 */
export function writeAtomically(path: string, text: string, kind: FileKind): void {
  checkSize(Buffer.byteLength(text), kind)
  // This throws for links that form a circle, which followLinks would follow without end.
  const old = statSync(path, { throwIfNoEntry: false })
  if (old) checkRegularFile(old)
  const target = followLinks(path)
  mkdirSync(dirname(target), { recursive: true })
  const temporary = `${dirname(target)}${sep}.${randomUUID()}.tmp`
  try {
    writeFileSync(temporary, text, { mode: old?.mode })
    if (old) copyPermissions(old, temporary)
    renameSync(temporary, target)
  } finally {
    rmSync(temporary, { force: true })
  }
}
