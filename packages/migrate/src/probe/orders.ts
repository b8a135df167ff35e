// The command's orders for this run. A process that no migration started has none.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DIRECTORY_VARIABLE, ORDERS_FILE, type Orders } from '../proof/records.js'

export const runDirectory = process.env[DIRECTORY_VARIABLE] ?? ''

const path = join(runDirectory, ORDERS_FILE)

export const orders =
  runDirectory && existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Orders) : undefined

export function withSlashes(file: string): string {
  return file.replaceAll('\\', '/')
}
