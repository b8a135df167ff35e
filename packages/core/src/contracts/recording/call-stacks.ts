// Which line of which test made a call, since a stub or a witness may be shared by many tests.
import type { Site } from '../../base/stacks.js'
import { currentTest } from '../../lifecycle/current.js'
import { runState } from '../../state/run-state.js'
import type { Test } from '../../state/test-types.js'
import type { Owners } from '../declaring/owners.js'
import { TestFilePlaces } from './places.js'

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
  /** The sites that are lines of a test's own function. */
  readonly #writtenIn = new WeakMap<Site, Test>()
  readonly #places: TestFilePlaces

  constructor(testFile: string | undefined) {
    this.#places = new TestFilePlaces(testFile)
  }

  /** The place from which `entry` was called. */
  siteOf(entry: Function): Site {
    const { site, isCalledByRunner } = this.#places.callerOf(entry)
    const test = isCalledByRunner ? currentTest() : undefined
    if (test && runState.runner?.isInBody?.(test)) this.#writtenIn.set(site, test)
    return site
  }

  /** `entry` is the function of ours that is running. A stub's `site` in the calling test points to that already. */
  take(owners: Owners, entry: Function, site?: Site): CallLine | undefined {
    const test = owners.length === 1 ? owners[0] : undefined
    if (!test) return this.#places.outermostAbove(entry)
    let stacks = this.#byTest.get(test)
    if (!stacks) this.#byTest.set(test, (stacks = { taken: 0, first: undefined, last: undefined }))
    if (site && this.#writtenIn.get(site) === test) {
      stacks.first ??= site
      return undefined
    }
    if (stacks.taken++ < MAX_STACKS) stacks.last = this.#places.outermostAbove(entry)
    stacks.first ??= stacks.last
    return stacks.last ?? stacks
  }
}
