import { fake, neverReceived, stub } from '@truefake/core'
import { TestFile } from '@truefake/core/adapter'
import fc from 'fast-check'
import assert from 'node:assert/strict'

/** `SEED=7 RUNS=100` looks further than CI does: with another seed, and a hundred times the cases. */
const { SEED = 20261218, RUNS = 1 } = process.env

export function check(property, numRuns = 500) {
  fc.assert(property, { seed: Number(SEED), numRuns: Math.ceil(numRuns * RUNS) })
}

/** A lower bound on what a property meets, made smaller for a shortened run. */
export const shortened = (count) => count * Math.min(1, RUNS)

/** Counts what a property met, so that a test can show that its generator reaches every case. */
export class Tally {
  #counts = new Map()

  add(name) {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1)
  }

  /** Those of the names that were met fewer times than `least`. A shortened run can't tell. */
  rare(names, least) {
    return RUNS < 1 ? [] : names.filter((name) => (this.#counts.get(name) ?? 0) < least)
  }
}

/** A fake whose method `take` was called with these arguments. */
export function having(...args) {
  const target = fake()
  target.take(...args)
  return target
}

/** The verdict of a stub, which that of an assertion must repeat. */
export function isEqual(actual, expected) {
  const target = fake()
  stub(target, 'take').with(expected).andReturn(true)
  const isAnswered = target.take(actual) === true
  assert.equal(neverReceived(target, 'take', expected), !isAnswered, 'A stub and an assertion disagree.')
  return isAnswered
}

export function errorOf(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  assert.fail('Nothing was thrown.')
}

/** Opens a test file, with the test in the place of the runner. */
export function fileWith(host) {
  const idle = {
    hasHooks: () => true,
    remedy: () => 'Add the hooks.',
    currentTask() {},
    testers: () => [],
  }
  return new TestFile({}, { ...idle, ...host })
}

/** Tries every way to give each wanted item a partner of its own. */
export function canPairUp([first, ...others], items, fits) {
  return (
    !first || items.some((item, at) => fits(item, first) && canPairUp(others, items.toSpliced(at, 1), fits))
  )
}

export const UNSEEN = 'unseen (behind a getter, in a promise that was never awaited, or past a limit)'

/** Runs `body` as one attempt of a test in the file, and gives the failure of its deferred checks. */
export function runAttempt(file, body, { abandoned = false } = {}) {
  file.attemptStarted(body, 'any', false)
  body()
  return file.attemptEnded(body, { errors: [], abandoned }).error
}

/** `statuses` are pairs of a test's body and how it ended. */
export function endFile(file, statuses = []) {
  return file.fileEnded({ statuses: new Map(statuses), errors: [] })
}
