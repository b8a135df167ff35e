// `failUnusedStubs`. A stub in a test's body is judged when that test ends. One in a hook or a helper serves many
// tests, so its line is judged when the file ends, and passes if any test used it.
//
// What counts as a helper is a guess from the stack: a function that has a name or is in another file, unless the runner
// itself is calling it. Which name it has never matters. The case that needs the guess is
// `function setUp() { stub(repo, 'find').andReturn(user) }`, called by ten tests of which only one calls `find`.
import { Map } from '../base/built-ins.js'
import { VerificationError, withErrorCode } from '../base/errors.js'
import { framesOf, isLibraryFrame, unmappedCallersOf, type Frame, type Site } from '../base/stacks.js'
import { describeWithDouble } from '../calls/call-list.js'
import { currentTest } from '../lifecycle/current.js'
import { defer } from '../lifecycle/deferred.js'
import { checkAtFileEnd, currentFile } from '../lifecycle/test-file.js'
import type { Double, Stub, StubStart } from '../state/call-types.js'
import { withFrames } from '../state/entry.js'
import { runState } from '../state/run-state.js'
import type { SharedLines, Test, TestResult } from '../state/test-types.js'
import { whyUnused } from './unmet-expectation.js'

/** Who wrote a stub. */
export interface Authorship {
  readonly test: Test | undefined
  /** The stub's place, if it is in a hook or a helper. */
  readonly sharedLine: string | undefined
}

/** Judges a stub as it is now. Gives 'used', a function that makes the failure, or undefined for neither. */
type Judge = () => (() => Error) | 'used' | undefined

const MAX_FRAMES = 12

/** The frames from which node:test and Mocha call a hook, and from which Vitest calls a fixture. */
const SET_UP_FRAME = /^(?:Test)?Hook\.|^resolveFixtureFunction$/

/** The files from which a runner calls a test's body. Which of its two node:test uses depends on the version of Node. */
const RUNNER_FILE = /\/node_modules\/|^node:(?:async_hooks|internal\/test_runner\/test)$/

/** The user's outermost frame, if a runner is calling it, as for `test('saves', function saves() { … })`. */
function frameCalledByRunner(frames: readonly Frame[]): Frame | undefined {
  const index = frames.findLastIndex((frame) => !isLibraryFrame(frame))
  const caller = frames[index + 1]
  // A helper that resumes after an `await` has no caller, but the runner may be waiting for it.
  if (!caller || caller.isAwaiting) return undefined
  return RUNNER_FILE.test(caller.file) ? frames[index] : undefined
}

/** Whether the stub is in the test's body. `first` is the frame that wrote the stub. */
function isInBody(test: Test, first: Frame, callers: readonly Frame[]): boolean {
  if (callers.some((frame) => isLibraryFrame(frame) && SET_UP_FRAME.test(frame.name))) return false
  const body = frameCalledByRunner([first, ...callers])
  const isOfBody = (frame: Frame): boolean =>
    (frame === body || frame.name === '') && frame.file === first.file
  if (!isOfBody(first)) return false
  // After `beginTest()`, the callers may be the user's own harness, and no adapter says whether a hook is running.
  if (!runState.runner || test.scope !== runState.scopes[0]) return true
  return (
    runState.runner.isInBody?.(test) === true &&
    callers.every((frame) => isLibraryFrame(frame) || isOfBody(frame))
  )
}

export function authorshipOf(double: Double, entry: Function): Authorship | undefined {
  const test = currentTest(double)
  const [first, ...callers] = unmappedCallersOf(entry, MAX_FRAMES)
  if (!first) return undefined
  const isShared = !test || !isInBody(test, first, callers)
  return { test, sharedLine: isShared ? `${first.file}:${first.line}:${first.column}` : undefined }
}

function failuresOfLines({ verdicts, pending }: SharedLines): Error[] {
  for (const settle of pending) settle()
  return [...verdicts.values()].flatMap((verdict) =>
    verdict === 'used' ? [] : withFrames(new VerificationError(verdict.message), verdict.frames),
  )
}

/** The verdicts on this file's hooks and helpers. With core alone there are none, since nothing marks a file's end. */
function sharedLines(): SharedLines | undefined {
  const file = currentFile()
  if (!file) return undefined
  if (file.sharedStubLines) return file.sharedStubLines
  const lines: SharedLines = { verdicts: new Map(), pending: [] }
  file.sharedStubLines = lines
  checkAtFileEnd((allTestsRan) => (allTestsRan ? failuresOfLines(lines) : []))
  return lines
}

/** Adds the stub's verdict to that of its line: when its test ends or, outside tests, when the file does. */
function judgeLine(double: Double, line: string, site: Site, test: Test | undefined, judge: Judge): void {
  const lines = sharedLines()
  if (!lines || lines.verdicts.get(line) === 'used') return
  const settle = (): undefined => {
    const verdict = judge()
    if (verdict === 'used') lines.verdicts.set(line, verdict)
    else if (verdict && !lines.verdicts.has(line))
      lines.verdicts.set(line, { message: verdict().message, frames: framesOf(site) })
  }
  if (test) defer({ kind: 'expectation', collect: settle }, double)
  else lines.pending.push(settle)
}

function judgeLater(double: Double, site: Site, { test, sharedLine }: Authorship, judge: Judge): void {
  if (sharedLine !== undefined) return judgeLine(double, sharedLine, site, test, judge)
  const collect = ({ failed }: TestResult): Error | undefined => {
    // A test that failed may have stopped short of the call.
    const verdict = failed ? undefined : judge()
    return typeof verdict === 'function' ? withFrames(verdict(), framesOf(site)) : undefined
  }
  defer({ kind: 'expectation', collect }, double)
}

/** Fails the test or the file later, if the stub answers no call. */
export function requireUse(double: Double, stub: Stub, authorship: Authorship): void {
  const describe = (): string =>
    `The stub ${describeWithDouble(double, stub.member, stub.args)} answered no call${authorship.sharedLine ? ' in any test of this file' : ''}, and failUnusedStubs is on.\n` +
    `${whyUnused(double, stub)}\n\n` +
    'Remove the stub, or find out why the code never reached it. If it may go unused, add .expected(times.atLeast(0)).'
  const failure = (): Error =>
    withErrorCode(new VerificationError(describe()), { kind: 'stub underused', stub })
  // `.expected` has its own count, and its own failure.
  judgeLater(double, stub.site ?? {}, authorship, () => (stub.used > 0 || stub.expected ? 'used' : failure))
}

/** Fails the test or the file later, if neither `.with` nor an answer follows this `stub(…)` or `.with(…)`. */
export function requireAnswer(start: StubStart, authorship: Authorship): void {
  const describe = (): string =>
    `The stub ${describeWithDouble(start.double, start.member, start.args)} was given no answer, so it answered no call, and failUnusedStubs is on. ` +
    'Add one, such as .andReturn(), or remove the stub.'
  const failure = (): Error =>
    withErrorCode(new VerificationError(describe()), { kind: 'stub without answer' })
  judgeLater(start.double, start.site ?? {}, authorship, () => (start.isContinued ? undefined : failure))
}
