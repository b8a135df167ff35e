// Finds the line of the test that made a call, since a stub or a witness may be shared by many tests.
import { WeakMap } from '../../base/built-ins.js'
import type { Site } from '../../base/stacks.js'
import { currentTest } from '../../lifecycle/current.js'
import { runState } from '../../state/run-state.js'
import type { Test } from '../../state/test-types.js'
import type { Owners } from '../declaring/contract-listener.js'
import { TestFilePlaces } from './places.js'

/** A test's calls take at most so many stacks. Its later calls reuse the last one. */
const MAX_STACKS = 100

interface StacksOfTest {
  taken: number
  first: Site | undefined
  last: Site | undefined
}

/**
 * The test's line that led to a call. A call from a timer has none in its stack, so it holds its test's `StacksOfTest`,
 * and borrows the first line that another call of that test found.
 */
export type CallLine = Site | StacksOfTest

export function siteOfLine(line: CallLine | undefined): Site | undefined {
  return line && 'taken' in line ? line.first : line
}

export class CallStacks {
  readonly #byTest = new WeakMap<Test, StacksOfTest>()
  /** For each site that lies in a test's own function, that test. */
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

  /**
   * Finds the test's line for the call that `entry` is handling. Gives `undefined` if `site`, the place of the stub or
   * the fake, already lies in that test.
   */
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
