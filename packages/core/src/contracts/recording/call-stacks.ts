// Which line of which test made a call, since a stub or a witness may be shared by many tests.
import type { Site } from '../../base/site.js'
import type { Test } from '../../lifecycle/timeline.js'
import type { Owners } from '../declaring/owners.js'
import { placesInTest } from './places.js'

/** Past this many calls in one test, its last stack stands for the others. */
const MAX_STACKS = 100

interface StacksOfTest {
  taken: number
  first: Site | undefined
  last: Site | undefined
}

/** The test's line, where the call's own stack has one. A call from a timer has none, but another of its test may. */
export type CallLine = Site | StacksOfTest

export function siteOfLine(line: CallLine | undefined): Site | undefined {
  return line && 'taken' in line ? line.first : line
}

export class CallStacks {
  readonly #byTest = new WeakMap<Test, StacksOfTest>()
  readonly #placeInTest: ReturnType<typeof placesInTest> | undefined

  constructor(testFile: string | undefined) {
    this.#placeInTest = testFile ? placesInTest(testFile) : undefined
  }

  /** `entry` is the function of ours that is running. */
  take(owners: Owners, entry: Function): CallLine | undefined {
    const test = owners.length === 1 ? owners[0] : undefined
    if (!test) return this.#placeInTest?.(entry)
    let stacks = this.#byTest.get(test)
    if (!stacks) this.#byTest.set(test, (stacks = { taken: 0, first: undefined, last: undefined }))
    if (stacks.taken++ < MAX_STACKS) stacks.last = this.#placeInTest?.(entry)
    stacks.first ??= stacks.last
    return stacks.last ?? stacks
  }
}
