// Loads the Vitest adapter in Node. Its main entry and its setup file each hold a copy, to spare them a module.
/* global BUNDLE_NAME, PARTS_PATH -- The build sets them. */
import * as vitest from 'vitest'
import { loadBundle } from './bundle.js'

function load(path) {
  const bundle = loadBundle(path)
  return bundle && { ...bundle.run(() => vitest, import.meta.url), afterFile: bundle.afterFile }
}

/** Whichever of the two comes first runs the bundle. */
function loadOnce(path) {
  const key = Symbol.for(`truefake.${path}`)
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: load(path), configurable: true })
  return globalThis[key]
}

const path = process.getBuiltinModule?.('node:url').fileURLToPath(import.meta.url)

export const { core, markImported, register, afterFile } =
  (path && loadOnce(path.replace(/[^\\/]*$/, BUNDLE_NAME))) ?? (await import(PARTS_PATH))
