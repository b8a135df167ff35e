// What `require` gives for the Jest adapter.
/* global BUNDLE_NAME, PARTS_PATH -- The build sets them. */
import { loadBundle } from './bundle.js'

const bundle = loadBundle(__filename.replace(/[^\\/]*$/, BUNDLE_NAME))
const { core, markImported, register } = bundle ? bundle.run(require) : require(PARTS_PATH)

module.exports = core
markImported()
register(bundle?.afterUse)
