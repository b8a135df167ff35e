// Node loads this file first in each worker of Vitest. It patches Vitest's mock library as the worker loads that.
import fs from 'node:fs'
import module from 'node:module'
import vm from 'node:vm'
import { plan } from '../run-directory.js'
import { loadRecorder } from './load-recorder.js'
import { applyPatch, VITEST } from './patches.js'

type Loaded = { source?: unknown }
type RegisterHooks = (hooks: {
  load(url: string, context: unknown, next: (url: string, context: unknown) => Loaded): Loaded
}) => { deregister(): void }

/** Vitest 3 and 4 have the library in a package, and Vitest 5 in a chunk of its own. */
const MOCK_LIBRARY = /\/@vitest\/spy\/dist\/index\.js$|\/vitest\/dist\/chunks\/spy\.[^/]+\.js$/

function patched(source: unknown): string {
  const text = String(source)
  return VITEST.map((patch) => applyPatch(text, patch)).find(Boolean) ?? text
}

function patchThroughHook(registerHooks: RegisterHooks): void {
  const hooks = registerHooks({
    load(url, context, next) {
      const loaded = next(url, context)
      if (!MOCK_LIBRARY.test(url)) return loaded
      hooks.deregister()
      return { ...loaded, source: patched(loaded.source) }
    },
  })
}

/**
 * Before Node 22.15, a loader hook sends every import of the process through another thread, for good. Those versions
 * read a module with `fs.promises.readFile`, so that function is replaced until the library has been read.
 */
function patchThroughReadFile(): void {
  const { readFile } = fs.promises
  const replacement = async (...args: Parameters<typeof readFile>): Promise<string | Buffer> => {
    if (!MOCK_LIBRARY.test(String(args[0]))) return readFile(...args)
    fs.promises.readFile = readFile
    module.syncBuiltinESMExports()
    return patched(await readFile(...args))
  }
  fs.promises.readFile = replacement as typeof readFile
}

/** The pools `vmThreads` and `vmForks` load the library themselves, once for each test file. */
function patchInVmPools(): void {
  vm.SourceTextModule = new Proxy(vm.SourceTextModule, {
    construct(target, [source, options]: ConstructorParameters<typeof vm.SourceTextModule>) {
      const isLibrary = MOCK_LIBRARY.test(options?.identifier ?? '')
      return new target(isLibrary ? patched(source) : source, options)
    },
  })
  module.syncBuiltinESMExports()
}

if (plan) {
  loadRecorder()
  const { registerHooks } = module as { registerHooks?: RegisterHooks }
  if (registerHooks) patchThroughHook(registerHooks)
  else patchThroughReadFile()
  if (vm.SourceTextModule) patchInVmPools()
}
