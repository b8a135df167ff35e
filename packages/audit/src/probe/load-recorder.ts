import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileFunction, createContext } from 'node:vm'
import { PROCESS_KEY } from '../keys.js'
import type * as recorder from '../recorder/recorder.js'

export type Recorder = typeof recorder

/**
 * Loads the recorder into a realm of its own. A test that spies on `JSON.stringify` or `Array.prototype.push` then
 * neither hears the recorder nor answers it, and the recorder can take stacks without touching the project's `Error`.
 */
export function loadRecorder(): Recorder {
  const filename = join(__dirname, 'recorder.cjs')
  const load = compileFunction(readFileSync(filename, 'utf8'), ['require', 'module'], {
    filename,
    parsingContext: createContext(),
  }) as (require: NodeJS.Require, module: { exports: unknown }) => void
  const loaded = { exports: undefined }
  load(require, loaded)
  Object.defineProperty(process, Symbol.for(PROCESS_KEY), { value: loaded.exports })
  return loaded.exports as unknown as Recorder
}
