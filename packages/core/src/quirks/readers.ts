// A guess from the stack, for RxJS, Angular, Lodash and Jest, which read names that the code under test may use too. A
// proxy's trap is told nothing else about who reads. The rule: a read is a library's own probe if the library's function
// that is named below is among its nearest callers.
import { unmappedCallersOf } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'

interface Reader {
  readonly name: RegExp
}

/**
 * RxJS tells schedulers and streams from plain values by reading names that any collaborator may have. A fake lacks each
 * only for the function that asks, so `of(fake)` emits the fake, while `fake.schedule(job)` is still a call.
 */
const METHOD_PROBES = new Map<MemberName, Reader>([
  ['schedule', { name: /\bpopScheduler\b/ }],
  ['getReader', { name: /\bisReadableStreamLike\b/ }],
])

/** Angular's injector reads the `name` of any value, and RxJS and Lodash its `length`. */
const DATA_PROBES = new Map<MemberName, Reader>([
  ['name', { name: /\bisNotFound\b/ }],
  ['length', { name: /\bisArrayLike\b/ }],
])

/** To draw a diff, Jest first copies both values, with the same reads that a spread makes. */
const JEST_DIFF: Reader = { name: /\bdeepCyclicCopy/ }

/** Enough for our own frames and two of the reader's. */
const MAX_FRAMES = 14

function isReadBy(reader: Reader | undefined): boolean {
  if (!reader) return false
  return unmappedCallersOf(isReadBy, MAX_FRAMES).some(({ name }) => reader.name.test(name))
}

/** Whether a fake has this name for some readers and lacks it for others. */
export function dependsOnReader(key: MemberName): boolean {
  return METHOD_PROBES.has(key)
}

/** Whether RxJS is reading this name to learn what the value is. */
export function isProbedByReader(key: MemberName): boolean {
  return isReadBy(METHOD_PROBES.get(key))
}

/** Whether a library is reading this name as it does on any value. A strict partial fake does not fail the test for that. */
export function isAskedByLibrary(key: MemberName): boolean {
  return isReadBy(DATA_PROBES.get(key))
}

/** Whether Jest is reading for a diff. Such a read must not be recorded, use up a stub's answer or fail a strict fake. */
export function isDrawingDiff(runner: { readonly readsToDiff?: boolean } | undefined): boolean {
  return runner?.readsToDiff === true && isReadBy(JEST_DIFF)
}
