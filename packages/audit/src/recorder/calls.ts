// Records one call, of a runner's mock or of a fake.
import { watchCrashes } from './crashes.js'
import { callsByAnswer, hasRoomForAnswer, type Call, type FileLog, type Mock, type Stub } from './file-log.js'
import { takeShape } from './shapes.js'
import { leadingProjectFrames, type Frame } from './stacks.js'

/** Taking a stack costs several times as much as the call. Past this many, a test's calls of one mock are only counted. */
const MOST_LOCATED_CALLS = 1000
const MOST_CALLERS = 3

/** Counts a call, and gives the lines of the project that made it. There are none if a library made it. */
export function locateCall(log: FileLog, mock: Mock, stack: () => NodeJS.CallSite[]): Frame[] {
  log.callsMade++
  if (mock.recent.test !== log.test) mock.recent = { test: log.test, calls: 0 }
  if (++mock.recent.calls > MOST_LOCATED_CALLS) return []
  const callers = leadingProjectFrames(stack(), MOST_CALLERS)
  if (callers.some(({ file }) => file !== log.file)) watchCrashes()
  return callers
}

/** What this returns takes the call's answer. */
export function recordCall(
  log: FileLog,
  callers: readonly Frame[],
  stub: Stub | undefined,
): ((answer: unknown) => void) | undefined {
  if (callers.length === 0) return undefined
  const call = log.addCall(callers, stub)
  return (answer) => keepAnswer(call, answer)
}

function keepAnswer(call: Call, answer: unknown): void {
  if (!hasRoomForAnswer(call)) return
  takeShape(
    answer,
    (shape) => hasRoomForAnswer(call) && call.answers.set(JSON.stringify(shape), shape),
    (part) => callsByAnswer.set(part, call),
  )
}
