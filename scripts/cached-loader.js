// Loads the Vitest adapter in Node. The code is in bundle.cjs, with a copy of core.
//
// Vitest starts a worker for every test file, and compiling truefake there would be most of what it costs a suite. So
// the first file that uses a double leaves V8's compiled code in node_modules/.cache, and the others start from that.
import * as vitest from 'vitest'

/** Of the bundle. The build sets them. */
const LENGTH = 0
const HASH = ''

function cacheFor(path) {
  const home = /^.*?[\\/]node_modules(?=[\\/])/.exec(path)?.[0]
  if (!home || process.env.NODE_DISABLE_COMPILE_CACHE) return undefined
  const directory = `${home}/.cache/truefake`
  return { directory, file: `${directory}/${HASH}-${process.arch}-${process.versions.v8}` }
}

/** Undefined in a vm pool, whose realm a script can't be run in, and where a test has replaced the file system. */
function load() {
  const [fs, vm, { fileURLToPath }] = ['node:fs', 'node:vm', 'node:url'].map(process.getBuiltinModule)
  if (vm.runInThisContext('globalThis') !== globalThis) return undefined
  const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = fs
  const filename = fileURLToPath(import.meta.url).replace(/[^\\/]*$/, 'bundle.cjs')
  const source = readFileSync(filename, 'latin1')
  if (source.length !== LENGTH) return undefined

  const cache = cacheFor(filename)
  const cachedData = cache && existsSync(cache.file) ? readFileSync(cache.file) : undefined
  const script = new vm.Script(`(function (module, require, url) {${source}\n})`, { filename, cachedData })
  let isCached = !cache || script.cachedDataRejected === false

  function saveCompiledCode() {
    if (isCached) return
    isCached = true
    // Renamed once it is whole, since other workers read it meanwhile.
    const draft = `${cache.file}.${process.pid}.${process.hrtime.bigint()}`
    try {
      mkdirSync(cache.directory, { recursive: true })
      writeFileSync(draft, script.createCachedData())
      renameSync(draft, cache.file)
    } catch {
      // Where nothing can be written, each file compiles for itself.
    }
  }

  const module = {}
  script.runInThisContext()(module, () => vitest, import.meta.url)
  const { core, markImported, register } = module.exports
  return { core, markImported, register: () => register(saveCompiledCode) }
}

function tryToLoad() {
  try {
    return load()
  } catch {
    return undefined
  }
}

export const { core, markImported, register } = tryToLoad() ?? (await import('./parts.js'))
