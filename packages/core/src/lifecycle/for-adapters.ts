export { isFileRegistered, openFile, type TestFile } from './test-file.js'
export type { Runner, Test } from './timeline.js'
