// Lets the runner read the new text of a file, while the file on disk stays as it is until that text is proven.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { SERVED_FILE, type Orders } from '../proof/records.js'
import { runDirectory, withSlashes } from './orders.js'

type Read = (path: unknown, ...rest: unknown[]) => unknown

const { appendFileSync } = fs

export function serveNewTexts({ newTexts }: Orders): void {
  if (Object.keys(newTexts).length === 0) return
  const readers = [
    [fs, 'readFileSync'],
    [fs, 'readFile'],
    [fs.promises, 'readFile'],
  ] as unknown as [Record<string, Read>, string][]

  for (const [owner, name] of readers) {
    owner[name] = new Proxy(owner[name] as Read, {
      apply(read, self, [path, ...rest]: unknown[]) {
        const file = typeof path === 'string' ? withSlashes(path) : ''
        const copy = Object.hasOwn(newTexts, file) ? newTexts[file] : undefined
        if (copy) appendFileSync(join(runDirectory, SERVED_FILE), `${file}\n`)
        return Reflect.apply(read, self, [copy ?? path, ...rest])
      },
    })
  }
  syncBuiltinESMExports()
}
