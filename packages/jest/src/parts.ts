// What index.ts is made of, for its CommonJS build: see scripts/loaders.
export * as core from '@truefake/core'
export { markImported } from '@truefake/core/adapter'
export { register } from './register.js'
