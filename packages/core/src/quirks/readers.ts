// A guess from the stack, for RxJS, Angular, Lodash and Jest, which read names that the code under test may use too. A
// proxy's trap is told nothing else about who reads. The rule: a read is a library's own probe if one of its nearest
// callers is the function that is named below, in that library's files.
import { Map } from '../base/built-ins.js'
import { unmappedCallersOf } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'

interface Reader {
  readonly name: RegExp
  /** The library's files, where npm, pnpm and Yarn install them. */
  readonly files: RegExp
}

const RXJS = /\/node_modules\/(?:.*\/)?rxjs[/.]/

/**
 * RxJS tells schedulers and streams from plain values by reading names that any collaborator may have. A fake lacks each
 * only for the function that asks, so `of(fake)` emits the fake, while `fake.schedule(job)` is still a call.
 */
const METHOD_PROBES = new Map<MemberName, Reader>([
  ['schedule', { name: /\bpopScheduler\b/, files: RXJS }],
  ['getReader', { name: /\bisReadableStreamLike\b/, files: RXJS }],
])

/** Angular's injector reads the `name` of any value. RxJS, Lodash and the many packages that copy it read its `length`. */
const DATA_PROBES = new Map<MemberName, Reader>([
  ['name', { name: /\bisNotFound\b/, files: /\/node_modules\/@angular\// }],
  ['length', { name: /\bisArrayLike\b/, files: /\/node_modules\// }],
])

/** To draw a diff, Jest first copies both values, with the same reads that a spread makes. */
const JEST_DIFF: Reader = { name: /\bdeepCyclicCopy/, files: /\/node_modules\/jest-/ }

/** Enough for our own frames and two of the reader's. */
const MAX_FRAMES = 14

/** Whether the file is one into which Vite's dependency optimiser has bundled libraries, such as `deps/chunk-AB12.js`. */
export function isPrebundled(file: string): boolean {
  return /\bvite(?:st)?\/(?:.*\/)?deps(?:_\w+)?\//.test(file)
}

function isReadBy(reader: Reader | undefined): boolean {
  if (!reader) return false
  const [ours, ...callers] = unmappedCallersOf(isReadBy, MAX_FRAMES)
  // A bundle that holds truefake holds the other libraries too, as where `restrict` runs in production.
  const isInLibrary = (file: string): boolean =>
    reader.files.test(file) || isPrebundled(file) || file === ours?.file
  return callers.some(({ name, file }) => reader.name.test(name) && isInLibrary(file))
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
