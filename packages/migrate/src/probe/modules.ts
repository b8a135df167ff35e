// Instruments the project's modules as the runner hands them to `node:vm`. That is after the project's own transform,
// so the runner's cache stays as it is, and no coverage provider is needed.
import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import vm from 'node:vm'
import type * as Instrument from './instrument.js'
import { withSlashes } from './orders.js'

// A test may mock these.
const { existsSync, readFileSync, renameSync, writeFileSync } = fs

/** The ways in which Jest and Vitest compile a module, each with the position of its options. */
const COMPILERS = { Script: 1, SourceTextModule: 1, compileFunction: 2, runInThisContext: 1, runInContext: 2 }

export function onEachModule(rewrite: (code: string, path: string) => string): void {
  const functions = vm as unknown as Record<string, Function | undefined>
  for (const [name, position] of Object.entries(COMPILERS)) {
    const rewritten = (args: unknown[]): unknown[] => {
      const { filename, identifier } = (args[position] ?? {}) as { filename?: string; identifier?: string }
      const id = (filename ?? identifier ?? '').replace(/\?.*/, '')
      const path = id.startsWith('file:') ? fileURLToPath(id) : id
      return typeof args[0] === 'string' && isAbsolute(path)
        ? [rewrite(args[0], withSlashes(path)), ...args.slice(1)]
        : args
    }
    const original = functions[name]
    functions[name] &&= new Proxy(original as Function, {
      apply: (target, self, args: unknown[]): unknown => Reflect.apply(target, self, rewritten(args)),
      construct: (target, args: unknown[], newTarget) =>
        Reflect.construct(target, rewritten(args), newTarget) as object,
    })
  }
}

/** Each test file loads its modules anew, so the result is kept on disk. Throws if the code can't be parsed. */
export function instrumented(module: Instrument.CompiledModule, cache: string): string {
  const { path, code } = module
  const entry = join(cache, createHash('sha1').update(`${path}\0${code}`).digest('hex'))
  if (existsSync(entry)) return readFileSync(entry, 'utf8')
  const { instrument } = createRequire(__filename)('./instrument.cjs') as typeof Instrument
  const result = instrument(module)
  const unfinished = `${entry}.${randomUUID()}`
  writeFileSync(unfinished, result)
  renameSync(unfinished, entry)
  return result
}
