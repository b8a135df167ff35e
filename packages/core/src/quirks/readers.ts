// The last resort: finding out from the stack who reads a name. A proxy's trap is told nothing else about its caller,
// and these readers ask for names that the code under test may use too. Likewise only the reader of an error's
// fields tells a test's `toThrow` from code that swallows the error.
import type { Frame } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'

/**
 * RxJS tells schedulers and streams from plain values by reading names that any collaborator may have. Each is
 * missing only for the function that asks, so `of(fake)` emits the fake and `fake.schedule(job)` is still a call.
 */
const PROBED_BY = new Map<MemberName, RegExp>([
  ['schedule', /\bpopScheduler\b/],
  ['getReader', /\bisReadableStreamLike\b/],
])

/** Angular's injector, and RxJS and Lodash, read these of any value. Read by other code, they are missing data. */
const ASKED_BY = new Map<MemberName, RegExp>([
  ['name', /\bisNotFound\b/],
  ['length', /\bisArrayLike\b/],
])

/** Enough for our own frames and two of the reader's. */
const PROBE_DEPTH = 14

function callers(): string {
  const engine = Error as { stackTraceLimit?: number | undefined }
  const limit = engine.stackTraceLimit
  Reflect.set(engine, 'stackTraceLimit', PROBE_DEPTH)
  const { stack = '' } = new Error()
  Reflect.set(engine, 'stackTraceLimit', limit)
  return stack
}

/** Whether `isProbedByReader` answers for this name by who is reading it, so that its answer can't be kept. */
export function dependsOnReader(key: MemberName): boolean {
  return PROBED_BY.has(key)
}

export function isProbedByReader(key: MemberName): boolean {
  return PROBED_BY.get(key)?.test(callers()) ?? false
}

/** Asked only before a strict partial fake would fail the test. */
export function isAskedByLibrary(key: MemberName): boolean {
  return ASKED_BY.get(key)?.test(callers()) ?? false
}

/**
 * To draw a diff, Jest first copies both values, with the same reads that a spread makes. They must not be recorded,
 * use up a stub's answers, or fail a strict fake.
 */
export function isDrawingDiff(runner: { readonly readsToDiff?: boolean } | undefined): boolean {
  return runner?.readsToDiff === true && callers().includes('deepCyclicCopy')
}

const ASSERTION_LIBRARY =
  /^node:(?:internal\/)?assert|^node:internal\/util\/comparisons|\/node_modules\/(?:\.vite\/.*)?(?:expect|@jest\/expect-utils|jest-snapshot|chai|check-error|vitest|@vitest\/(?:expect|snapshot|pretty-format))[/.]/

/** Of either runner's `expect`, of Chai or of `node:assert`. */
export function isAssertionFrame({ file }: Frame): boolean {
  return ASSERTION_LIBRARY.test(file)
}

/** The methods of a failed assertion are the library's too, but anybody calls them to print it. */
function isOwnMethod({ name, file }: Frame): boolean {
  return file === '' || file.endsWith('/assertion_error') || /\.to(?:JSON|String)$/.test(name)
}

/** The frame of the assertion library that is reading the error, if one is. */
export function assertionAmong(frames: readonly Frame[]): Frame | undefined {
  // A class's own `instanceof`, such as that of `URL` in Vitest's jsdom, asks for whoever called it.
  const frame = frames.find((each) => !isOwnMethod(each) && !each.name.includes('hasInstance'))
  return frame && isAssertionFrame(frame) ? frame : undefined
}

/** `console.error` asks whether an error is an instance of its own class. */
export function isPrinting(frames: readonly Frame[]): boolean {
  return frames.some(({ file }) => file === 'node:internal/util/inspect')
}

/**
 * An equality asks the type of whatever it meets, and `expect.any(Error)` in a logger's arguments takes this error for
 * the one that the test had in mind.
 */
export function readsInPassing({ name }: Frame): boolean {
  return /^(?:eq|(?:Object\.)?\w+Equality|_?Any\.asymmetricMatch)$/.test(name)
}

/** With no second argument, `assert.throws` doesn't even look. */
export function isCaughtByAssertThrows([, catcher, assertion]: readonly Frame[]): boolean {
  return catcher?.file === 'node:assert' && assertion?.name.endsWith('throws') === true
}
