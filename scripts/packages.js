// Where the sources are, and where each package's files go.
import { fileURLToPath } from 'node:url'

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const sourceOf = (part, entry) => at(`packages/${part}/src/${entry}.ts`)

/** The entries that have declarations, by part. */
export const ENTRIES = {
  core: ['index', 'adapter', 'node'],
  jest: ['index', 'setup', 'expect', 'reporter'],
  vitest: ['index', 'setup', 'reporter'],
}

export const CORE_SOURCES = Object.fromEntries(
  ENTRIES.core.map((entry) => [`@truefake/core/${entry}`.replace('/index', ''), sourceOf('core', entry)]),
)

function alone(part) {
  return { home: at(`packages/${part}`), parts: [part], nameOf: (_part, entry) => entry }
}

/** `nameOf` gives the name of an entry's files in `dist`. */
export const PACKAGES = {
  core: alone('core'),
  jest: alone('jest'),
  vitest: alone('vitest'),
  git: {
    home: at(''),
    parts: ['core', 'jest', 'vitest'],
    nameOf: (part, entry) => (part === 'core' ? entry : `${part}-${entry}`.replace(/^(\w+)-index$/, '$1')),
  },
}
