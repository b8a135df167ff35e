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

/** Undefined in a browser, which gets this file too where Vitest has resolved the setup file for it. */
function bundlePath() {
  try {
    return process
      .getBuiltinModule('node:url')
      .fileURLToPath(import.meta.url)
      .replace(/[^\\/]*$/, BUNDLE_NAME)
  } catch {
    return undefined
  }
}

const path = bundlePath()

export const { core, markImported, register, afterFile } =
  (path && loadOnce(path)) ?? (await import(PARTS_PATH))
