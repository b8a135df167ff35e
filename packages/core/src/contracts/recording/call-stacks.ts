// Which line of which test made a call, since a stub or a witness may be shared by many tests.
import { limitedSiteOf, type Site } from '../../base/site.js'
import type { Test } from '../../lifecycle/timeline.js'
import type { Owners } from '../declaring/owners.js'
import { FRAMES_TO_TEST } from './places.js'

/** Past this many calls in one test, its last stack stands for the others. */
const MAX_STACKS = 100

export interface CallStack {
  readonly own: Site
  /** The stacks of all the test's calls. A call from a timer has no frame of the test, but another may. */
  readonly ofTest: readonly Site[]
}

export class CallStacks {
  readonly #byTest = new WeakMap<Test, Site[]>()

  /** `entry` is the function of ours that is running. */
  take([test, ...rivals]: Owners, entry: Function): CallStack {
    const ofTest = (test && rivals.length === 0 && this.#byTest.get(test)) || []
    if (test && rivals.length === 0) this.#byTest.set(test, ofTest)
    if (ofTest.length < MAX_STACKS) ofTest.push(limitedSiteOf(entry, FRAMES_TO_TEST))
    return { own: ofTest.at(-1) as Site, ofTest }
  }
}
