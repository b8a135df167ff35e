// Whether a test file imports the adapter, and doesn't only have its setup file. See also setup-file.cjs.
const IMPORTED: unique symbol = Symbol.for('truefake.imported')

const globals = globalThis as { [IMPORTED]?: boolean }

export function markImported(): void {
  globals[IMPORTED] = true
}

export function isImported(): boolean {
  return globals[IMPORTED] === true
}
