// What index.ts and setup.ts are made of, for their builds in Node: see scripts/loaders.
export * as core from '@truefake/core'
export { markImported } from '@truefake/core/adapter'
export { register } from './register.js'
