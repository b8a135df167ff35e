// Whether the tests import truefake, and don't only have its setup file. Until they do, or use a double, the adapters
// spare them all that they can. The built entries of core and Jest's setup-file.cjs use this key too.
const IMPORTED: unique symbol = Symbol.for('truefake.imported')

const globals = globalThis as { [IMPORTED]?: boolean }

/** What an adapter's loader wants called at the end of a file. It is `used` if it imported truefake or made a double. */
export type AfterFile = (file: { readonly used: boolean; readonly reported: boolean }) => void

export function markImported(): void {
  globals[IMPORTED] = true
}

export function isImported(): boolean {
  return globals[IMPORTED] === true
}
