// Node loads this file first in each process of Jest. It leaves Jest's configuration as it is, so the project's own
// environment and set-up run.
import { onEachJestFile } from '../../../commands/src/jest-files.js'
import { plan } from '../run-directory.js'
import { followTestFile, type TestFile } from './jest-file.js'
import { loadRecorder } from './load-recorder.js'
import { applyPatch, JEST } from './patches.js'

if (plan) {
  const recorder = loadRecorder()
  onEachJestFile<TestFile>(
    (testFile) => followTestFile(recorder, testFile),
    (jestMock) => applyPatch(jestMock, JEST),
  )
}
