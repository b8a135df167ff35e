export { notesOn, withNotes } from './failure-notes.js'
export { beforeForeignRestore, watchRestoreMethod } from './foreign-patches.js'
export { isFileRegistered, openFile, unsupportedRunner, type TestFile } from './test-file.js'
export { usage, type Runner, type Test } from './timeline.js'
