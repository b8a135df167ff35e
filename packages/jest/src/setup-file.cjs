// What `require` gives for the setup entry. It loads the adapter's own entry, so that a test file's import is free.
'use strict'

const { jest: runner } = require('@jest/globals')

const IMPORTED = Symbol.for('truefake.imported')
const wasImported = globalThis[IMPORTED]

runner.requireActual('./index.cjs')
globalThis[IMPORTED] = wasImported

// This hears of a test file's import, and gives it the real adapter under `automock` too.
runner.doMock('./index.cjs', () => {
  globalThis[IMPORTED] = true
  return runner.requireActual('./index.cjs')
})
