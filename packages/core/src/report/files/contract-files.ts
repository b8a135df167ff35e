// Finds, reads and writes contract files.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { UsageError } from '../../base/errors.js'
import { byText } from '../../contracts/signatures/lists.js'
import { parseContractFile, printContractFile, type ContractFile } from './contract-format.js'
import { readText, withFileErrors, writeAtomically } from './disk.js'

function filesBelow(directory: string): string[] {
  return readdirSync(directory, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => byText(a.name, b.name))
    .flatMap((entry) => {
      const path = join(directory, entry.name)
      return entry.isDirectory() ? filesBelow(path) : /\.json$/i.test(entry.name) ? [path] : []
    })
}

/** Reads the contract files at or below `paths`. It skips the baseline, which may lie in the same directory. */
export function readContractsBeside(baseline: string | undefined, paths: readonly string[]): ContractFile[] {
  const isBaseline = (path: string): boolean => baseline !== undefined && resolve(path) === resolve(baseline)
  const filesAt = (path: string): string[] =>
    withFileErrors('read', path, () => {
      const files = statSync(path).isDirectory() ? filesBelow(path).filter((one) => !isBaseline(one)) : [path]
      if (files.length > 0) return files
      throw new UsageError(
        "it holds no contract files. Run the tests with the reporter's output option first.",
      )
    })
  return [...new Set(paths.flatMap(filesAt))].map((path) =>
    withFileErrors('read', path, () => parseContractFile(readText(path))),
  )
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
  return readContractsBeside(undefined, paths)
}

function fileNameStemOf({ project, runner }: ContractFile): string {
  const name = encodeURIComponent(project.replace(/^@/, '').replaceAll('/', '+'))
  return `${name.replaceAll('%2B', '+').replace(/^\.|\*/g, '_')}.${runner}`
}

export function contractFilePath(directory: string, file: ContractFile): string {
  const { shard } = file
  return join(directory, `${fileNameStemOf(file)}${shard ? `.${shard.index}-of-${shard.count}` : ''}.json`)
}

/** Replaces what earlier runs of this project and runner left, but for the other shards of the same split. */
export function writeContractFile(directory: string, file: ContractFile): void {
  const [stem, path] = [fileNameStemOf(file), contractFilePath(directory, file)]
  withFileErrors('write', path, () => {
    writeAtomically(path, printContractFile(file))
    for (const name of readdirSync(directory)) {
      const sibling = name.startsWith(stem) && /^(?:\.\d+-of-(\d+))?\.json$/.exec(name.slice(stem.length))
      if (sibling && sibling[1] !== file.shard?.count.toString())
        rmSync(join(directory, name), { force: true })
    }
  })
}

/** For a run in which no test ran. A shard may rightly be empty, and must not seem to be missing. Says if it wrote. */
export function addEmptyShard(directory: string, file: ContractFile): boolean {
  const path = contractFilePath(directory, file)
  if (!file.shard || existsSync(path)) return false
  withFileErrors('write', path, () => writeAtomically(path, printContractFile(file)))
  return true
}
