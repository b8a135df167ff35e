export * from './for-tests.js'
export * from './production.js'
