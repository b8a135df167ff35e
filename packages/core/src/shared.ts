// The body of both CommonJS entries: see tsup.config.ts.
export * from './adapter.js'
export * from './index.js'
