export { notesOn, withNotes } from './failure-notes.js'
export { isFileRegistered, openFile, unsupportedRunner, type TestFile } from './test-file.js'
export type { Runner, Test } from './timeline.js'
