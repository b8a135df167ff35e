// Loads the Jest adapter for `require`.
/* global BUNDLE_NAME, PARTS_PATH -- The build sets them. */
import { loadBundle } from './bundle.js'

const bundle = loadBundle(`${__dirname}/${BUNDLE_NAME}`)

export const { core, markImported, register } = bundle ? bundle.run(require) : require(PARTS_PATH)
export const afterFile = bundle?.afterFile
