// Finds, reads and writes contract files.
import { existsSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { UsageError } from '../../base/errors.js'
import { byText } from '../../contracts/signatures/lists.js'
import {
  ONLY_CONTRACT_FILES,
  parseContractFile,
  printContractFile,
  type ContractFile,
} from './contract-format.js'
import { readText, withFileErrors, writeAtomically, type FileKind } from './disk.js'
import { MemoryBudget } from './memory.js'
import { CONTRACTS_FORMAT, DamagedFileError } from './stored-json.js'

const CONTRACT_FILE: FileKind = {
  format: CONTRACTS_FORMAT,
  noun: 'contract file',
  howToShrink: 'Split the run with --shard.',
  ifOtherKind: ONLY_CONTRACT_FILES,
}

/** One path for all the symbolic links that lead to a file. */
function identityOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path)
}

/** Lists the JSON files below a directory, also behind symbolic links. `visited` ends a circle of links. */
function filesBelow(directory: string, visited = new Set<string>()): string[] {
  if (visited.has(identityOf(directory))) return []
  visited.add(identityOf(directory))
  return readdirSync(directory)
    .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
    .sort(byText)
    .flatMap((name) => {
      const path = join(directory, name)
      if (existsSync(path) && statSync(path).isDirectory()) return filesBelow(path, visited)
      return /\.json$/i.test(name) ? [path] : []
    })
}

function readContractFile(path: string, budget: MemoryBudget): ContractFile {
  return withFileErrors('read', path, () => {
    try {
      return parseContractFile(readText(path, CONTRACT_FILE, budget), budget)
    } catch (error) {
      if (error instanceof DamagedFileError) error.message += ' Run the tests again to write it anew.'
      throw error
    }
  })
}

/** Reads the contract files at or below `paths`. It skips the baseline, which may lie in the same directory. */
export function readContractsBeside(baseline: string | undefined, paths: readonly string[]): ContractFile[] {
  const isBaseline = (path: string): boolean =>
    baseline !== undefined && identityOf(path) === identityOf(baseline)
  const filesAt = (path: string): string[] =>
    withFileErrors('read', path, () => {
      const files = statSync(path).isDirectory() ? filesBelow(path).filter((one) => !isBaseline(one)) : [path]
      if (files.length > 0) return files
      throw new UsageError(
        "it holds no contract files. Run the tests with the reporter's output option first.",
      )
    })
  const distinctFiles = new Map(paths.flatMap(filesAt).map((path) => [identityOf(path), path]))
  const budget = new MemoryBudget()
  return [...distinctFiles.values()].map((path) => readContractFile(path, budget))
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
    writeAtomically(path, printContractFile(file), CONTRACT_FILE)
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
  withFileErrors('write', path, () => writeAtomically(path, printContractFile(file), CONTRACT_FILE))
  return true
}
