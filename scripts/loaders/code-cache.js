// Keeps the code that V8 has compiled of a bundle in node_modules/.cache, for the processes that come later.
/* global BUNDLE_HASH, BUNDLE_LENGTH -- The build sets them. */

/**
 * V8 compiles a function at its first call, so the cache holds those that earlier test files called. So many files add
 * theirs without the contract reporter, and as many with it. The last two bytes of the cache count them.
 */
const FILES_TO_LEARN_FROM = 4

function cacheFor(path) {
  const home = /^.*?[\\/]node_modules(?=[\\/])/.exec(path)?.[0]
  if (!home || process.env.NODE_DISABLE_COMPILE_CACHE) return undefined
  return `${home}/.cache/truefake/${BUNDLE_HASH}-${process.arch}-${process.versions.v8}`
}

export function compile(filename) {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs')
  const source = readFileSync(filename, 'utf8')
  if (source.length !== BUNDLE_LENGTH) throw new Error('This is not the real file system.')
  const cache = cacheFor(filename)
  const stored = cache && existsSync(cache) ? readFileSync(cache) : undefined
  const { Script } = process.getBuiltinModule('node:vm')
  const script = new Script(source, { filename, cachedData: stored?.subarray(0, -2) })
  const isCached = script.cachedDataRejected === false
  const [plainFiles, reportedFiles] = isCached ? stored.subarray(-2) : [0, 0]
  return Object.assign(script, { cache, isCached, plainFiles, reportedFiles })
}

/** Gives the way to add what a test file has compiled. */
export function learnerFor(script) {
  const { cache } = script
  if (!cache) return undefined
  // Taken now, because the tests may replace them.
  const { appendFileSync, mkdirSync, renameSync, writeFileSync } = process.getBuiltinModule('node:fs')
  const draft = `${cache}.${process.pid}.${process.hrtime.bigint()}`
  return ({ used, reported }) => {
    const kind = reported ? 'reportedFiles' : 'plainFiles'
    // A file with only the setup file has nothing to add, but may start the cache.
    if (used ? script[kind] >= FILES_TO_LEARN_FROM : script.isCached) return
    if (used) script[kind]++
    script.isCached = true
    try {
      mkdirSync(cache.replace(/[^/]*$/, ''), { recursive: true })
      writeFileSync(draft, script.createCachedData(), { flag: 'wx' })
      appendFileSync(draft, String.fromCharCode(script.plainFiles, script.reportedFiles))
      // Renamed once it is whole, since other workers read it meanwhile.
      renameSync(draft, cache)
    } catch {
      // Where nothing can be written, each process compiles for itself.
    }
  }
}
