// What a runner's probe tells the recorder. The recorder runs in a realm of its own: see probe/load-recorder.ts.
import { plan } from '../run-directory.js'
import { stopWatchingCrashes } from './crashes.js'
import { FileLog, running, type Test } from './file-log.js'
import { captureStack, projectFrame, type Frame } from './stacks.js'
import { idsOf, writeRecord, type FileEnd } from './write-record.js'

export { takeReceiver } from './crashes.js'
export { observer } from './fakes.js'
export { called, created, stubbed } from './mocks.js'

const STACK_DEPTH = 12

export function fileStarted(file: string): void {
  running.log = new FileLog(file)
}

export function fileEnded(end: FileEnd): void {
  const { log } = running
  running.log = undefined
  stopWatchingCrashes()
  if (log) writeRecord(log, end)
}

export function testStarted(test: Test): void {
  if (running.log) running.log.test = test
}

export function testEnded(): void {
  if (running.log) running.log.test = undefined
}

export function expectCalled(): void {
  running.log?.addAssertion(frameInTestFile())
}

/** The innermost frame of the running test file on the stack. */
export function frameInTestFile(): Frame | undefined {
  for (const site of captureStack(frameInTestFile, STACK_DEPTH)) {
    const frame = projectFrame(site)
    if (frame && frame.file === running.log?.file) return frame
  }
  return undefined
}

/** Whether the mock that `createMock` makes reports to the recorder. That mock is not counted. */
export function hears(createMock: () => unknown): boolean {
  const { log } = running
  if (!log) return false
  const before = log.mocksCreated
  createMock()
  const isHeard = log.mocksCreated > before
  log.mocksCreated = before
  return isHeard
}

/** Given the names of all tests in the file, says of each whether this run leaves it out. */
export function areSkipped(names: readonly string[]): boolean[] {
  const skipped = running.log && plan?.testsToSkip?.[running.log.file]
  return idsOf(names).map((id) => skipped?.includes(id) ?? false)
}
