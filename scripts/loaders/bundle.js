// Runs an adapter's bundle, which holds a copy of core, without compiling it for every test file.
//
// That would be most of what truefake costs a suite. So a process compiles it once, for all its sandboxes. The bundle
// still runs once in each of them, so test files share no state.
import { compile, learnerFor } from './code-cache.js'

/** Node's own modules are the only objects that a process's sandboxes have in common. */
const SCRIPTS = Symbol.for('truefake.scripts')

/** Made outside the sandbox, as all that it holds is: an object of a sandbox would keep that alive. */
function scriptsOf(vm) {
  if (!vm[SCRIPTS])
    Object.defineProperty(vm, SCRIPTS, { value: vm.runInThisContext('({ realm: globalThis })') })
  return vm[SCRIPTS]
}

/** The object that stands behind a sandbox's `globalThis`, and by which `vm` knows it. Getters are called on it. */
function sandbox() {
  function get() {
    return [this]
  }
  Object.defineProperty(globalThis, SCRIPTS, { get, configurable: true })
  const [context] = globalThis[SCRIPTS]
  delete globalThis[SCRIPTS]
  return context
}

/**
 * Gives the function that the bundle is, and what to call at the end of a test file. Undefined before Node 20.16,
 * in a sandbox of another make, and where a test has replaced the file system.
 */
export function loadBundle(path) {
  try {
    const scripts = scriptsOf(process.getBuiltinModule('node:vm'))
    const script = (scripts[path] ??= compile(path))
    const run = scripts.realm === globalThis ? script.runInThisContext() : script.runInContext(sandbox())
    return { run, afterFile: learnerFor(script) }
  } catch {
    return undefined
  }
}
