// An error that arises inside a call of a double goes to the code under test, which may catch it. If the error is ours
// or a failed assertion, the test is wrong, so the error fails the test all the same.
import { Object, Reflect, String, WeakSet, workingDirectory } from '../base/built-ins.js'
import { isOurError } from '../base/errors.js'
import { isLibraryFrame, parseFrames, pathOf, type Frame } from '../base/stacks.js'
import { defer, isDeferred } from '../lifecycle/deferred.js'
import { IS_BUN, isBunMatcherFrame } from '../quirks/bun-expect.js'
import { isPrebundled } from '../quirks/readers.js'
import { CALL, NEW, parseMember } from '../reflection/member-names.js'
import { isObject } from '../reflection/reflection.js'
import type { Call } from '../state/call-types.js'
import { isFakeValue } from '../state/fake-mark.js'
import type { Observer } from '../state/observer-types.js'
import type { DeferredCheck } from '../state/test-types.js'
import { printMember } from '../text/words.js'
import { isAssertionFrame, watchExamination } from './examination.js'

type ThrowingCall = Pick<Call, 'double' | 'member'> & Partial<Call>

const TEST_FILE = /[._-](?:test|spec)\.\w+$|\/(?:__tests__|__mocks__|tests?|specs?)\//

const { process } = globalThis as { process?: { argv?: string[] } }

/** Whether the file is named as tests are, is the script that Node was started with, or wrote the call's stub. */
function isTestFile(file: string, { stub }: ThrowingCall): boolean {
  const root = pathOf(workingDirectory())
  return (
    TEST_FILE.test(file.startsWith(root) ? file.slice(root.length) : file) ||
    file === process?.argv?.[1] ||
    file === (stub?.site && parseFrames(stub.site)[0]?.file)
  )
}

function directoryOf(frame: Frame | undefined): string | undefined {
  return frame?.file.replace(/[^/]*$/, '')
}

/** Whether a test called `node:assert`. Production code uses it too, and may rightly handle its failures. */
function isAssertedByTest(error: object, call: ThrowingCall): boolean {
  const first = parseFrames(error).find(({ file }) => file !== '' && !file.startsWith('node:'))
  // `assert.rejects`, returned and not awaited, leaves no frame of its caller.
  if (!first) return 'operator' in error && /^(?:rejects|doesNotReject)$/.test(String(error.operator))
  // In Bun, a body such as `(to) => assert.equal(to, 'ann')` is a tail call, which leaves our own frame on top.
  if (IS_BUN && directoryOf(first) === directoryOf(parseFrames(new Error())[0])) return true
  return !isLibraryFrame(first) && isTestFile(first.file, call)
}

/** Whether the error was made inside a runner's `expect` or Chai. */
function isFromMatcher(error: object): boolean {
  const frame = parseFrames(error).find(({ file }) => file !== '' && !file.includes('/@vitest/utils/'))
  return frame !== undefined && isAssertionFrame(frame) && !frame.file.startsWith('node:')
}

/** Chai's class has a `toJSON`. Its errors have `showDiff`, or inherit `ok`. */
function isChaiError(error: Error): boolean {
  const hasMark = 'showDiff' in error || ('ok' in error && !Object.hasOwn(error, 'ok'))
  return error.name === 'AssertionError' && 'toJSON' in error && hasMark
}

/** Jest's class always has the field `matcherResult`. Playwright's `expect` fills it in the same way. */
function isJestError(error: Error): boolean {
  if (!('matcherResult' in error)) return false
  const result = error.matcherResult
  return (
    error.constructor.name === 'JestAssertionError' ||
    (isObject(result) && 'pass' in result && 'message' in result)
  )
}

/** Sinon's assertions throw a plain error with a name of its own. */
function isSinonError(error: Error): boolean {
  const file = (error.name === 'AssertError' && parseFrames(error)[0]?.file) || ''
  return file.includes('/node_modules/sinon/') || isPrebundled(file)
}

/** Bun's matchers throw a plain error, whose message a test may replace with its own. */
function isBunError(error: Error): boolean {
  const frame = IS_BUN ? parseFrames(error)[0] : undefined
  return frame !== undefined && isBunMatcherFrame(frame)
}

/**
 * Whether the error is a failed assertion of a runner, Chai, Sinon or `node:assert`. A user's class may have the same
 * name as theirs, so each needs the library's file too. Chai and Jest take their frames off the stack, and need their fields.
 */
function isFailedAssertion(error: Error, call: ThrowingCall): boolean {
  try {
    const { name, code, operator, message, constructor } = error as Record<string, unknown> & Error
    if (code === 'ERR_ASSERTION') return operator !== undefined && isAssertedByTest(error, call)
    if (isChaiError(error) || isJestError(error) || isSinonError(error) || isBunError(error)) return true
    // A matcher that is given a value it can't take throws a plain error in Jest, and a `TypeError` in Vitest.
    if (/expect\(.*\n\n\S*Matcher error|is not a spy or a call to a spy/.test(message)) return true
    // In Vitest, a custom matcher fails with a `JestExtendError`, and a snapshot with a plain error.
    const mayBeOfVitest =
      name === 'TypeError' || constructor.name === 'JestExtendError' || message.startsWith('Snapshot ')
    return mayBeOfVitest && isFromMatcher(error)
  } catch {
    // Anything can be thrown, also an object that can't be read.
    return false
  }
}

function describeThrowingCall({ double, member }: ThrowingCall): string {
  if (member === CALL) return `a call of ${double.name}`
  if (member === NEW) return `new ${double.name}()`
  return `${parseMember(member).access === 'method' ? 'a call of ' : ''}${double.name}.${printMember(parseMember(member).key)}`
}

function addSentence(error: Error, sentence: string): void {
  const { message, stack } = error
  const longer = `${message.trimEnd()}\n\n${sentence}`
  Reflect.set(error, 'message', longer)
  Reflect.set(
    error,
    'stack',
    stack?.replace(`: ${message}`, () => `: ${longer}`),
  )
}

/** Fails the test with the error at its end, unless the test has asserted on the error by then. */
function deferUnlessExamined(error: Error, call: ThrowingCall): void {
  const examination = watchExamination(error)
  // Bun doesn't tell whether the error reached it, and its bare `toThrow()` never looks at an error.
  const sentence = IS_BUN
    ? `This was thrown inside ${describeThrowingCall(call)}. It fails the test even if something caught it, unless the test expects it with toThrow and its message or class.`
    : `This was thrown inside ${describeThrowingCall(call)}, and something caught it. It fails the test all the same, unless the test expects it with toThrow.`
  const collect: DeferredCheck['collect'] = ({ isReported }) => {
    if (examination.end()) return undefined
    if (isReported && !isReported(error) && !error.message.includes(sentence)) addSentence(error, sentence)
    return error
  }
  if (!defer({ kind: 'failure', wasThrown: true, collect }, call.double)) examination.end()
}

/** The errors that need no second look when they pass through the calls around the one that threw them. */
const judged = new WeakSet<object>()

export const swallowedErrorsObserver: Observer = {
  name: 'swallowed errors',
  errorIntended(error) {
    if (isObject(error)) judged.add(error)
  },
  errorThrown(error, call) {
    if (!isObject(error) || isFakeValue(error) || judged.has(error) || isDeferred(error)) return
    if (!isOurError(error) && !isFailedAssertion(error as Error, call)) return
    judged.add(error)
    deferUnlessExamined(error as Error, call)
  },
}
