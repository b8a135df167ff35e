// All that `index` and `adapter` export, for the build: see tsup.config.ts.
export * from './adapter.js'
export * from './index.js'
