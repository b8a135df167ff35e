// Loads the Vitest adapter in Node, for its main entry and for its setup file.
/* global BUNDLE_NAME, PARTS_PATH -- The build sets them. */
import * as vitest from 'vitest'
import { loadBundle } from './bundle.js'

const path = process.getBuiltinModule?.('node:url').fileURLToPath(import.meta.url)
const bundle = path && loadBundle(path.replace(/[^\\/]*$/, BUNDLE_NAME))
const parts = bundle ? bundle.run(() => vitest, import.meta.url) : await import(PARTS_PATH)

export const { core, markImported } = parts
export const register = () => parts.register(bundle?.afterUse)
