// What `require` gives for the Jest adapter. The code is in bundle.cjs, with a copy of core.
//
// Jest compiles each module anew for every test file, which would be most of what truefake costs a suite. V8 keeps the
// compiled code of an `eval` for all sandboxes of the process, so the bundle is loaded that way. It still runs once in
// each sandbox, and test files share nothing.
'use strict'

/** Of the bundle. The build sets it. */
const LENGTH = 0

/** Undefined where `eval` is forbidden, or a test has replaced the file system. */
function compile() {
  try {
    const path = `${__dirname}/bundle.cjs`
    const source = process.getBuiltinModule('node:fs').readFileSync(path, 'latin1')
    if (source.length !== LENGTH) return undefined
    return (0, eval)(
      `(function (module, require) {${source}\n})\n//# sourceURL=${path.replace(/\s/g, encodeURI)}`,
    )
  } catch {
    return undefined
  }
}

const load = compile()
if (load) load(module, require)
else module.exports = require('./bundle.cjs')
