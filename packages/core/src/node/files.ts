// Contract files on disk.
import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError } from '../base/errors.js'
import { byText } from '../contracts/signatures/lists.js'
import { visible } from '../contracts/signatures/text.js'
import { decode, parseContractFile, printContractFile, type ContractFile } from './format.js'

const MAX_MEGABYTES = 64
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20

/** Gives what went wrong with the path as a `UsageError` that names it. */
function onPath<R>(verb: 'read' | 'write', path: string, work: () => R): R {
  try {
    return work()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const why = code === 'ENOENT' ? 'it does not exist.' : visible(message)
    throw new UsageError(`Can't ${verb} ${visible(path)}: ${why}`, { cause })
  }
}

function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return
  throw new UsageError(
    `it is larger than ${MAX_MEGABYTES} MB, the limit for a contract file. Split the run with --shard.`,
  )
}

function filesBelow(directory: string): string[] {
  return readdirSync(directory, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => byText(a.name, b.name))
    .flatMap((entry) => {
      const path = join(directory, entry.name)
      return entry.isDirectory() ? filesBelow(path) : /\.json$/i.test(entry.name) ? [path] : []
    })
}

function filesAt(path: string): string[] {
  return onPath('read', path, () => {
    const files = statSync(path).isDirectory() ? filesBelow(path) : [path]
    if (files.length > 0) return files
    throw new UsageError("it holds no contract files. Run the tests with the reporter's output option first.")
  })
}

function readFile(path: string): ContractFile {
  return onPath('read', path, () => {
    const stats = statSync(path)
    if (!stats.isFile()) throw new UsageError('it is not a regular file.')
    checkSize(stats.size)
    return parseContractFile(decode(readFileSync(path)))
  })
}

/**
 * Reads contract files, and all those below directories. Whatever can't be read whole is a `UsageError`, and so is
 * a directory with none.
 *
 * @example
 * const files = readContracts(['contracts'])
 */
export function readContracts(paths: readonly string[]): ContractFile[] {
  if (!Array.isArray(paths) || paths.length === 0) {
    throw new UsageError("readContracts takes a list of one directory or more, such as ['contracts'].")
  }
  return [...new Set((paths as readonly string[]).flatMap(filesAt))].map(readFile)
}

/** Replaces what earlier runs of this project and runner left, but for the other shards of the same split. */
export function writeContractFile(directory: string, file: ContractFile): void {
  const { project, runner, shard } = file
  const stem = `${encodeURIComponent(project.replace(/^@/, '').replaceAll('/', '+'))
    .replaceAll('%2B', '+')
    .replace(/^\.|\*/g, '_')}.${runner}`
  const path = join(directory, `${stem}${shard ? `.${shard.index}-of-${shard.count}` : ''}.json`)
  const temporary = join(directory, `.${randomUUID()}.tmp`)
  onPath('write', path, () => {
    const text = printContractFile(file)
    checkSize(Buffer.byteLength(text))
    mkdirSync(directory, { recursive: true })
    try {
      writeFileSync(temporary, text)
      renameSync(temporary, path)
    } finally {
      rmSync(temporary, { force: true })
    }
    for (const name of readdirSync(directory)) {
      const sibling = name.startsWith(stem) && /^(?:\.\d+-of-(\d+))?\.json$/.exec(name.slice(stem.length))
      if (sibling && sibling[1] !== shard?.count.toString()) rmSync(join(directory, name), { force: true })
    }
  })
}
