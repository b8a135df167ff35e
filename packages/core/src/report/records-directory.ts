// The reporter's side of the handover in Jest, which has no channel from a test file to a reporter.
//
// The reporter names a directory in the environment. Each test file that loads truefake makes a file there, with one
// line of JSON when it opens, which is its path, and a second when it ends, which has its records.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Handover } from './partial-runs.js'

function parseLine(line: string | undefined): unknown {
  try {
    return JSON.parse(line ?? '')
  } catch {
    return undefined
  }
}

function readHandover(path: string): Handover {
  const [file, rest] = readFileSync(path, 'utf8').split('\n').map(parseLine)
  return { ...(rest as object | undefined), file: typeof file === 'string' ? file : '' }
}

/** Makes the directory, and names it in `variable`. The function that it gives reads the directory and removes it. */
export function openRecordsDirectory(variable: string): () => Handover[] {
  const directory = mkdtempSync(join(tmpdir(), 'truefake-'))
  const remove = (): void => {
    rmSync(directory, { recursive: true, force: true })
    delete process.env[variable]
    process.off('exit', remove)
  }
  process.env[variable] = directory
  process.on('exit', remove)
  return () => {
    const handovers = readdirSync(directory).map((name) => readHandover(join(directory, name)))
    remove()
    return handovers
  }
}
