// What the adapters need from core. Not for users: it changes together with the adapters.
export { framesOf, withFrames } from './errors/site.js'
export { isFileRegistered, openFile, type TestFile } from './lifecycle/files.js'
export type { Host, Test, Tester } from './state/model.js'
export type { RunnerMatchers } from './types/assertions.js'
export { truefakeTester } from './values/tester.js'
export { print } from './values/print.js'
export type { Assertion } from './verify/assertion.js'
export { matchers } from './verify/matchers.js'
