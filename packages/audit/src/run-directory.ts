// How a process of the runner reads and writes the run's directory.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { env } from 'node:process'
import { DIRECTORY_VARIABLE, PLAN_FILE, type Plan } from './records.js'

// Tests may replace `process.env` and mock `fs`, so all of these are taken before the first test.
const directory = env[DIRECTORY_VARIABLE]
const write = writeFileSync
const joinPath = join

/** Absent in a process that a test has started with an environment of its own. */
export const plan: Plan | undefined = directory
  ? (JSON.parse(readFileSync(join(directory, PLAN_FILE), 'utf8')) as Plan)
  : undefined

export function writeToRun(name: string, text: string): void {
  if (directory) write(joinPath(directory, name), text)
}
